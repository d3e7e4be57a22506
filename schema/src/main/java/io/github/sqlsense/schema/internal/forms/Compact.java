package io.github.sqlsense.schema.internal.forms;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table in the shape that sql-ddl-to-json-schema calls compact. */
public final class Compact {
    private Compact() {}

    public static Fields of(TableDef table) {
        Fields options = new Fields()
                .with("comment", table.comment)
                .withAll(table.options)
                .withAny("properties", table.properties);
        return new Fields()
                .with("name", table.simpleName())
                .with("database", database(table.name))
                .withIf(table.view, "view", true)
                .withIf(!table.complete, "incomplete", true)
                .with("columns", table.columns().stream().map(Compact::column).toList())
                .with(
                        "primaryKey",
                        keys(table, Key.Kind.PRIMARY).stream().findFirst().orElse(null))
                .withAny("foreignKeys", keys(table, Key.Kind.FOREIGN))
                .withAny("uniqueKeys", keys(table, Key.Kind.UNIQUE))
                .withAny("indexes", keys(table, Key.Kind.INDEX))
                .withAny("spatialIndexes", keys(table, Key.Kind.SPATIAL))
                .withAny("fulltextIndexes", keys(table, Key.Kind.FULLTEXT))
                .withAny("checks", keys(table, Key.Kind.CHECK))
                .withAny("partitionColumns", table.partitionColumns)
                .withAny("options", options);
    }

    private static @Nullable String database(List<String> name) {
        return name.size() > 1 ? String.join(".", name.subList(0, name.size() - 1)) : null;
    }

    private static Fields column(ColumnDef declared) {
        ColumnDef column = declared.resolved();
        Fields options = new Fields().with("nullable", column.nullable());
        if (column.defaultValue() != null) {
            options.withNullable("default", column.defaultValue().value());
        }
        return new Fields()
                .with("name", column.name())
                .with(
                        "type",
                        type(declared).withIf(column.has(ColumnDef.BINARY_COLLATION), ColumnDef.BINARY_COLLATION, true))
                .with(
                        "options",
                        options.withAll(
                                column.with(ColumnDef.BINARY_COLLATION, null).options()));
    }

    private static Fields type(ColumnDef declared) {
        Type type = declared.resolved().type();
        List<String> origin = declared.type().origin();
        Fields fields = new Fields()
                .with("datatype", type.name().isEmpty() || type.kind() == SqlType.Kind.NULL ? "unknown" : type.name())
                .withIf(!origin.isEmpty(), "name", origin.isEmpty() ? null : origin.get(origin.size() - 1))
                .withAll(type.sizes());
        switch (type.kind()) {
            case ENUM, SET -> fields.with("values", type.values());
            case ARRAY, MAP -> Members.of(type).forEach(member -> fields.with(member.name(), member(member)));
            case STRUCT ->
                fields.with(
                        "fields", Members.of(type).stream().map(Compact::column).toList());
            case UNION ->
                fields.with(
                        "types", Members.of(type).stream().map(Compact::member).toList());
            default -> {}
        }
        return fields;
    }

    private static Fields member(ColumnDef member) {
        return type(member).withIf(!member.resolved().nullable(), "nullable", false);
    }

    private static List<Fields> keys(TableDef table, Key.Kind kind) {
        return table.keys(kind).stream().map(key -> key(key, table)).toList();
    }

    private static Fields key(Key key, TableDef table) {
        Map<String, Object> options = new LinkedHashMap<>(key.options());
        Object indexType = options.remove("indexType");
        return new Fields()
                .withIf(key.named(), "name", key.name())
                .withAny(
                        "columns",
                        key.parts().stream().map(part -> part(part, key, table)).toList())
                .with("indexType", indexType)
                .with(key.kind() == Key.Kind.CHECK ? "expression" : "where", key.condition())
                .with("reference", key.reference() == null ? null : reference(key.reference()))
                .withAny("options", options);
    }

    /** A part of an ordered index that has no prefix holds the whole string, so its length is the column's. */
    private static Fields part(Key.Part part, Key key, TableDef table) {
        Long length = part.length();
        ColumnDef column = part.column() == null ? null : table.column(part.column());
        if (length == null
                && key.kind() != Key.Kind.FULLTEXT
                && column != null
                && EnumSet.of(SqlType.Kind.TEXT, SqlType.Kind.BINARY)
                        .contains(column.type().kind())) {
            length = column.type().sizes().get("length");
        }
        return new Fields()
                .with("column", part.column())
                .with("expression", part.expression())
                .with("length", length)
                .with("sort", part.sort());
    }

    private static Fields reference(Key.Reference reference) {
        return new Fields()
                .with("table", reference.table().get(reference.table().size() - 1))
                .with("database", database(reference.table()))
                .withAny(
                        "columns",
                        reference.columns().stream()
                                .map(column -> new Fields().with("column", column))
                                .toList())
                .with("match", reference.match())
                .withAny(
                        "on",
                        reference.on().entrySet().stream()
                                .map(rule -> new Fields()
                                        .with("trigger", rule.getKey())
                                        .with("action", rule.getValue()))
                                .toList());
    }
}
