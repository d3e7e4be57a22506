package io.github.sqlsense.editor.internal.playground;

import com.sun.net.httpserver.HttpExchange;
import io.github.sqlsense.editor.internal.http.ApiServer;
import io.github.sqlsense.editor.internal.http.Capacity;
import io.github.sqlsense.editor.internal.http.Dispatcher;
import io.github.sqlsense.editor.internal.http.Guards;
import io.github.sqlsense.editor.internal.http.Refusal;
import io.github.sqlsense.protocol.internal.Service;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The playground's own routes, beside the API that it runs on: the page's files, and {@code /api}. */
public final class Playground implements ApiServer.Site {
    /** No part of such a path can be "..". */
    private static final Pattern ASSET = Pattern.compile("(?:/[\\w-]++)++(?:\\.main)?\\.([a-z]+)");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "sql", "text/plain; charset=utf-8",
            "svg", "image/svg+xml",
            "ttf", "font/ttf");

    /** One person's page, which may show the whole tree of the largest script that it takes. */
    private static final Capacity CAPACITY =
            new Capacity(1 << 20, 512 << 20, Duration.ofMinutes(1), Math.max(4, Capacity.DEFAULT.workers()), 256);

    private final Service pageService;

    private Playground(Service pageService) {
        this.pageService = pageService;
    }

    /** Starts to serve on a port of 127.0.0.1, or on any free one for 0. */
    public static ApiServer start(int port, Service service, PageOps.Start start, Consumer<Throwable> log)
            throws IOException {
        InetSocketAddress address = new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
        return new ApiServer(
                address, service, Guards.THIS_MACHINE, CAPACITY, new Playground(PageOps.addTo(service, start)), log);
    }

    @Override
    public void handle(HttpExchange exchange, Dispatcher dispatcher) throws IOException, Refusal {
        String path = exchange.getRequestURI().getRawPath();
        if (path.equals("/api")) {
            // As in batch, the body names the op, and a bad request gets an answer with "error".
            dispatcher.answer(
                    exchange,
                    pageService,
                    null,
                    answer -> ApiServer.send(exchange, 200, ApiServer.JSON, answer.json()));
        } else {
            serve(exchange, path.equals("/") ? "/index.html" : path);
        }
    }

    private static void serve(HttpExchange exchange, String path) throws IOException, Refusal {
        Guards.requireMethod(exchange, "GET");
        Matcher asset = ASSET.matcher(path);
        String type = asset.matches() ? TYPES.get(asset.group(1)) : null;
        try (InputStream content = type == null ? null : Playground.class.getResourceAsStream("page" + path)) {
            if (type == null || content == null) {
                throw new Refusal(404, "There is no such page.");
            }
            ApiServer.send(exchange, 200, type, content.readAllBytes());
        }
    }
}
