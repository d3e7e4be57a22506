package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads types, and the columns and fields that a list declares. */
final class DataTypes {
    /** After a type's first word, these start what is said of it and are no part of its name. */
    private static final Set<String> FLAGS = Set.of(
            "UNSIGNED",
            "SIGNED",
            "ZEROFILL",
            "CHARSET",
            "COLLATE",
            "ASCII",
            "UNICODE",
            "BYTE",
            "BINARY",
            "ARRAY",
            "MULTISET",
            "NOT",
            "NULL");

    private DataTypes() {}

    static DataType read(Reader r, SqlNode node) {
        Node rule = (Node) node;
        if (rule.childCount() == 1 && Shapes.isKeyword(rule.child(0))) {
            return named(r, node, rule.child(0).text().toLowerCase(Locale.ROOT), List.of());
        }
        return read(r, node, Items.flat(node), false);
    }

    /** Reads a type whose words stand among other things. */
    static DataType read(Reader r, SqlNode first, Items words) {
        return read(r, first, words, false);
    }

    static DataType named(Reader r, SqlNode node, String name, List<Clause> clauses) {
        return r.make.newDataType(node, name, List.of(), List.of(), List.of(), false, clauses, null);
    }

    static DataType collection(
            Reader r, SqlNode node, String name, DataType element, boolean notNull, List<Clause> clauses) {
        return r.withinHeight(
                r.make.newDataType(node, name, List.of(), List.of(element), List.of(), notNull, clauses, null));
    }

    private static DataType read(Reader r, SqlNode node, Items items, boolean notNull) {
        Items rest = items.cut(0, items.is("SETOF") ? 1 : 0);
        if (items.is(SqlRule.DATA_TYPE)) {
            return suffixed(r, node, items, notNull, rest);
        }
        List<String> words = new ArrayList<>(2);
        List<String> arguments = new ArrayList<>(0);
        List<DataType> elements = new ArrayList<>(0);
        List<OutputColumn> members = new ArrayList<>(0);
        Name typeName = null;
        int depth = 0;
        while (!items.isEmpty()) {
            String word = items.word();
            if (depth == 0
                    && !words.isEmpty()
                    && (FLAGS.contains(word) || items.slotIs(items.firstSlot() + 1, "SET"))) {
                break;
            }
            SqlNode item = items.next();
            if (word.equals("(") || word.equals("<") || word.equals(")") || word.equals(">")) {
                depth += word.equals("(") || word.equals("<") ? 1 : -1;
            } else if (item.rule() == SqlRule.DATA_TYPE) {
                elements.add(element(r, item, items));
            } else if (item.rule() == SqlRule.FIELD_DEFINITION) {
                members.add(column(r, item, Items.of(item).drop(":")));
            } else if (depth > 0 && !word.equals(",")) {
                arguments.add(Objects.requireNonNullElseGet(Constants.text(r, item), item::text));
            } else if (item.rule() == SqlRule.TYPE_NAME) {
                typeName = r.name(item);
                words.add(String.join(".", typeName.keys()));
            } else if (depth == 0 && !word.equals("<>")) {
                words.add(item.text().toLowerCase(Locale.ROOT));
            }
        }
        String name = words.size() == 1 ? words.get(0) : String.join(words.contains(".") ? "" : " ", words);
        return r.withinHeight(r.make.newDataType(
                node, name, arguments, elements, members, notNull, r.clauses(rest.addAll(items)), typeName));
    }

    private static DataType element(Reader r, SqlNode node, Items after) {
        boolean notNull = after.take("NOT", "NULL");
        after.take("NULL");
        return read(r, node, Items.flat(node), notNull);
    }

    /** {@code int[][]}, {@code int ARRAY[3]} or {@code INT NOT NULL MULTISET}. */
    private static DataType suffixed(Reader r, SqlNode node, Items items, boolean notNull, Items rest) {
        DataType type = element(r, items.next(), items);
        while (!items.isEmpty()) {
            String name = items.take("MULTISET") ? "multiset" : "array";
            boolean worded = name.equals("multiset") || items.take("ARRAY");
            List<String> size = List.of();
            if (items.take("[")) {
                size = items.is("]") ? size : List.of(items.next().text());
                items.take("]");
            } else if (!worded) {
                throw new Unmodelled();
            }
            boolean elementNotNull = items.take("NOT", "NULL");
            items.take("NULL");
            boolean last = items.isEmpty();
            type = r.withinHeight(r.make.newDataType(
                    node,
                    name,
                    size,
                    List.of(type),
                    List.of(),
                    last ? notNull : elementNotNull,
                    last ? r.clauses(rest) : List.of(),
                    null));
        }
        return type;
    }

    /** Reads one declared column or field from its own items. */
    static OutputColumn column(Reader r, SqlNode node, Items items) {
        Name name = Shapes.isName(items.peek()) ? r.name(items.next()) : null;
        if (items.isEmpty()) {
            return r.make.newOutputColumn(node, name, null, false, null, List.of());
        }
        DataType type = r.type(items);
        boolean notNull = items.pick(SqlRule.NOT_NULL_CONSTRAINT) != null || items.pick("NOT", "NULL");
        items.pick(SqlRule.NULL_CONSTRAINT);
        return r.make.newOutputColumn(node, name, type, notNull, comment(r, items), r.clauses(items));
    }

    /** Removes a {@code commentClause}, or COMMENT and its string, and gives the text. */
    static @Nullable String comment(Reader r, Items items) {
        SqlNode clause = items.pick(SqlRule.COMMENT_CLAUSE);
        return clause == null
                ? Constants.textAfter(r, items, "COMMENT")
                : Constants.text(Constants.next(r, Items.of(clause).drop("COMMENT", "=")));
    }

    /** Removes a {@code columnAliases}, and reads its columns. */
    static List<OutputColumn> aliases(Reader r, Items items) {
        SqlNode list = items.pick(SqlRule.COLUMN_ALIASES);
        return list == null ? List.of() : columns(r, Items.of(list), SqlRule.COLUMN_ALIAS);
    }

    /** Removes each name of a role with what is said of it, up to the comma or bracket that ends it, and reads them. */
    static List<OutputColumn> columns(Reader r, Items items, SqlRule role) {
        List<OutputColumn> columns = new ArrayList<>();
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode name = items.slot(slot);
            if (name != null && name.rule() == role) {
                int end = slot + 1;
                while (items.slot(end) != null && !items.slotIs(end, ",") && !items.slotIs(end, ")")) {
                    end = items.slotIs(end, "(") ? items.pastBrackets(end) : end + 1;
                }
                int last = Unmodelled.unless(items.slot(end - 1)).end();
                columns.add(r.through(name, last, column(r, name, items.cut(slot, end))));
            }
        }
        return columns;
    }
}
