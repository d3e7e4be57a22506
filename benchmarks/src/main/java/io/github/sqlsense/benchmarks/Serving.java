package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.http.ApiServer;
import io.github.sqlsense.editor.internal.http.Capacity;
import io.github.sqlsense.editor.internal.http.Guards;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import io.github.sqlsense.protocol.internal.options.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;

/** Whether the HTTP API answers 16 clients for a minute with no error and a flat heap. */
final class Serving {
    private static final int CLIENTS = 16;
    private static final int STEPS = 6;
    private static final double MOST_GROWTH = 1.1;
    private static final List<String> OPS =
            List.of("validate", "check", "complete", "lineage", "entities", "format", "resolve");
    private static final String DDL = "CREATE TABLE orders (id INT, total INT, note VARCHAR(9))";

    private final LongAdder answers = new LongAdder();
    private final LongAdder errors = new LongAdder();
    private final AtomicInteger serial = new AtomicInteger();

    private Serving() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "The HTTP API",
                "16 clients on loopback, in the server's JVM with `-Xmx256m`, send distinct statements to seven ops in turn. The live"
                        + " heap is flat if the peak of the second half is at most " + MOST_GROWTH
                        + "× that of the first.",
                List.of("seconds", "answers", "errors", "live heap"));
        List<Traffic> traffic = new ArrayList<>();
        for (String dialect : plan.dialects()) {
            traffic.add(new Traffic(Sql.dialect(dialect), samples.valid(dialect, samples.size())));
        }
        Service service = new Service(Registry.standard(), new Setup(Options::dialect));
        InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        // Each client keeps its connection, as a backend's pool would.
        System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
        try (ApiServer server = new ApiServer(
                address, service, Guards.THIS_MACHINE, Capacity.DEFAULT, null, Throwable::printStackTrace)) {
            Serving load = new Serving();
            int seconds = plan.effort(2, 60 / STEPS);
            double[] peaks = new double[2];
            for (int step = 1; step <= STEPS; step++) {
                long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
                Callable<Boolean> client = () -> load.call(server.address(), plan.dialects(), traffic, end);
                for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(CLIENTS, client))) {
                    Timing.keep(done.get());
                }
                double megabytes = Soak.liveBytes(traffic) / 1e6;
                peaks[(step - 1) * 2 / STEPS] = Math.max(peaks[(step - 1) * 2 / STEPS], megabytes);
                table.add(List.of(
                        "" + step * seconds,
                        "" + load.answers,
                        Table.atMost(0, load.errors.doubleValue(), ""),
                        Table.number(megabytes) + " MB"));
            }
            table.add(List.of("*growth*", "", "", Table.atMost(MOST_GROWTH, peaks[1] / peaks[0], "×")));
        } finally {
            pool.shutdownNow();
        }
        return table;
    }

    private boolean call(URI server, List<String> dialects, List<Traffic> traffic, long end) {
        while (System.nanoTime() < end) {
            int number = serial.incrementAndGet();
            int turn = number / OPS.size() % dialects.size();
            String text = traffic.get(turn).next(number);
            Map<String, Object> request = Map.of(
                    "dialect",
                    dialects.get(turn),
                    "sql",
                    text,
                    "ddl",
                    DDL,
                    "caret",
                    Map.of("line", 1, "column", 1 + number % 40));
            (post(server.resolve("v1/" + OPS.get(number % OPS.size())), Json.write(request)) ? answers : errors)
                    .increment();
        }
        return true;
    }

    private static boolean post(URI route, String body) {
        try {
            HttpURLConnection connection = (HttpURLConnection) route.toURL().openConnection();
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body.getBytes(StandardCharsets.UTF_8));
            }
            try (InputStream in = connection.getInputStream()) {
                return in.readAllBytes().length > 0;
            }
        } catch (IOException e) {
            System.err.println(e + " for " + body);
            return false;
        }
    }
}
