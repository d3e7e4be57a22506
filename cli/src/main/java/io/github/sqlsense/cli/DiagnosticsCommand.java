package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.Sarif;
import io.github.sqlsense.protocol.internal.ops.CheckOp;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Option;

/** A command whose whole answer is a list of faults. */
abstract class DiagnosticsCommand extends FileCommand<List<Diagnostic>> {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        GITHUB
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, sarif or github.")
    Format format = Format.TEXT;

    @Override
    final boolean defaultsToProject() {
        return true;
    }

    @Override
    final List<Diagnostic> faults(List<Diagnostic> answer) {
        return answer;
    }

    @Override
    final Report<List<Diagnostic>> report(int fileCount) throws IOException {
        return switch (format) {
            case JSON -> json(CheckOp::fields);
            case SARIF -> new SarifReport();
            case TEXT, GITHUB -> new Summarised();
        };
    }

    private final class SarifReport implements Report<List<Diagnostic>> {
        private final Sarif sarif = new Sarif();

        @Override
        public void add(Answered<List<Diagnostic>> file) {
            sarif.add(file.name(), file.answer());
        }

        @Override
        public void finish() {
            terminal().out().println(sarif.toJson());
        }
    }

    private final class Summarised implements Report<List<Diagnostic>> {
        private int files;
        private int errors;

        @Override
        public void add(Answered<List<Diagnostic>> file) {
            files++;
            errors += file.answer().size();
            if (format == Format.GITHUB) {
                GitHubAnnotations.print(terminal().out(), file.name(), file.answer());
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
                                + skipped().clause() + ".");
            }
        }

        private static String count(int number, String noun) {
            return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
        }
    }
}
