package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.Sarif;
import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Review;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** A command whose whole answer is a list of faults. */
abstract class DiagnosticsCommand extends FileCommand<Review> {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        GITHUB
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, sarif or github.")
    Format format = Format.TEXT;

    abstract Map<String, ?> jsonFields(Review answer);

    @Override
    final boolean defaultsToProject() {
        return true;
    }

    @Override
    final List<Diagnostic> faults(Review answer) {
        return answer.errors();
    }

    @Override
    final Report<Review> report(int fileCount) throws IOException {
        return switch (format) {
            case JSON -> json(this::jsonFields);
            case SARIF -> new SarifReport();
            case TEXT, GITHUB -> new Summarised();
        };
    }

    private final class SarifReport implements Report<Review> {
        private final Sarif sarif = new Sarif();

        @Override
        public void add(Answered<Review> file) {
            sarif.add(file.name(), file.answer());
        }

        @Override
        public void finish() {
            terminal().out().println(sarif.toJson());
        }
    }

    private final class Summarised implements Report<Review> {
        private int files;
        private int errors;
        private int warnings;

        @Override
        public void add(Answered<Review> file) {
            files++;
            errors += file.answer().errors().size();
            warnings += file.answer().warnings().size();
            if (format == Format.GITHUB) {
                GitHubAnnotations.print(terminal().out(), file.name(), Finding.of(file.answer()));
            } else {
                diagnosticText().print(terminal().out(), file.name(), file.text(), file.answer());
            }
        }

        @Override
        public void finish() {
            if (files > 0 || skipped().total() > skipped().unreadable()) {
                terminal().out().flush();
                terminal()
                        .err()
                        .println(count(files, "file") + " checked, " + count(errors, "error")
                                + (warnings == 0 ? "" : ", " + count(warnings, "warning"))
                                + skipped().clause() + ".");
            }
        }

        private static String count(int number, String noun) {
            return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
        }
    }
}
