package io.github.sqlsense.cli;

import io.github.sqlsense.editor.internal.http.ApiServer;
import io.github.sqlsense.editor.internal.http.Capacity;
import io.github.sqlsense.editor.internal.http.Guards;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Projects;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.text.NumberFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the operations of batch over HTTP, until it is stopped.")
final class ServeCommand extends SqlCommand {
    @Mixin
    GateOptions gate = new GateOptions();

    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen (${DEFAULT-VALUE}). Beyond this machine it needs a token.")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one (${DEFAULT-VALUE}).")
    int port = 7358;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "What callers must send. Other users can see a flag, so prefer SQLSENSE_TOKEN.")
    @Nullable
    String token;

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "A site whose pages may call, such as https://sql.example.com. May be repeated.")
    List<String> origins = new ArrayList<>();

    @Option(names = "--max-request-bytes", paramLabel = "N", description = "The largest request (${DEFAULT-VALUE}).")
    int requestBytes = Capacity.DEFAULT.requestBytes();

    @Option(names = "--max-answer-bytes", paramLabel = "N", description = "The largest answer (${DEFAULT-VALUE}).")
    int answerBytes = Capacity.DEFAULT.answerBytes();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The longest time for a request, with its wait (${DEFAULT-VALUE}).")
    double seconds = Capacity.DEFAULT.time().toMillis() / 1000.0;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many requests are worked on at once (${DEFAULT-VALUE}).")
    int workers = Capacity.DEFAULT.workers();

    @Option(names = "--max-waiting", paramLabel = "N", description = "How many more may wait (${DEFAULT-VALUE}).")
    int waiting = Capacity.DEFAULT.waiting();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Capacity capacity = new Capacity(
                (int) within("--max-request-bytes", requestBytes, 1, 1 << 30),
                (int) within("--max-answer-bytes", answerBytes, 1, 1 << 30),
                Duration.ofMillis(Math.round(1000 * within("--timeout", seconds, 0.001, 300))),
                (int) within("--workers", workers, 1, 1000),
                (int) within("--max-waiting", waiting, 0, 1000));
        Guards guards = new Guards(
                token(),
                origins.stream().map(origin -> origin.replaceFirst("/$", "")).toList());
        InetAddress address = address();
        Projects projects = fileOptions.projects(flags(), false);
        Options defaults = projects.general(HERE);
        Service service = service(projects, defaults);
        // What is wrong with the flags or the DDL stops the start, and the first request does not wait for the fold.
        if (defaults.hasDialect() || !catalog.ddl.isEmpty()) {
            service.setup().defaults("").warmUp();
        }
        return Listening.untilStopped(
                terminal(),
                "The API",
                port,
                () -> new ApiServer(
                        new InetSocketAddress(address, port), service, guards, capacity, null, terminal()::log));
    }

    private @Nullable String token() {
        String given = token == null ? System.getenv("SQLSENSE_TOKEN") : token;
        if (given != null && !given.strip().matches("[!-~]+")) {
            throw new CannotRun("The token must be ASCII letters, digits or marks, without spaces, and not empty.");
        }
        return given == null ? null : given.strip();
    }

    @SuppressWarnings("AddressSelection") // One socket listens on one address.
    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new CannotRun("--host: '" + host + "' is no address of this machine.", e);
        }
    }

    private static double within(String flag, double value, double least, double most) {
        if (value >= least && value <= most) {
            return value;
        }
        NumberFormat plain = NumberFormat.getInstance(Locale.ROOT);
        throw new CannotRun(flag + " must be from " + plain.format(least) + " to " + plain.format(most) + ".");
    }
}
