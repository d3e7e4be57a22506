package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.schema.Schema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The op {@code schema}. */
public final class SchemaOp {
    private SchemaOp() {}

    static Map<String, ?> answer(Request request) {
        Schema.Form form = form(request.string("as", "compact"));
        Schema schema = request.sql().schema(List.of(request.string("ddl", ""), request.text()));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "tables",
                schema.documents(form).stream().map(Schema.Document::json).toList());
        fields.put(
                "errors",
                schema.problems().stream()
                        .filter(problem -> problem.script() == 1)
                        .map(Schema.Problem::diagnostic)
                        .toList());
        return fields;
    }

    public static Schema.Form form(String name) {
        return Arrays.stream(Schema.Form.values())
                .filter(form -> form.name().replace('_', '-').equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new CannotRun("Unknown form '" + name + "'. The forms are: compact, json-schema, mongoose"));
    }
}
