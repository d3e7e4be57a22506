package io.github.sqlsense.schema.internal.forms;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The JSON Schema, draft-07, of a table's row. */
public final class JsonSchema {
    /** The formats "date-time" and "time" demand an offset, which these types do not have. */
    private static final String TIMESTAMP = "^\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?$";

    private static final String TIME = "^-?\\d+:\\d\\d";

    private JsonSchema() {}

    public static Fields of(TableDef table, String title) {
        Set<String> primary = table.keys(Key.Kind.PRIMARY).stream()
                .flatMap(key -> key.columns().stream())
                .collect(Collectors.toSet());
        Fields definitions = new Fields();
        Fields properties = new Fields();
        for (ColumnDef column : table.columns()) {
            definitions.with(
                    column.name(), value(column).withIf(primary.contains(column.name()), "$comment", "primary key"));
            String pointer = FileNames.escape(column.name().replace("~", "~0").replace("/", "~1"), false)
                    .replace("%7E", "~");
            properties.with(column.name(), new Fields().with("$ref", "#/definitions/" + pointer));
        }
        return new Fields()
                .with("$schema", "http://json-schema.org/draft-07/schema#")
                .with("$id", FileNames.escape(title, false))
                .with("title", title)
                .with("description", table.comment)
                .with("type", "object")
                .with("required", required(table.columns()))
                .with("properties", properties)
                .with("definitions", definitions);
    }

    private static List<String> required(List<ColumnDef> columns) {
        return columns.stream()
                .filter(column -> !column.resolved().nullable())
                .map(ColumnDef::name)
                .distinct()
                .toList();
    }

    private static Fields value(ColumnDef declared) {
        ColumnDef column = declared.resolved();
        Type type = column.type();
        String name =
                switch (type.kind()) {
                    case BOOLEAN -> "boolean";
                    case INTEGER -> "integer";
                    case DECIMAL, FLOAT -> "number";
                    case ARRAY -> "array";
                    case MAP, STRUCT -> "object";
                    case UNKNOWN, NULL, ANY, UNION -> null;
                    default -> "string";
                };
        Fields schema = new Fields()
                .with("description", column.comment())
                .with("type", name != null && column.nullable() ? List.of(name, "null") : name);
        Bounds.Range range = Bounds.range(column);
        if (range != null) {
            schema.with("minimum", range.minimum()).with("maximum", range.maximum());
        }
        List<ColumnDef> parts = Members.of(type);
        List<Fields> members = parts.stream().map(JsonSchema::value).toList();
        boolean zoned = type.spec().has("zoned");
        switch (type.kind()) {
            case FLOAT -> schema.withIf(column.has(ColumnDef.UNSIGNED), "minimum", 0);
            case TEXT -> schema.with("maxLength", type.sizes().get("length"));
            case DATE -> schema.with("format", "date");
            case TIME -> schema.withIf(zoned, "format", "time").withIf(!zoned, "pattern", TIME);
            case TIMESTAMP -> schema.withIf(zoned, "format", "date-time").withIf(!zoned, "pattern", TIMESTAMP);
            case UUID -> schema.with("pattern", "^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$");
            case ENUM -> choices(schema, column);
            case SET -> schema.with("pattern", setPattern(type.values()));
            case ARRAY -> members.forEach(element -> schema.with("items", element));
            case MAP -> members.stream().skip(1).forEach(entry -> schema.with("additionalProperties", entry));
            case UNION -> schema.withAny("anyOf", members);
            case STRUCT -> {
                Fields fields = new Fields();
                for (int index = 0; index < members.size(); index++) {
                    fields.with(parts.get(index).name(), members.get(index));
                }
                schema.withAny("required", required(parts)).with("properties", fields);
            }
            default -> {}
        }
        Object given = Bounds.constantDefault(column);
        // With no offset, the moment depends on the session's time zone.
        return schema.withIf(!zoned || Moments.hasOffset(String.valueOf(given)), "default", given);
    }

    private static void choices(Fields schema, ColumnDef column) {
        List<@Nullable String> values =
                new ArrayList<>(new LinkedHashSet<>(column.type().values()));
        if (column.nullable()) {
            values.add(null);
        }
        schema.withAny("enum", values).withIf(values.isEmpty(), "not", new Fields());
    }

    /** Any of the members, joined by commas. */
    static String setPattern(List<String> members) {
        String one = members.stream()
                .map(member -> member.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"))
                .collect(Collectors.joining("|", "(", ")"));
        return "^(" + one + "(," + one + ")*)?$";
    }
}
