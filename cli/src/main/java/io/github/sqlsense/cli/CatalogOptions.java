package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that gives a command its catalog. */
final class CatalogOptions {
    @Option(
            names = "--ddl",
            paramLabel = "FILE",
            description = "A file or folder of DDL that makes up the catalog. May be repeated.")
    List<Path> ddl = new ArrayList<>();

    /** A command's services with the catalog. Syntax errors in the DDL go to stderr, and cost only their own tables. */
    Sql sql(FileCommand<?> command) {
        Sql sql = command.options.sql();
        if (ddl.isEmpty()) {
            return sql;
        }
        if (ddl.contains(Inputs.STDIN) && (command.paths.isEmpty() || command.paths.contains(Inputs.STDIN))) {
            throw new CannotRun("Standard input cannot be both the DDL and the SQL.");
        }
        for (Path file : Inputs.expand(ddl)) {
            String text = command.inputs.read(file, command.terminal(), command.options.maxLength);
            command.diagnosticText().print(command.terminal().err(), Inputs.nameOf(file), text, sql.validate(text));
            sql = sql.withCatalog(sql.catalogOf(text));
        }
        return sql;
    }
}
