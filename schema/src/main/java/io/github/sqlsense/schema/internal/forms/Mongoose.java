package io.github.sqlsense.schema.internal.forms;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.ColumnDefault;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.type.Type;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table as a Mongoose schema: as JSON, and as a module, which adds what JSON cannot say. */
public final class Mongoose {
    /** A JavaScript number keeps this many decimal digits. */
    private static final int EXACT_DIGITS = 15;

    private static final Pattern NOW =
            Pattern.compile("(?i)\\(?(?:now|current_timestamp|localtimestamp)(?:\\(\\d?\\))?\\)?");
    /**
     * Names that a document needs for itself. Mongoose lets a path be called {@code id}, {@code model} or
     * {@code parent}.
     */
    private static final Set<String> TAKEN = Set.of("""
            __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ __proto__ __v _applyVersionIncrement _doc
            addListener collection constructor db deleteOne depopulate directModifiedPaths discriminators emit equals errors
            get getChanges hasOwnProperty increment init inspect invalidate isDirectModified isDirectSelected isInit
            isModified isNew isPrototypeOf isSelected listeners markModified modifiedPaths on once overwrite ownerDocument
            populate populated propertyIsEnumerable prototype remove removeAllListeners removeListener replaceOne save schema
            set setMaxListeners toBSON toJSON toLocaleString toObject toString unmarkModified updateOne validate
            validateSync valueOf""".split("\\s+"));

    /** A partial index cannot ask for "not null", so it asks for one of these. */
    private static final List<String> NOT_NULL =
            List.of("number", "string", "bool", "date", "binData", "object", "objectId");

    private final boolean module;

    private Mongoose(boolean module) {
        this.module = module;
    }

    public static Fields of(TableDef table, String title) {
        return new Fields()
                .with("title", title)
                .with("description", table.comment)
                .with("columns", new Mongoose(false).columns(table));
    }

    /** A CommonJS module that exports the model. Names and comments stand in it only as strings. */
    public static String module(TableDef table, String title) {
        Map<String, String> paths = paths(table.columns());
        StringBuilder indexes = new StringBuilder();
        for (Key key : indexes(table)) {
            if (key.parts().size() > 1) {
                Fields order = new Fields();
                key.parts()
                        .forEach(part ->
                                order.with(paths.getOrDefault(part.column(), ""), "desc".equals(part.sort()) ? -1 : 1));
                String options = key.kind() == Key.Kind.INDEX
                        ? ""
                        : ", " + JsonText.of(withoutNulls(table, key, paths).with("unique", true));
                indexes.append("schema.index(")
                        .append(JsonText.of(order))
                        .append(options)
                        .append(");\n");
            }
        }
        return "\"use strict\";\n\nconst mongoose = require(\"mongoose\");\n\n"
                + "const title = " + JsonText.of(title) + ";\n"
                + "const description = " + JsonText.of(table.comment) + ";\n"
                + "const columns = " + JsonText.of(new Mongoose(true).columns(table)) + ";\n\n"
                + "const schema = new mongoose.Schema(columns, { collection: title, description });\n"
                + indexes
                + "\nmodule.exports = mongoose.model(title, schema);\n";
    }

    /**
     * The keys that MongoDB can hold: those over whole columns and all rows, but no array, whose elements it would
     * compare.
     */
    private static List<Key> indexes(TableDef table) {
        Set<String> names = table.columns().stream()
                .filter(column -> column.resolved().type().kind() != SqlType.Kind.ARRAY)
                .map(ColumnDef::name)
                .collect(Collectors.toSet());
        return table.keys().stream()
                .filter(key -> EnumSet.of(Key.Kind.PRIMARY, Key.Kind.UNIQUE, Key.Kind.INDEX)
                        .contains(key.kind()))
                .filter(key -> key.condition() == null && !key.options().containsKey("unique"))
                .filter(key -> key.columns().size() == key.parts().size() && names.containsAll(key.columns()))
                .toList();
    }

    /** The index option that leaves out rows with a NULL in a unique key, as they equal no other row in SQL. */
    private static Fields withoutNulls(TableDef table, Key key, Map<String, String> paths) {
        Fields filter = new Fields();
        for (String name : key.options().containsKey(Key.NULLS_NOT_DISTINCT) ? List.<String>of() : key.columns()) {
            ColumnDef column = table.column(name);
            if (column != null && column.resolved().nullable()) {
                filter.with(paths.getOrDefault(name, ""), new Fields().with("$type", NOT_NULL));
            }
        }
        return new Fields().withAny("partialFilterExpression", filter);
    }

    /** The path of each column. A dot would nest it, and MongoDB keeps a leading dollar sign for its operators. */
    private static Map<String, String> paths(List<ColumnDef> columns) {
        Set<String> used = new HashSet<>(TAKEN);
        columns.forEach(column -> used.add(column.name()));
        Map<String, String> paths = new HashMap<>();
        for (ColumnDef column : columns) {
            String path = column.name().replaceAll("\\.|^\\$|^$", "_");
            if (!path.equals(column.name()) || TAKEN.contains(path)) {
                while (!used.add(path)) {
                    path += "_";
                }
            }
            paths.put(column.name(), path);
        }
        return paths;
    }

    private Fields columns(TableDef table) {
        Map<String, String> paths = paths(table.columns());
        Map<String, Fields> options = new HashMap<>();
        for (Key key : indexes(table)) {
            if (key.parts().size() > 1 || key.columns().contains("_id")) {
                continue;
            }
            if (key.kind() == Key.Kind.INDEX) {
                options.putIfAbsent(key.columns().get(0), new Fields().with("index", true));
            } else {
                // Mongoose passes over an "index" that comes after "unique".
                options.put(
                        key.columns().get(0),
                        new Fields()
                                .withAny("index", withoutNulls(table, key, paths))
                                .with("unique", true));
            }
        }
        return fields(table.columns(), options);
    }

    /** Takes the options of the columns that have an index of their own. */
    private Fields fields(List<ColumnDef> columns, Map<String, Fields> indexed) {
        Map<String, String> paths = paths(columns);
        Fields fields = new Fields();
        for (ColumnDef column : columns) {
            fields.with(
                    paths.getOrDefault(column.name(), ""),
                    path(column).withAll(indexed.getOrDefault(column.name(), new Fields())));
        }
        return fields;
    }

    private Fields path(ColumnDef declared) {
        ColumnDef column = declared.resolved();
        Type type = column.type();
        Object name = type(type);
        Fields path = new Fields().with("type", name).withIf(!column.nullable(), "required", true);
        Bounds.Range range = Bounds.range(column);
        if (range != null && name.equals("Number")) {
            path.with("min", range.minimum()).with("max", range.maximum());
        }
        ColumnDefault given = column.defaultValue();
        switch (type.kind()) {
            case INTEGER ->
                path.withIf(
                        module,
                        "validate",
                        new JsonText.Code("(value) => value === null || Number.isSafeInteger(value)"));
            case TEXT -> limitLength(path, type.sizes().get("length"));
            case ENUM -> path.with("enum", type.values());
            case SET ->
                path.withIf(
                        module, "match", new JsonText.Code("new RegExp(", JsonSchema.setPattern(type.values()), ")"));
            case MAP -> Members.of(type).stream().skip(1).forEach(value -> path.with("of", path(value)));
            case TIMESTAMP ->
                path.withIf(
                        module
                                && given != null
                                && NOW.matcher(String.valueOf(given.value())).matches(),
                        "default",
                        new JsonText.Code("Date.now"));
            default -> {}
        }
        Object value = Bounds.constantDefault(column);
        return path.with(
                        "default",
                        value instanceof BigDecimal number && !name.equals("Number") ? number.toPlainString() : value)
                .with("description", column.comment());
    }

    /** SQL counts characters. Mongoose's own limit counts an emoji twice, but is all that JSON can say. */
    private void limitLength(Fields path, @Nullable Long length) {
        if (length != null && module) {
            path.with("validate", new JsonText.Code("(value) => value === null || [...value].length <= ", length, ""));
        } else {
            path.with("maxLength", length);
        }
    }

    private Object type(Type type) {
        return switch (type.kind()) {
            case BOOLEAN -> "Boolean";
            case INTEGER, FLOAT -> "Number";
            case DECIMAL ->
                type.sizes().getOrDefault("digits", Long.MAX_VALUE) <= EXACT_DIGITS ? "Number" : "Decimal128";
            case BINARY -> "Buffer";
            case DATE, TIMESTAMP -> "Date";
            case MAP -> "Map";
            case UNKNOWN, NULL, ANY, UNION -> "Mixed";
            case ARRAY -> Members.of(type).stream().map(this::path).toList();
            case STRUCT -> {
                Fields fields = fields(Members.of(type), Map.of());
                yield module ? new JsonText.Code("new mongoose.Schema(", fields, ", { _id: false })") : fields;
            }
            default -> "String";
        };
    }
}
