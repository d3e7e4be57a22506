package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.ColumnDefault;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AlterColumn;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Identity;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.spi.Semantics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what is said of a column. The keys among it go to a list, as they may name columns that come later. */
final class ColumnReader {
    private final Context context;
    private final Rules rules;
    private final @Nullable KeyChanges keys;

    /** Takes where the keys go; null if they are passed over. */
    ColumnReader(Context context, @Nullable KeyChanges keys) {
        this.context = context;
        this.rules = context.rules;
        this.keys = keys;
    }

    ColumnDef define(ColumnDefinition definition) {
        return apply(definition, new ColumnDef(rules.lastStored(definition.name()), Type.UNKNOWN));
    }

    ColumnDef alter(AlterColumn action, ColumnDef start) {
        ColumnDef column = apply(action.column(), start);
        column = action.dropsDefault() ? defaulted(column, null) : column;
        if (action.dropsIdentity()) {
            column = column.with(ColumnDef.AUTOINCREMENT, null).with(ColumnDef.IDENTITY, null);
        }
        return action.dropsComputed() ? column.with(ColumnDef.GENERATED, null).with(ColumnDef.STORED, null) : column;
    }

    ColumnDef apply(ColumnDefinition said, ColumnDef start) {
        DataType type = said.type();
        ColumnDef column = type == null ? start : typed(start, type);
        Expression value = said.defaultValue();
        column = value == null ? column : defaulted(column, Constants.defaultOf(value));
        if (said.autoIncrement()) {
            Identity identity = said.identity();
            column = column.withNullable(false)
                    .with(ColumnDef.AUTOINCREMENT, true)
                    .with(
                            ColumnDef.IDENTITY,
                            identity == null ? null : identity == Identity.ALWAYS ? "always" : "by default");
        }
        column = said.notNull() || said.nullable() ? column.withNullable(said.nullable()) : column;
        column = derived(column, said);
        for (Attribute attribute : said.attributes()) {
            column = attributed(column, attribute);
        }
        column = said.comment() == null ? column : column.with(ColumnDef.COMMENT, said.comment());
        Map<String, String> properties = new LinkedHashMap<>();
        said.properties().forEach(property -> properties.put(property.key(), Options.value(property)));
        if (keys != null) {
            said.constraints().forEach(constraint -> keys.add(constraint, start.name()));
        }
        return properties.isEmpty() ? column : column.with("properties", properties);
    }

    private ColumnDef typed(ColumnDef start, DataType declared) {
        Type type = context.type(declared);
        ColumnDef column = start.withType(type).with("collation", null);
        if (type.spec().has("serial")) {
            column = column.withNullable(false).with(ColumnDef.AUTOINCREMENT, true);
        }
        if (type.spec().has("unique") && keys != null) {
            keys.add(new Key(Key.Kind.UNIQUE, "", List.of(new Key.Part(column.name()))), declared);
        }
        column = column.with(ColumnDef.UNSIGNED, type.isUnsigned() ? true : null);
        for (Clause clause : declared.clauses()) {
            column = flagged(column, clause);
        }
        return column;
    }

    /** Applies the words after a type's name, which may end with CHARACTER SET or COLLATE and their value. */
    private ColumnDef flagged(ColumnDef start, Clause clause) {
        List<String> words = List.of(Names.lower(clause.keywords()).split(" ", -1));
        ColumnDef column = words.contains("zerofill") ? start.with("zerofill", true) : start;
        for (int index = 0; index < words.size(); index++) {
            String option =
                    switch (words.get(index)) {
                        case "set", "charset" -> "charset";
                        case "collate" -> "collation";
                        default -> null;
                    };
            if (option != null) {
                // A value that is a keyword, such as BINARY, stands among the words.
                String value = ++index < words.size() ? words.get(index) : valueOf(clause);
                column = column.with(option, context.options.cased(option, value));
            } else if (words.get(index).equals("binary")) {
                column = column.with(ColumnDef.BINARY_COLLATION, true);
            }
        }
        return column;
    }

    private static String valueOf(Clause clause) {
        AstNode value = clause.values().isEmpty() ? null : clause.values().get(0);
        return value instanceof Name name ? name.dotted() : value instanceof StringLiteral text ? text.value() : "";
    }

    /** Where a default that draws on a sequence is what makes a column count, the two come and go together. */
    private ColumnDef defaulted(ColumnDef column, @Nullable ColumnDefault value) {
        if (!rules.has(Rule.SEQUENCE_FUNCTION) || column.has(ColumnDef.IDENTITY)) {
            return column.withDefault(value);
        }
        boolean counts = value != null
                && !value.constant()
                && Names.lower(String.valueOf(value.value())).startsWith(rules.value(Rule.SEQUENCE_FUNCTION) + "(");
        return column.withDefault(value).with(ColumnDef.AUTOINCREMENT, counts ? true : null);
    }

    /** Applies what computes a column, or the metadata that it holds. */
    private ColumnDef derived(ColumnDef start, ColumnDefinition said) {
        ColumnDef column = start;
        Expression computed = said.computed();
        if (computed != null) {
            column = column.with(ColumnDef.GENERATED, Constants.formula(computed, rules));
            column = said.stored() ? column.with(ColumnDef.STORED, true) : column;
            column = rules.has(Semantics.Trait.CONNECTOR_TABLES) ? column.withRole(Column.Role.VIRTUAL) : column;
        }
        if (said.metadata() != null) {
            column = column.with(ColumnDef.METADATA, said.metadata());
            column = said.virtual() ? column.withRole(Column.Role.VIRTUAL).with("virtual", true) : column;
        }
        return column;
    }

    private ColumnDef attributed(ColumnDef column, Attribute attribute) {
        return switch (attribute.name()) {
            case "VISIBLE" -> column.withRole(Column.Role.ORDINARY).with("invisible", null);
            case "INVISIBLE" -> column.withRole(Column.Role.HIDDEN).with("invisible", true);
            default -> {
                Map.Entry<String, Object> option = context.options.read(attribute);
                yield column.with(option.getKey(), option.getValue());
            }
        };
    }
}
