package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** A command that prints its answer as text for people or as JSON for programs. */
abstract class TextOrJsonCommand<R> extends FileCommand<R> {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    Format format = Format.TEXT;

    abstract void print(PrintStream out, R answer);

    abstract Map<String, ?> jsonFields(R answer);

    @Override
    List<Diagnostic> faults(R answer) {
        return List.of();
    }

    @Override
    final Report<R> report(int fileCount) throws IOException {
        return format == Format.JSON
                ? json(this::jsonFields)
                : headed(fileCount, file -> print(terminal().out(), file.answer()));
    }

    static String place(Position position) {
        return position.startLine() + ":" + position.startColumn();
    }

    /** A text on one line. */
    static String escaped(String text) {
        return Printable.of(text.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t"));
    }
}
