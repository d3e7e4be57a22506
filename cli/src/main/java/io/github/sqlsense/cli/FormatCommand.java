package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.formatter.FormatOptions.Commas;
import io.github.sqlsense.formatter.FormatOptions.KeywordCase;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "format", description = "Lays out SQL. A broken statement is reported, and stays as it is.")
final class FormatCommand extends FileCommand<FormatCommand.Formatted> implements Flags {
    record Formatted(String text, List<Diagnostic> errors) {}

    @Option(names = "--check", description = "List the files that would change, and exit with 1 if there is one.")
    boolean check;

    @Option(names = "--write", description = "Replace the files that change, and list them.")
    boolean write;

    @Option(names = "--width", paramLabel = "N", description = "The columns that a line may fill (100).")
    @Nullable
    Integer width;

    @Option(names = "--indent", paramLabel = "N", description = "The spaces for each level (2).")
    @Nullable
    Integer indent;

    @Option(names = "--keyword-case", paramLabel = "CASE", description = "upper (default), lower or keep.")
    @Nullable
    KeywordCase keywordCase;

    @Option(names = "--commas", paramLabel = "SIDE", description = "trailing (default) or leading.")
    @Nullable
    Commas commas;

    @Override
    public Options addTo(Options given) {
        if (check && write) {
            throw new CannotRun("Give --check or --write, not both.");
        }
        return given.with(Keys.WIDTH, width)
                .with(Keys.INDENT, indent)
                .with(Keys.KEYWORD_CASE, keywordCase)
                .with(Keys.COMMAS, commas);
    }

    @Override
    boolean defaultsToProject() {
        return check || write;
    }

    @Override
    Formatted answer(Sql sql, String text) {
        String formatted = sql.format(text);
        // An error's place is one in the file as the command leaves it.
        return new Formatted(formatted, sql.validate(write ? formatted : text));
    }

    @Override
    List<Diagnostic> faults(Formatted answer) {
        return answer.errors();
    }

    @Override
    boolean fails(Answered<Formatted> file) {
        return super.fails(file) || (check && changes(file));
    }

    @Override
    Report<Formatted> report(int fileCount) {
        if (check || write) {
            return this::checkOrWrite;
        }
        // One file comes out as it was saved, so that it can be redirected. Several share one stream, in UTF-8.
        return headed(fileCount, file -> {
            String text = file.answer().text();
            if (terminal().attached()) {
                text.lines().map(Printable::of).forEach(terminal().out()::println);
            } else if (fileCount == 1) {
                terminal().out().write(file.file().encode(text));
            } else {
                terminal().out().print(text.endsWith("\n") ? text : text + "\n");
            }
        });
    }

    private void checkOrWrite(Answered<Formatted> file) {
        if (write && file.name().equals("<stdin>")) {
            throw new CannotRun("--write needs files. Without it, standard input is formatted to standard output.");
        }
        if (changes(file)) {
            if (write) {
                file.file().replace(file.answer().text());
            }
            terminal().out().println(Printable.of(file.name()));
            terminal().out().flush();
        }
        diagnosticText()
                .print(
                        terminal().err(),
                        file.name(),
                        write ? file.answer().text() : file.text(),
                        faults(file.answer()));
    }

    private static boolean changes(Answered<Formatted> file) {
        return !file.answer().text().equals(file.text());
    }
}
