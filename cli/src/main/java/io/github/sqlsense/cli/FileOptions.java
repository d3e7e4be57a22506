package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.options.Value;
import io.github.sqlsense.protocol.internal.project.ProjectFile;
import io.github.sqlsense.protocol.internal.project.Projects;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how files are read, and to which project they belong. */
final class FileOptions implements Flags {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files without a byte-order mark, such as GBK. Default: UTF-8.")
    @Nullable
    String encoding;

    @Option(
            names = "--project",
            paramLabel = "FILE",
            description = "Use this project file, and not the nearest sqlsense.toml.")
    @Nullable
    Path project;

    @Option(names = "--no-project", description = "Read no project file.")
    boolean noProject;

    @Override
    public Options addTo(Options options) {
        return encoding == null ? options : options.read(Keys.ENCODING, Value.scalar("", "--encoding", encoding));
    }

    /** The project file that is named, if one is. */
    @Nullable
    Path projectFile() {
        if (project == null || noProject) {
            return null;
        }
        return Files.isDirectory(project) ? project.resolve(ProjectFile.NAME) : project;
    }

    /** @param search whether to look for project files when none is named */
    Projects projects(Options flags, boolean search) {
        Path named = projectFile();
        if (named != null) {
            return Projects.fixed(flags, ProjectFile.read(named));
        }
        return search && !noProject ? Projects.nearest(flags) : Projects.fixed(flags, null);
    }
}
