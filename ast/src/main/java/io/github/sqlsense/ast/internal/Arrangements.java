package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.GroupingType;
import io.github.sqlsense.ast.Limit;
import io.github.sqlsense.ast.NullOrder;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what sorts, groups and limits rows. */
final class Arrangements {
    private Arrangements() {}

    /** Removes the first {@code orderByClause}, and reads its keys. */
    static List<SortItem> orderBy(Reader r, Items items) {
        SqlNode clause = items.pick(SqlRule.ORDER_BY_CLAUSE);
        return clause == null ? List.of() : sortItems(r, clause);
    }

    /** The keys of an {@code orderByClause}, of which those of DISTRIBUTE BY and CLUSTER BY have no direction. */
    static List<SortItem> sortItems(Reader r, SqlNode clause) {
        Items items = Items.of(clause);
        return items.has(SqlRule.SORT_ITEM)
                ? items.pickAll(SqlRule.SORT_ITEM, item -> sortItem(r, item))
                : items.pickAll(
                        SqlRule.EXPRESSION, key -> r.make.newSortItem(key, r.expression(key), false, null, List.of()));
    }

    static SortItem sortItem(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Expression key = Constants.next(r, items);
        boolean descending = !items.take("ASC") && items.take("DESC");
        NullOrder nulls = items.isEmpty()
                ? null
                : items.pick("NULLS", "FIRST") ? NullOrder.FIRST : items.pick("NULLS", "LAST") ? NullOrder.LAST : null;
        return r.make.newSortItem(node, key, descending, nulls, r.clauses(items));
    }

    /** Removes a {@code limitClause}, and reads it. */
    static @Nullable Limit limit(Reader r, Items outer) {
        SqlNode node = outer.pick(SqlRule.LIMIT_CLAUSE);
        if (node == null) {
            return null;
        }
        Expression count = null;
        Expression offset = null;
        boolean withTies = false;
        boolean skipping = false;
        SqlNode fetch = null;
        for (Items items = Items.of(node); !items.isEmpty(); ) {
            if (Constants.startsAt(items, items.firstSlot()) || items.is("ALL") || Shapes.isName(items.peek())) {
                Expression value = Constants.next(r, items);
                offset = skipping ? value : offset;
                count = skipping ? count : value;
                skipping = false;
            } else {
                SqlNode word = items.next();
                skipping = word.name().equals("OFFSET");
                withTies |= word.name().equals("TIES");
                fetch = word.name().equals("FIRST") || word.name().equals("NEXT") ? word : fetch;
                // In "LIMIT 5, 10" the first number is the offset.
                offset = word.name().equals(",") ? count : offset;
            }
        }
        if (count == null && fetch != null) {
            count = r.make.spanning(
                    fetch.end(), fetch.end(), r.make.newNumberLiteral(fetch, "1", NumberForm.INTEGER, null, null));
        }
        return r.make.newLimit(node, count, offset, withTies);
    }

    /** Removes a {@code groupByClause}, and reads it. */
    static @Nullable GroupBy groupBy(Reader r, Items outer) {
        SqlNode node = outer.pick(SqlRule.GROUP_BY_CLAUSE);
        if (node == null) {
            return null;
        }
        Items items = Items.of(node);
        if (!items.take("GROUP", "BY")) {
            items.take(items.word());
        }
        boolean distinct = items.take("DISTINCT");
        if (items.is("ALL") && items.slot(items.firstSlot() + 1) != null && !items.slotIs(items.firstSlot() + 1, ",")) {
            items.next();
        }
        List<Expression> keys = keys(r, items);
        if (items.take("WITH")) {
            SqlNode word = items.next();
            Expression all = r.make.newGroupingSet(word, GroupingType.valueOf(word.name()), keys);
            keys = new ArrayList<>(List.of(all));
            keys.addAll(keys(r, items));
        }
        return r.make.newGroupBy(node, distinct, keys);
    }

    /** Reads keys up to a closing bracket, a WITH or the end. */
    private static List<Expression> keys(Reader r, Items items) {
        List<Expression> keys = new ArrayList<>();
        while (!items.isEmpty() && !items.is(")") && !items.is("WITH")) {
            if (!items.take(",") && !items.take("ASC") && !items.take("DESC")) {
                keys.add(key(r, items));
            }
        }
        return keys;
    }

    private static Expression key(Reader r, Items items) {
        SqlNode first = Unmodelled.unless(items.peek());
        GroupingType type = items.take("GROUPING", "SETS")
                ? GroupingType.SETS
                : items.take("ROLLUP") ? GroupingType.ROLLUP : items.take("CUBE") ? GroupingType.CUBE : null;
        if (!items.take("(")) {
            return Constants.next(r, items);
        }
        List<Expression> members = keys(r, items);
        return r.through(
                first,
                items.next().end(),
                type == null ? r.make.newRow(first, members) : r.make.newGroupingSet(first, type, members));
    }
}
