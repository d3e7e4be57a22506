package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.lsp.ProjectFiles;
import io.github.sqlsense.editor.internal.lsp.Server;
import io.github.sqlsense.editor.internal.lsp.Workspace;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs a language server on standard input and output.")
final class LspCommand extends SqlCommand implements Flags {
    @Mixin
    GateOptions gate = new GateOptions();

    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Option(names = "--stdio", hidden = true, description = "Some editors pass this to every server.")
    boolean stdio;

    /** Here the files of {@code --ddl} are edited too, and each sees only those before it. */
    @Override
    public Options addTo(Options given) {
        return catalog.ddl.isEmpty() ? given : given.with(Keys.DDL, List.of()).with(Keys.MIGRATIONS, catalog.ddl);
    }

    @Override
    public Integer call() {
        if (catalog.ddl.contains(SqlFiles.STDIN)) {
            throw new CannotRun("Standard input carries the protocol, so it cannot be the DDL.");
        }
        Options flags = flags();
        refuseWrongFlags(flags);
        Workspace workspace = new ProjectFiles(
                () -> fileOptions.projects(flags, true),
                Stream.ofNullable(fileOptions.projectFile()).toList());
        // The protocol asks for 1 after an exit without a shutdown.
        return new Server(workspace).serve(terminal().in(), terminal().out()) ? Main.CLEAN : Main.FAULTS;
    }

    /** A wrong project file can be mended while the server runs, and a wrong flag cannot. */
    private void refuseWrongFlags(Options flags) {
        Sql sql = flags.hasDialect() ? flags.sql() : null;
        for (Path path : SqlFiles.ddl(catalog.ddl, Projects.fixed(flags, null))) {
            TextFile file = read(path, flags);
            if (sql != null) {
                diagnosticText().print(terminal().err(), file.name(), file.text(), sql.validate(file.text()));
            }
        }
    }
}
