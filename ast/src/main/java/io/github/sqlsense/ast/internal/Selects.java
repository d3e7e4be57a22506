package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Hint;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Transform;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads one SELECT. */
final class Selects {
    private Selects() {}

    /**
     * Reads a SELECT from its items. {@code outerFrom} is the FROM of one that has it in front, outside its own rule.
     */
    static Select read(Reader r, SqlNode node, Items items, List<Relation> outerFrom) {
        SqlNode head = items.pick(SqlRule.SELECT_CLAUSE);
        Items list = head == null ? Items.none() : Items.of(head);
        List<Hint> hints = head == null ? List.of() : Hints.ofStatement(r, head, list);
        List<SelectItem> results =
                head == null ? everything(r, node) : list.pickAll(SqlRule.SELECT_ITEM, item -> item(r, item));
        list.take("SELECT");
        boolean distinct = false;
        List<Expression> distinctOn = List.of();
        Transform transform = null;
        if (!list.drop(",").isEmpty()) {
            distinct = list.pick("DISTINCT") || list.pick("DISTINCTROW");
            distinctOn = list.pick("ON") ? r.expressions(list) : distinctOn;
            SqlNode script = list.drop("ALL").pick(SqlRule.TRANSFORM_CLAUSE);
            transform = script == null ? null : transform(r, script);
        }
        int into = items.find(SqlRule.INTO_CLAUSE);
        if (into >= 0 && Objects.equals(items.slot(into), r.hoistedInto)) {
            items.remove(into);
            r.hoistedInto = null;
        }
        List<Relation> from = Relations.withViews(r, outerFrom.isEmpty() ? Relations.from(r, items) : outerFrom, items);
        SqlNode filter = items.slot(items.find(SqlRule.WHERE_CLAUSE));
        if (filter != null && ((Node) filter).childCount() > 2) {
            hints = new ArrayList<>(hints);
            hints.addAll(Hints.pick(r, Items.of(filter)));
        }
        Expression where = r.condition(items, SqlRule.WHERE_CLAUSE);
        GroupBy groupBy = Arrangements.groupBy(r, items);
        Expression having = r.condition(items, SqlRule.HAVING_CLAUSE);
        List<Window> windows = Windows.defined(r, items);
        Expression qualify = r.condition(items, SqlRule.QUALIFY_CLAUSE);
        List<Clause> clauses = r.clauses(list.isEmpty() ? items : list.addApart(items));
        return r.make.newSelect(
                node,
                hints,
                distinct,
                distinctOn,
                results,
                transform,
                from,
                where,
                groupBy,
                having,
                windows,
                qualify,
                clauses);
    }

    /** FROM without SELECT gives every column. */
    private static List<SelectItem> everything(Reader r, SqlNode node) {
        Star star = r.make.spanning(node.end(), node.end(), r.make.newStar(node, null, null, List.of()));
        return List.of(r.make.spanning(node.end(), node.end(), r.make.newSelectItem(node, star, null, List.of())));
    }

    /** Reads a {@code selectItem}, or a {@code pivotValue} of PIVOT, which has its shape. */
    static SelectItem item(Reader r, SqlNode node) {
        if (((Node) node).childCount() == 1) {
            return r.make.newSelectItem(node, r.expression(((Node) node).child(0)), null, List.of());
        }
        Items items = Items.of(node);
        SqlNode first = items.next();
        Expression value = r.expression(first);
        SqlNode fields = items.pick(SqlRule.ALL_FIELDS);
        if (fields != null) {
            items = Items.of(fields);
            value = r.through(
                    first, Unmodelled.unless(items.slot(1)).end(), r.make.newStar(fields, null, value, List.of()));
        }
        return r.make.newSelectItem(node, value, r.name(items, SqlRule.COLUMN_ALIAS), DataTypes.aliases(r, items));
    }

    private static Transform transform(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.take("SELECT");
        items.next();
        List<Expression> inputs = new ArrayList<>();
        while (Shapes.isExpression(items.peek()) || items.is("(") || items.is(",")) {
            SqlNode item = items.next();
            if (item.rule() != SqlRule.TOKEN) {
                inputs.add(r.expression(item));
            }
        }
        int using = items.find("USING");
        String command = Unmodelled.unless(Constants.textAfter(r, items, "USING"));
        int end = using;
        while (end < items.slots() && !items.slotIs(end, "ROW") && !items.slotIs(end, "RECORDREADER")) {
            end++;
        }
        List<OutputColumn> outputs = DataTypes.columns(r, items.cut(using, end), SqlRule.COLUMN_ALIAS);
        return r.make.newTransform(node, inputs, command, outputs, r.clauses(items));
    }

    /** Removes a {@code returningClause}, and reads its list. What else it says joins the statement's items. */
    static List<SelectItem> returning(Reader r, Items outer) {
        SqlNode clause = outer.pick(SqlRule.RETURNING_CLAUSE);
        if (clause == null) {
            return List.of();
        }
        Items items = Items.of(clause).drop("RETURNING");
        List<SelectItem> results = items.pickAll(SqlRule.SELECT_ITEM, item -> item(r, item));
        outer.addAll(items);
        return results;
    }
}
