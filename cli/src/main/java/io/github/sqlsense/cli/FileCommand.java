package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Failures;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Catalogs;
import io.github.sqlsense.protocol.internal.project.ProjectFile;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A command that answers for each of some files. Files run in parallel and are reported in order, and one that cannot
 * be read costs only itself.
 *
 * @param <R> the answer for one file
 */
abstract class FileCommand<R> extends SqlCommand {
    /** Past this size a file runs alone, so that a folder of dumps needs no more memory than one of them. */
    private static final long LARGE_FILE = 8 << 20;

    @Option(names = "--color", paramLabel = "WHEN", description = "auto (default), always or never.")
    DiagnosticText.Colour colour = DiagnosticText.Colour.AUTO;

    @Parameters(paramLabel = "FILE", description = "Files or folders. With none, or -, standard input.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--stdin-path",
            paramLabel = "FILE",
            description = "Read standard input with this file's options in the project.")
    @Nullable
    Path stdinPath;

    private Skipped skipped = new Skipped(0, 0, 0);

    /** One file and its answer. */
    record Answered<R>(TextFile file, R answer) {
        String name() {
            return file.name();
        }

        String text() {
            return file.text();
        }
    }

    private record Job(Path file, Options options, Sql sql) {}

    /** Writes the answers in one format. */
    interface Report<R> {
        void add(Answered<R> file) throws IOException;

        default void finish() throws IOException {}
    }

    /** Answers for one text, on any thread. */
    abstract R answer(Sql sql, String text);

    /** The same, for a command that needs options which the services do not hold. */
    R answer(Sql sql, String text, Options given) {
        return answer(sql, text);
    }

    /** The faults in an answer, which make the exit code 1. */
    abstract List<Diagnostic> faults(R answer);

    /** The report in the format asked for. */
    abstract Report<R> report(int fileCount) throws IOException;

    /** Whether the command takes the whole project when it is given neither files nor a dialect. */
    boolean defaultsToProject() {
        return false;
    }

    /** What the run has left out so far. */
    final Skipped skipped() {
        return skipped;
    }

    @Override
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
        Projects projects = fileOptions.projects(flags(), true);
        SqlFiles found = SqlFiles.of(paths.isEmpty() ? List.of(defaultPath(projects)) : paths, projects);
        List<Job> jobs = jobs(found.files(), projects);
        skipped = new Skipped(
                found.excluded(), found.withoutDialect(), found.unreadable().size());
        found.unreadable().forEach(failure -> terminal().complain(Failures.describe(failure)));
        Report<R> report = report(jobs.size());
        int exit = Math.max(run(jobs, report), found.unreadable().isEmpty() ? Main.CLEAN : Main.COULD_NOT_RUN);
        report.finish();
        return exit;
    }

    /** With {@code --dialect} and no files, programs rely on standard input being read. */
    private Path defaultPath(Projects projects) {
        return defaultsToProject() && options.dialect == null && stdinPath == null
                ? projects.ofFolder(HERE)
                        .map(project -> SqlFiles.absolute(HERE).relativize(project.root()))
                        .orElse(SqlFiles.STDIN)
                : SqlFiles.STDIN;
    }

    /** Wrong options or a catalog that cannot be read would fail many files alike, so they stop the run at once. */
    private List<Job> jobs(List<Path> files, Projects projects) {
        Catalogs catalogs =
                catalogs(projects, files.stream().map(SqlFiles::absolute).toList());
        boolean takesCatalog = takesCatalog();
        List<Job> jobs = new ArrayList<>();
        for (Path file : files) {
            Path path = file.equals(SqlFiles.STDIN) ? stdinPath : file;
            Options own = path == null ? projects.general(HERE) : projects.options(path);
            if (file.equals(SqlFiles.STDIN) && own.get(Keys.DDL, List.of()).contains(SqlFiles.STDIN)) {
                throw new CannotRun("Standard input cannot be both the DDL and the SQL.");
            }
            if (!own.hasDialect() && path != null && projects.of(path).isPresent()) {
                throw new CannotRun(path + ": " + ProjectFile.NAME
                        + " gives this file no dialect. Give it one there or with --dialect, or exclude the file.");
            }
            jobs.add(new Job(file, own, takesCatalog ? catalogs.sql(own, path) : own.sql()));
        }
        return jobs;
    }

    private int run(List<Job> jobs, Report<R> report) throws IOException, InterruptedException {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Progress progress = new Progress(terminal(), jobs.size());
        Deque<Map.Entry<Job, Future<Answered<R>>>> running = new ArrayDeque<>();
        int exit = Main.CLEAN;
        try {
            for (int index = 0; index < jobs.size(); index++) {
                Job job = jobs.get(index);
                running.add(Map.entry(job, pool.submit(() -> {
                    TextFile file = read(job.file(), job.options());
                    return new Answered<>(file, answer(job.sql(), file.text(), job.options()));
                })));
                boolean drain = index == jobs.size() - 1 || job.file().toFile().length() > LARGE_FILE;
                while (running.size() > (drain ? 0 : 2 * threads)) {
                    Map.Entry<Job, Future<Answered<R>>> first = running.remove();
                    exit = Math.max(exit, collect(first.getKey(), first.getValue(), report, progress));
                }
            }
        } finally {
            pool.shutdownNow();
            progress.clear();
        }
        return exit;
    }

    private int collect(Job job, Future<Answered<R>> running, Report<R> report, Progress progress)
            throws IOException, InterruptedException {
        try {
            Answered<R> file = running.get();
            progress.clear();
            report.add(file);
            return fails(file) ? Main.FAULTS : Main.CLEAN;
        } catch (ExecutionException | CannotRun e) {
            Throwable cause = e instanceof CannotRun ? e : Objects.requireNonNullElse(e.getCause(), e);
            progress.clear();
            terminal().complain((cause instanceof CannotRun ? "" : job.file() + ": ") + Failures.describe(cause));
            terminal().log(cause);
            skipped = skipped.andUnreadable();
            return Main.COULD_NOT_RUN;
        } finally {
            progress.step();
        }
    }

    /** Whether a file makes the exit code 1. */
    boolean fails(Answered<R> file) {
        return !faults(file.answer()).isEmpty();
    }
}
