package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.ops.SchemaOp;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import io.github.sqlsense.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Unlike other commands it has one answer for all its files, so one that cannot be read stops it. */
@Command(name = "schema", description = "Folds DDL into the tables that it leaves.")
final class SchemaCommand extends SqlCommand {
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
        Schema.Form wanted = SchemaOp.form(form);
        Projects projects = fileOptions.projects(flags(), true);
        List<Path> files = SqlFiles.ddl(paths.isEmpty() ? List.of(SqlFiles.STDIN) : paths, projects);
        Function<Path, Options> optionsOf =
                file -> file.equals(SqlFiles.STDIN) ? projects.general(HERE) : projects.options(file);
        Sql sql =
                optionsOf.apply(files.isEmpty() ? SqlFiles.STDIN : files.get(0)).sql();
        List<TextFile> read =
                files.stream().map(file -> read(file, optionsOf.apply(file))).toList();
        List<String> texts = read.stream().map(TextFile::text).toList();
        Schema schema = sql.schema(texts);
        DiagnosticText report = new DiagnosticText(colour.isOn(terminal));
        for (Schema.Problem problem : schema.problems()) {
            report.print(
                    terminal.err(),
                    read.get(problem.script()).name(),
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
