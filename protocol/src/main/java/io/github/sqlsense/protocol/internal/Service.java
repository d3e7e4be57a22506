package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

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
        JsonNode request = MissingNode.getInstance();
        Map<String, ?> answer;
        try {
            request = reader.read();
            answer = answer(request);
        } catch (JsonProcessingException e) {
            answer = Map.of("error", "The request is not JSON: " + e.getOriginalMessage());
        } catch (CannotRun | IOException e) {
            answer = Map.of("error", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            log.accept(e);
            answer = Map.of("error", "Internal error: " + e);
        }
        try (JsonGenerator json = Json.mapper().createGenerator(out)) {
            json.writeStartObject();
            if (request.has("id")) {
                json.writeObjectField("id", request.get("id"));
            }
            Json.writeFields(json, answer);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        out.flush();
    }

    private Map<String, ?> answer(JsonNode fields) {
        if (!fields.isObject()) {
            throw new CannotRun("A request must be a JSON object.");
        }
        Request request = new Request(fields, setup);
        String name = request.string("op");
        Operation operation = operations.get(name);
        if (operation == null) {
            throw new CannotRun("Unknown op '" + name + "'. The ops are: " + String.join(", ", operations.keySet()));
        }
        return operation.answer(request);
    }
}
