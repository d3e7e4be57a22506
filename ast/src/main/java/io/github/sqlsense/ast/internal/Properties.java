package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;

/** Reads keys with their values. */
final class Properties {
    private Properties() {}

    /** Removes every {@code property}, and reads them. */
    static List<Property> all(Reader r, Items items) {
        return items.pickAll(SqlRule.PROPERTY, node -> read(r, node));
    }

    static Property read(Reader r, SqlNode node) {
        Items items = Items.of(node);
        String key = key(r, items.need(SqlRule.PROPERTY_KEY));
        SqlNode value = items.pick(SqlRule.PROPERTY_VALUE);
        Items values = value == null ? Items.none() : Items.of(value);
        if (value == null || values.isEmpty()) {
            return r.make.newProperty(node, key, null, null);
        }
        Expression expression = values.is(SqlRule.DATA_TYPE) ? null : Constants.next(r, values);
        if (expression == null || !values.isEmpty()) {
            return r.make.newProperty(node, key, value.text(), null);
        }
        String text = Constants.text(expression);
        return r.make.newProperty(node, key, text, text == null ? expression : null);
    }

    /** The decoded text of a {@code propertyKey}. */
    static String key(Reader r, SqlNode node) {
        Items items = Items.of(node);
        if (Shapes.isString(items.peek())) {
            return Constants.joinStrings(r, items);
        }
        Name key = r.name(node);
        return key.isQuoted(0) ? key.dotted() : key.dotted().strip();
    }
}
