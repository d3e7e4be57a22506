package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.playground.PageOps;
import io.github.sqlsense.editor.internal.playground.Playground;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "playground", description = "Serves a SQL editor to this machine's browser, until it is stopped.")
final class PlaygroundCommand extends SqlCommand {
    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port on 127.0.0.1, or 0 for any free one (${DEFAULT-VALUE}).")
    int port = 7357;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Projects projects = fileOptions.projects(flags(), false);
        Options given = projects.general(HERE);
        Options defaults = given.hasDialect() ? given : given.with(Keys.DIALECT, "flink");
        Sql sql = defaults.sql();
        // The page shows the DDL and sends it with each request, so the server keeps no catalog of it.
        String ddl = catalogs(projects, List.of()).files(defaults, null).stream()
                .map(path -> script(read(path, projects.options(path)), sql))
                .collect(Collectors.joining("\n"));
        Service service = service(projects, defaults.with(Keys.DDL, List.of()).with(Keys.MIGRATIONS, List.of()));
        PageOps.Start start =
                new PageOps.Start(sql.name(), sql.release().orElse(null), defaults.get(Keys.TEMPLATES, false), ddl);
        return Listening.untilStopped(
                terminal(), "The playground", port, () -> Playground.start(port, service, start, terminal()::log));
    }

    /** A file's text, ended so that another can follow it. Its syntax errors go to stderr. */
    private String script(TextFile file, Sql sql) {
        diagnosticText().print(terminal().err(), file.name(), file.text(), sql.validate(file.text()));
        String text = file.text().stripTrailing();
        return text.endsWith(";") ? text + "\n" : text + "\n;\n";
    }
}
