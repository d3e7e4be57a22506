package io.github.sqlsense.editor.internal.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.sqlsense.editor.internal.Daemons;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Release;
import io.github.sqlsense.protocol.internal.Service;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serves the JSON operations under {@code /v1/}, as {@code openapi.json} describes them. */
public final class ApiServer implements AutoCloseable {
    public static final String JSON = "application/json";

    private static final String PREFIX = "/v1/";
    private static final int MOST_CONNECTIONS = 1024;

    static {
        // The JDK's server takes these only as properties. Without the first, each answer waits 40 ms for an ACK.
        Map.of(
                        "sun.net.httpserver.nodelay", "true",
                        "sun.net.httpserver.maxReqTime", "60",
                        "sun.net.httpserver.maxRspTime", "600",
                        "jdk.httpserver.maxConnections", String.valueOf(MOST_CONNECTIONS))
                .forEach(System.getProperties()::putIfAbsent);
    }

    /** What a server has beside the API. */
    @FunctionalInterface
    public interface Site {
        void handle(HttpExchange exchange, Dispatcher dispatcher) throws IOException, Refusal;
    }

    private final HttpServer server;
    private final ExecutorService connections = Executors.newCachedThreadPool(Daemons.named("sqlsense-http"));
    private final Service service;
    private final Guards guards;
    private final Dispatcher dispatcher;
    private final @Nullable Site site;

    /** Starts to serve. The port 0 stands for any free one. */
    public ApiServer(
            InetSocketAddress address,
            Service service,
            Guards guards,
            Capacity capacity,
            @Nullable Site site,
            Consumer<Throwable> log)
            throws IOException {
        if (guards.token() == null && !address.getAddress().isLoopbackAddress()) {
            throw new CannotRun("Other machines can reach " + address.getHostString()
                    + ", so the server needs a token. Set SQLSENSE_TOKEN, or give --token.");
        }
        this.service = service;
        this.guards = guards;
        this.site = site;
        server = HttpServer.create(address, MOST_CONNECTIONS);
        dispatcher = new Dispatcher(capacity, log);
        server.setExecutor(connections);
        server.createContext("/", this::handle);
        server.start();
    }

    public URI address() {
        InetSocketAddress address = server.getAddress();
        String host = address.getAddress().getHostAddress();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        dispatcher.close();
        connections.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Headers headers = exchange.getResponseHeaders();
            // The playground's Monaco writes inline styles. Scripts come from this server alone.
            headers.set(
                    "Content-Security-Policy",
                    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
                            + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-cache");
            String path = exchange.getRequestURI().getRawPath();
            Site other = path.startsWith(PREFIX) ? null : site;
            try {
                guards.requireKnownSite(exchange);
                if (other == null) {
                    route(exchange, path.startsWith(PREFIX) ? path.substring(PREFIX.length()) : "");
                } else {
                    other.handle(exchange, dispatcher);
                }
            } catch (Refusal refusal) {
                headers.set("Connection", "close");
                String body = other == null ? Json.write(Map.of("error", refusal.reason())) : refusal.reason();
                String type = other == null ? JSON : "text/plain; charset=utf-8";
                send(exchange, refusal.status(), type, (body + "\n").getBytes(StandardCharsets.UTF_8));
                discardBody(exchange);
            }
        }
    }

    private void route(HttpExchange exchange, String name) throws IOException, Refusal {
        if (exchange.getRequestMethod().equals("OPTIONS")) {
            Headers headers = exchange.getResponseHeaders();
            headers.set("Access-Control-Allow-Methods", "GET, POST");
            headers.set("Access-Control-Allow-Headers", "Authorization, Content-Type");
            headers.set("Access-Control-Max-Age", "600");
            exchange.sendResponseHeaders(204, -1);
        } else if (name.equals("health")) {
            Guards.requireMethod(exchange, "GET");
            send(exchange, 200, JSON, Json.mapper().writeValueAsBytes(Map.of("version", Release.version())));
        } else if (name.equals("openapi.json")) {
            Guards.requireMethod(exchange, "GET");
            try (InputStream file = Objects.requireNonNull(ApiServer.class.getResourceAsStream(name))) {
                send(exchange, 200, JSON, file.readAllBytes());
            }
        } else {
            guards.requireToken(exchange);
            if (!service.operations().containsKey(name)) {
                throw new Refusal(
                        404,
                        "There is no such route. POST to /v1/ and one of: "
                                + String.join(", ", service.operations().keySet())
                                + ". GET /v1/openapi.json describes them.");
            }
            dispatcher.answer(exchange, service, name, answer -> send(exchange, status(answer), JSON, answer.json()));
        }
    }

    private static int status(Dispatcher.Answer answer) {
        return switch (answer.outcome()) {
            case ANSWERED -> 200;
            case BAD_REQUEST -> 400;
            case INTERRUPTED -> 503;
            case FAILED -> 500;
        };
    }

    public static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            // The JDK keeps a buffer of twice the largest write for as long as the connection lasts.
            for (int from = 0; from < body.length; from += 1 << 15) {
                exchange.getResponseBody().write(body, from, Math.min(1 << 15, body.length - from));
            }
            exchange.getResponseBody().flush();
        }
    }

    /** Many clients read no answer until they have sent their request, so a refused one is read on for a while. */
    private static void discardBody(HttpExchange exchange) throws IOException {
        byte[] scrap = new byte[1 << 16];
        int left = 32 << 20;
        for (int read = 0; read >= 0 && left > 0; left -= read) {
            read = exchange.getRequestBody().read(scrap);
        }
    }
}
