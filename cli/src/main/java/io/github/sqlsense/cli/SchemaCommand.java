package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.ops.SchemaOp;
import io.github.sqlsense.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Unlike other commands it has one answer for all its files, so one that cannot be read stops it. */
@Command(name = "schema", description = "Folds DDL into the tables that it leaves.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SchemaCommand implements Callable<Integer> {
    /** The migrations that undo others: {@code 1_a.down.sql}, {@code down.sql} and Flyway's {@code U1__a.sql}. */
    private static final Pattern UNDO = Pattern.compile("(?i:(?:.*\\.)?down\\.\\w+)|U\\d[\\d._]*__.*");

    @ParentCommand
    Main main;

    @Mixin
    SqlOptions options;

    @Mixin
    Inputs inputs;

    @Option(names = "--as", paramLabel = "FORM", description = "compact (default), json-schema or mongoose.")
    String form = "compact";

    @Option(names = "--out", paramLabel = "DIR", description = "Write a file for each table into this folder.")
    @Nullable
    Path out;

    @Option(names = "--color", paramLabel = "WHEN", description = "auto (default), always or never.")
    DiagnosticText.Colour colour = DiagnosticText.Colour.AUTO;

    @Parameters(
            paramLabel = "FILE",
            description = "Files or folders, in the order they apply. With none, or -, standard input.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() {
        Terminal terminal = main.terminal;
        Sql sql = options.sql();
        Schema.Form wanted = SchemaOp.form(form);
        List<Path> files = (paths.isEmpty() ? List.of(Inputs.STDIN) : paths)
                .stream().flatMap(SchemaCommand::migrations).toList();
        List<String> texts = files.stream()
                .map(file -> inputs.read(file, terminal, options.maxLength))
                .toList();
        Schema schema = sql.schema(texts);
        DiagnosticText report = new DiagnosticText(colour.isOn(terminal));
        for (Schema.Problem problem : schema.problems()) {
            report.print(
                    terminal.err(),
                    Inputs.nameOf(files.get(problem.script())),
                    texts.get(problem.script()),
                    List.of(problem.diagnostic()));
        }
        if (out == null) {
            terminal.out().println(schema.toJson(wanted));
        } else {
            write(schema.documents(wanted), out, terminal);
        }
        return schema.problems().isEmpty() ? Main.CLEAN : Main.FAULTS;
    }

    /** A file, or the files of a folder that lead forward, with Flyway's repeatable ones last. */
    private static Stream<Path> migrations(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        return Inputs.expand(List.of(path)).stream()
                .filter(file ->
                        !UNDO.matcher(String.valueOf(file.getFileName())).matches())
                .sorted(Comparator.comparing(
                        file -> String.valueOf(file.getFileName()).startsWith("R__")));
    }

    private static void write(List<Schema.Document> documents, Path folder, Terminal terminal) {
        try {
            Files.createDirectories(folder);
            for (Schema.Document document : documents) {
                Path file = folder.resolve(document.fileName());
                // A link of that name is replaced, not followed.
                Files.deleteIfExists(file);
                Files.writeString(file, document.fileText(), StandardOpenOption.CREATE_NEW);
                terminal.out().println(Printable.of(file.toString()));
            }
        } catch (InvalidPathException e) {
            throw new CannotRun("This locale cannot spell the file name " + e.getInput() + ". Set LC_ALL=C.UTF-8.", e);
        } catch (IOException e) {
            throw new CannotRun(folder + ": cannot write into this folder: " + e, e);
        }
    }
}
