package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.lsp.Description;
import io.github.sqlsense.editor.internal.lsp.Document;
import io.github.sqlsense.editor.internal.lsp.Highlights;
import io.github.sqlsense.editor.internal.playground.Playground;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "playground", description = "Serves a SQL editor to this machine's browser, until it is stopped.")
final class PlaygroundCommand extends EditorCommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free one (${DEFAULT-VALUE}).")
    int port = 7357;

    private record Start(List<String> dialects, String dialect, boolean templates, String ddl, List<String> legend) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65535) {
            throw new CannotRun("--port must be from 0 to 65535.");
        }
        Service service = service(
                Options.NONE.with(Keys.DIALECT, "flink").overriddenBy(flags()).sql());
        Playground.Backend backend =
                (request, out) -> service.serve(() -> Json.mapper().readTree(request), out, main.terminal::log);
        try (Playground playground = new Playground(port, backend)) {
            main.terminal.out().println("The playground is at " + playground.address() + " (Ctrl+C stops it).");
            main.terminal.out().flush();
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new CannotRun(
                    "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another with --port.", e);
        }
        return Main.CLEAN;
    }

    /** The ops of {@code batch}, and a few that only the page needs. */
    private Service service(Sql sql) {
        List<String> scripts = ddl(sql).values().stream()
                .map(text -> text.stripTrailing().endsWith(";") ? text.stripTrailing() + "\n" : text + "\n;\n")
                .toList();
        Start setup = new Start(
                Sql.dialects(),
                sql.name(),
                flags().get(Keys.TEMPLATES, false),
                String.join("\n", scripts),
                Highlights.LEGEND);
        return new Service(
                        Registry.standard(),
                        new Setup(name -> flags().with(Keys.DIALECT, name.isEmpty() ? null : name)
                                .sql()))
                .with("setup", request -> Json.fieldsOf(setup))
                .with(
                        "highlights",
                        request ->
                                Map.of("data", Highlights.encode(request.sql(), new Document("", 0, request.text()))))
                .with(
                        "flows",
                        request -> Map.of(
                                "statements",
                                request.sql().lineage(request.text()).statements()))
                .with("describe", PlaygroundCommand::describe);
    }

    private static Map<String, ?> describe(Request request) {
        Sql sql = request.sql();
        Reference reference = sql.resolve(request.text(), request.caret()).orElse(null);
        return reference == null
                ? Map.of()
                : Map.of("reference", reference, "markdown", new Description(sql, reference).markdown());
    }
}
