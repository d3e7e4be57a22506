package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.syntax.Caret;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One request: its fields, each checked as it is read, and the services that it asks for. */
public final class Request {
    private final JsonNode fields;
    private final Setup setup;

    Request(JsonNode fields, Setup setup) {
        this.fields = fields;
        this.setup = setup;
    }

    /** The services that the request asks for. */
    public Sql sql() {
        return setup.sql(this);
    }

    /** Its options, over those of the server. */
    public Options options() {
        return setup.options(this);
    }

    /** The SQL. */
    public String text() {
        return string("sql");
    }

    /** Whether the field is there, and not null. */
    public boolean has(String field) {
        return fields.hasNonNull(field);
    }

    public Caret caret() {
        JsonNode line = fields.path("caret").path("line");
        JsonNode column = fields.path("caret").path("column");
        if (!line.isInt() || !column.isInt() || line.asInt() < 1 || column.asInt() < 1) {
            throw wrong("caret", "hold a line and a column, counted from 1");
        }
        return new Caret(line.asInt(), column.asInt());
    }

    public String string(String field) {
        if (!fields.path(field).isTextual()) {
            throw wrong(field, "be a string");
        }
        return fields.path(field).asText();
    }

    public String string(String field, String fallback) {
        return has(field) ? string(field) : fallback;
    }

    public boolean flag(String field, boolean fallback) {
        if (has(field) && !fields.path(field).isBoolean()) {
            throw wrong(field, "be true or false");
        }
        return has(field) ? fields.path(field).asBoolean() : fallback;
    }

    public long number(String field, long fallback) {
        if (has(field)
                && !(fields.path(field).isIntegralNumber() && fields.path(field).canConvertToLong())) {
            throw wrong(field, "be a whole number");
        }
        return has(field) ? fields.path(field).asLong() : fallback;
    }

    /** An object's members in their order, with numbers and truth values as text; empty if the field is missing. */
    public Map<String, String> strings(String field) {
        if (has(field) && !fields.path(field).isObject()) {
            throw wrong(field, "be an object of strings");
        }
        Map<String, String> members = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : fields.path(field).properties()) {
            if (member.getValue().isContainerNode() || member.getValue().isNull()) {
                throw wrong(field, "be an object of strings");
            }
            members.put(member.getKey(), member.getValue().asText());
        }
        return members;
    }

    /** An array's strings; empty if the field is missing. */
    public List<String> list(String field) {
        if (has(field) && !fields.path(field).isArray()) {
            throw wrong(field, "be an array of strings");
        }
        List<String> items = new ArrayList<>();
        for (JsonNode item : fields.path(field)) {
            if (!item.isTextual()) {
                throw wrong(field, "be an array of strings");
            }
            items.add(item.asText());
        }
        return items;
    }

    /** A field as it came, for a shape that no other method reads. */
    public JsonNode json(String field) {
        return fields.path(field);
    }

    private static CannotRun wrong(String field, String need) {
        return new CannotRun("\"" + field + "\" must " + need + ".");
    }
}
