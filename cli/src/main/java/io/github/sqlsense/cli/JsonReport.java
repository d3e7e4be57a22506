package io.github.sqlsense.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.sqlsense.protocol.internal.Json;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Function;

/** A JSON array with an object for each file: its name as {@code file}, and then the fields of its answer. */
final class JsonReport<R> implements FileCommand.Report<R> {
    private final PrintStream out;
    private final Function<R, Map<String, ?>> fields;
    private final JsonGenerator json;

    JsonReport(PrintStream out, Function<R, Map<String, ?>> fields) throws IOException {
        this.out = out;
        this.fields = fields;
        json = Json.mapper().createGenerator(out);
        json.writeStartArray();
    }

    @Override
    public void add(FileCommand.Answered<R> file) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", file.name());
        Json.writeFields(json, fields.apply(file.answer()));
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.close();
        out.println();
    }
}
