package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is sent back for one request: its {@code id}, and an answer's fields or an {@code error}. */
public record Reply(@Nullable JsonNode id, Outcome outcome, Map<String, ?> fields) {
    public enum Outcome {
        ANSWERED,
        BAD_REQUEST,
        INTERRUPTED,
        FAILED
    }

    static Reply failed(@Nullable JsonNode id, Throwable cause, Consumer<Throwable> log) {
        if (cause instanceof JsonProcessingException e) {
            return error(id, Outcome.BAD_REQUEST, "The request is not JSON: " + e.getOriginalMessage());
        }
        if (cause instanceof CannotRun || cause instanceof IOException) {
            return error(id, Outcome.BAD_REQUEST, String.valueOf(cause.getMessage()));
        }
        if (cause instanceof CancellationException) {
            return error(id, Outcome.INTERRUPTED, "The request was interrupted.");
        }
        log.accept(cause);
        return error(id, Outcome.FAILED, Failures.describe(cause));
    }

    public static Reply error(@Nullable JsonNode id, Outcome outcome, String message) {
        return new Reply(id, outcome, Map.of("error", message));
    }

    /**
     * Writes one line of JSON. A large answer is made as it is written, so it can still fail: then what is open is
     * closed, and an {@code error} follows it.
     */
    public Outcome write(OutputStream out, Consumer<Throwable> log) throws IOException {
        Outcome written = outcome;
        try (JsonGenerator json = Json.mapper().createGenerator(out)) {
            json.writeStartObject();
            if (id != null) {
                json.writeObjectField("id", id);
            }
            try {
                Json.writeFields(json, fields);
            } catch (JsonMappingException | RuntimeException | Error e) {
                if (e.getCause() instanceof IOException ofTheStream) {
                    throw ofTheStream;
                }
                Reply failure = failed(id, e instanceof JsonMappingException ? causeOf(e) : e, log);
                closeValues(json);
                Json.writeFields(json, failure.fields);
                written = failure.outcome;
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
        out.flush();
        return written;
    }

    private static Throwable causeOf(Throwable wrapper) {
        return Objects.requireNonNullElseGet(wrapper.getCause(), () -> new IllegalStateException(wrapper));
    }

    private static void closeValues(JsonGenerator json) throws IOException {
        while (true) {
            if (json.getOutputContext().inObject()) {
                fillValue(json);
            }
            if (json.getOutputContext().getNestingDepth() == 1) {
                return;
            }
            if (json.getOutputContext().inArray()) {
                json.writeEndArray();
            } else {
                json.writeEndObject();
            }
        }
    }

    /** A generator does not tell whether its last name still lacks a value, but refuses a second one. */
    private static void fillValue(JsonGenerator json) throws IOException {
        try {
            json.writeNull();
        } catch (JsonGenerationException hasItsValue) {
            // Nothing was written.
        }
    }
}
