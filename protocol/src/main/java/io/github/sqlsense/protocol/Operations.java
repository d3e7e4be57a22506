package io.github.sqlsense.protocol;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import io.github.sqlsense.protocol.internal.options.Options;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The JSON operations of {@code sqlsense batch} and {@code sqlsense serve}, for a backend with its own routes. An
 * instance is immutable and thread-safe, and reads no file.
 *
 * <pre>{@code
 * Operations operations = Operations.standard().withDialect("flink").withDefaults(sql -> sql.withCatalog(catalog));
 * String answer = operations.answer(requestBody);
 * }</pre>
 */
public final class Operations {
    private static final System.Logger LOG = System.getLogger(Operations.class.getName());

    private final String dialect;
    private final UnaryOperator<Sql> defaults;
    private final Service service;

    private Operations(String dialect, UnaryOperator<Sql> defaults) {
        this.dialect = dialect;
        this.defaults = defaults;
        service = new Service(
                Registry.standard(),
                new Setup(name -> defaults.apply(Options.dialect(name.isEmpty() ? dialect : name))));
    }

    /** All operations. Each request must name its dialect. */
    public static Operations standard() {
        return new Operations("", UnaryOperator.identity());
    }

    /**
     * A copy that reads a request which names no dialect in this one.
     *
     * @throws IllegalArgumentException if {@link Sql#dialect} does not know the name
     */
    public Operations withDialect(String name) {
        Sql.dialect(name);
        return new Operations(name, defaults);
    }

    /**
     * A copy that sets up each request's {@link Sql}, such as with a catalog or limits, before the request's own fields
     * are applied. The function must do the same at every call, since what is made from its result may be kept.
     */
    public Operations withDefaults(UnaryOperator<Sql> setUp) {
        return new Operations(dialect, Objects.requireNonNull(setUp));
    }

    /** The values that a request's {@code op} may have. */
    public List<String> names() {
        return List.copyOf(service.operations().keySet());
    }

    /** The JSON answer to a JSON request. A bad request gets an object with {@code error}, never an exception. */
    public String answer(String request) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            serve(() -> Json.mapper().readTree(request), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8).stripTrailing();
    }

    /** The same in UTF-8, with a line feed after the answer. The stream is flushed and left open. */
    public void answer(byte[] request, OutputStream out) throws IOException {
        serve(() -> Json.mapper().readTree(request), out);
    }

    private void serve(Service.RequestReader reader, OutputStream out) throws IOException {
        service.serve(reader, out, failure -> LOG.log(System.Logger.Level.ERROR, "A request failed", failure));
    }
}
