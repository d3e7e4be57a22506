package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.SqlLanguageServer;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs a language server on standard input and output.")
final class LspCommand extends EditorCommand {
    @Option(names = "--stdio", hidden = true, description = "Some editors pass this to every server.")
    boolean stdio;

    @Override
    public Integer call() {
        Sql sql = flags().sql();
        if (catalog.ddl.contains(SqlFiles.STDIN)) {
            throw new CannotRun("Standard input carries the protocol, so it cannot be the DDL.");
        }
        Map<URI, String> files = new LinkedHashMap<>();
        ddl(sql).forEach((file, text) ->
                files.put(file.toAbsolutePath().normalize().toUri(), text));
        boolean orderly = new SqlLanguageServer(sql, files).serve(main.terminal.in(), main.terminal.out());
        // The protocol asks for 1 after an exit without a shutdown.
        return orderly ? Main.CLEAN : Main.FAULTS;
    }
}
