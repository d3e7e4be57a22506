package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers JSON requests with a table of ops. Thread-safe. */
public record Service(Map<String, Operation> operations, Setup setup) {
    /** Gives a request, or fails to. */
    @FunctionalInterface
    public interface RequestReader {
        JsonNode read() throws IOException;
    }

    /** The same with one more op, or with another of that name. */
    public Service with(String name, Operation operation) {
        Map<String, Operation> more = new LinkedHashMap<>(operations);
        more.put(name, operation);
        return new Service(more, setup);
    }

    /** Writes one line: the answer to a request, or an {@code error}. Our own failures also go to the log. */
    public void serve(RequestReader reader, OutputStream out, Consumer<Throwable> log) throws IOException {
        reply(null, reader, log).write(out, log);
    }

    /**
     * The answer to a request. Nothing that goes wrong leaves this method, so the next request can be served.
     *
     * @param op the op, or null for the one that the request names
     */
    public Reply reply(@Nullable String op, RequestReader reader, Consumer<Throwable> log) {
        JsonNode id = null;
        try {
            JsonNode request = reader.read();
            id = request.get("id");
            return new Reply(id, Reply.Outcome.ANSWERED, answer(op, request));
        } catch (IOException | RuntimeException | Error e) {
            return Reply.failed(id, e, log);
        }
    }

    private Map<String, ?> answer(@Nullable String op, JsonNode fields) {
        if (!fields.isObject()) {
            throw new CannotRun("A request must be a JSON object.");
        }
        Request request = new Request(fields, setup);
        return operation(op == null ? request.string("op") : op).answer(request);
    }

    public Operation operation(String name) {
        Operation operation = operations.get(name);
        if (operation == null) {
            throw new CannotRun("Unknown op '" + name + "'. The ops are: " + String.join(", ", operations.keySet()));
        }
        return operation;
    }
}
