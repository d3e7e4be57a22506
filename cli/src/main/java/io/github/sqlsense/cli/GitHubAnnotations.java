package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Diagnostics as the workflow commands that GitHub Actions shows beside the lines of a pull request. */
final class GitHubAnnotations {
    private GitHubAnnotations() {}

    static void print(PrintStream out, String file, List<Finding> findings) {
        for (Finding finding : findings) {
            Diagnostic diagnostic = finding.diagnostic();
            Position at = diagnostic.position();
            // GitHub takes columns only within one line, and counts the last one in.
            String columns = at.startLine() == at.endLine()
                    ? ",col=" + at.startColumn() + ",endColumn=" + Math.max(at.startColumn(), at.endColumn() - 1)
                    : "";
            out.println("::" + finding.severity() + " file=" + property(inRepository(file)) + ",line=" + at.startLine()
                    + ",endLine="
                    + at.endLine() + columns + ",title=" + property(diagnostic.code()) + "::"
                    + data(diagnostic.message()));
        }
    }

    /** A path counts from the repository's root, wherever the step runs. */
    private static String inRepository(String file) {
        String workspace = System.getenv("GITHUB_WORKSPACE");
        if (file.equals("<stdin>")) {
            return file;
        }
        Path path = SqlFiles.absolute(Path.of(file));
        Path shown = workspace != null && path.startsWith(workspace)
                ? Path.of(workspace).relativize(path)
                : Path.of(file).normalize();
        return shown.toString().replace(File.separatorChar, '/');
    }

    /** A line end in users' text would start a command of its own. */
    private static String data(String text) {
        return Printable.of(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
