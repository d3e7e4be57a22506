package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Attribute;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what keywords say of a table, a column or a key. */
final class Attributes {
    private static final Set<String> LEADING = Set.of("DEFAULT", "SET", "WITH");

    /** The names of two words. Any other has one. */
    private static final Set<String> PHRASES = Set.of(
            "ACCESS METHOD",
            "CACHED IN",
            "CHAR SET",
            "CHARACTER SET",
            "CLUSTER BY",
            "CLUSTERED BY",
            "DATA DIRECTORY",
            "INDEX DIRECTORY",
            "NON UNIQUE",
            "NOT SECONDARY",
            "ON COMMIT",
            "ON UPDATE",
            "ROW FORMAT",
            "SKEWED BY",
            "SORT BY",
            "START TRANSACTION",
            "STORED AS",
            "STORED BY");

    private static final Map<String, String> SYNONYMS = Map.of(
            "CHAR SET",
            "CHARACTER SET",
            "CHARSET",
            "CHARACTER SET",
            "COLLATION",
            "COLLATE",
            "DISTRIBUTION",
            "DISTRIBUTED");

    private Attributes() {}

    /**
     * Reads some items as one attribute.
     *
     * @param serde takes the properties in its value; null to leave them among its parts
     */
    static Attribute read(Reader r, Items items, @Nullable List<Property> serde) {
        List<SqlNode> tokens = new ArrayList<>();
        SqlNode first = Unmodelled.unless(items.peek());
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            tokens.addAll(item == null ? List.of() : item.findAll(SqlRule.TOKEN));
        }
        int at = tokens.size() > 1 && LEADING.contains(word(tokens, 0)) ? 1 : 0;
        String name = word(tokens, at++);
        if (PHRASES.contains(name + " " + word(tokens, at))) {
            name += " " + word(tokens, at++);
        }
        at += word(tokens, at).equals("=") || word(tokens, at).equals(":=") ? 1 : 0;
        List<SqlNode> value = tokens.subList(Math.min(at, tokens.size()), tokens.size());
        int end = Definitions.end(items);
        List<AstNode> parts = new ArrayList<>();
        for (Clause clause : value.size() > 1 ? r.clauses(items) : List.<Clause>of()) {
            for (AstNode part : clause.values()) {
                if (serde != null && part instanceof Property property) {
                    serde.add(property);
                } else {
                    parts.add(part);
                }
            }
        }
        boolean numeric = value.size() == 1 && value.get(0).tokenKind() == TokenKind.NUMBER;
        return r.through(
                first,
                end,
                r.make.newAttribute(
                        first, SYNONYMS.getOrDefault(name, name), text(r, value), parts, numeric, words(r, value)));
    }

    private static String word(List<SqlNode> tokens, int index) {
        return index < tokens.size() ? tokens.get(index).text().toUpperCase(Locale.ROOT) : "";
    }

    private static @Nullable String text(Reader r, List<SqlNode> value) {
        if (value.isEmpty()) {
            return null;
        } else if (Lists.all(value, Shapes::isString)) {
            Items strings = Items.none();
            value.forEach(strings::add);
            return Constants.joinStrings(r, strings);
        }
        return value.size() == 1 ? decoded(r, value.get(0)) : Wording.of(value);
    }

    private static String decoded(Reader r, SqlNode token) {
        return token.tokenKind() == TokenKind.QUOTED_IDENTIFIER || Shapes.isString(token)
                ? r.name(token).last()
                : token.text();
    }

    private static List<String> words(Reader r, List<SqlNode> value) {
        List<String> words = new ArrayList<>();
        for (int index = 0; index < value.size(); index++) {
            SqlNode token = value.get(index);
            String mark = index == 0 ? "(" : index == value.size() - 1 ? ")" : ",";
            if (index % 2 == 0 ? !Shapes.isToken(token, mark) : token.tokenKind() == TokenKind.PUNCTUATION) {
                return List.of();
            } else if (index % 2 == 1) {
                words.add(decoded(r, token));
            }
        }
        return words;
    }

    /** The name or string that a value starts with, as in {@code STORED BY 'a.Handler' WITH SERDEPROPERTIES (…)}. */
    static @Nullable String firstValue(Attribute attribute) {
        AstNode first = attribute.parts().isEmpty() ? null : attribute.parts().get(0);
        return first instanceof Name name
                ? name.dotted()
                : first instanceof StringLiteral string ? string.value() : attribute.value();
    }
}
