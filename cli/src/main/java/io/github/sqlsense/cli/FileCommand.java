package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/**
 * A command that answers for each of some files. Files run in parallel and are reported in order, and one that cannot
 * be read costs only itself.
 *
 * @param <R> the answer for one file
 */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class FileCommand<R> implements Callable<Integer> {
    /** Past this size a file runs alone, so that a folder of dumps needs no more memory than one of them. */
    private static final long LARGE_FILE = 8 << 20;

    @ParentCommand
    Main main;

    @Mixin
    SqlOptions options;

    @Mixin
    Inputs inputs;

    @Option(names = "--color", paramLabel = "WHEN", description = "auto (default), always or never.")
    DiagnosticText.Colour colour = DiagnosticText.Colour.AUTO;

    @Parameters(paramLabel = "FILE", description = "Files or folders. With none, or -, standard input.")
    List<Path> paths = new ArrayList<>();

    /** One file and its answer. */
    record Answered<R>(String name, String text, R answer) {}

    /** Writes the answers in one format. */
    interface Report<R> {
        void add(Answered<R> file) throws IOException;

        default void finish() throws IOException {}
    }

    /** Answers for one text, on any thread. */
    abstract R answer(Sql sql, String text);

    /** The faults in an answer, which make the exit code 1. */
    abstract List<Diagnostic> faults(R answer);

    /** The report in the format asked for. */
    abstract Report<R> report(int fileCount) throws IOException;

    /** The services to use. */
    Sql sql() {
        return options.sql();
    }

    final Terminal terminal() {
        return main.terminal;
    }

    final DiagnosticText diagnosticText() {
        return new DiagnosticText(colour.isOn(terminal()));
    }

    /** A JSON array with an object for each file: its name as {@code file}, and then the fields of its answer. */
    final Report<R> json(Function<R, Map<String, ?>> fields) throws IOException {
        return new JsonReport<>(terminal().out(), fields);
    }

    /**
     * A text report that heads each answer with the file's name if there are several, and shows its faults on stderr.
     */
    final Report<R> headed(int fileCount, Report<R> body) {
        return file -> {
            if (fileCount > 1) {
                terminal().out().println("==> " + Printable.of(file.name()) + " <==");
            }
            body.add(file);
            terminal().out().flush();
            diagnosticText().print(terminal().err(), file.name(), file.text(), faults(file.answer()));
        };
    }

    @Override
    public final Integer call() throws IOException, InterruptedException {
        Sql sql = sql();
        List<Path> files = Inputs.expand(paths);
        inputs.charset();
        Report<R> report = report(files.size());
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Progress progress = new Progress(terminal(), files.size());
        Deque<Future<Answered<R>>> running = new ArrayDeque<>();
        int exit = Main.CLEAN;
        try {
            for (int index = 0; index < files.size(); index++) {
                Path file = files.get(index);
                running.add(pool.submit(() -> {
                    String text = inputs.read(file, terminal(), options.maxLength);
                    return new Answered<>(Inputs.nameOf(file), text, answer(sql, text));
                }));
                boolean drain = index == files.size() - 1 || file.toFile().length() > LARGE_FILE;
                while (running.size() > (drain ? 0 : 2 * threads)) {
                    exit = Math.max(exit, collect(running.remove(), report, progress));
                }
            }
        } finally {
            pool.shutdownNow();
            progress.clear();
        }
        report.finish();
        return exit;
    }

    private int collect(Future<Answered<R>> running, Report<R> report, Progress progress)
            throws IOException, InterruptedException {
        try {
            Answered<R> file = running.get();
            progress.clear();
            report.add(file);
            return faults(file.answer()).isEmpty() ? Main.CLEAN : Main.FAULTS;
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof CannotRun cause)) {
                throw new IllegalStateException(e);
            }
            progress.clear();
            terminal().complain(String.valueOf(cause.getMessage()));
            return Main.COULD_NOT_RUN;
        } finally {
            progress.step();
        }
    }
}
