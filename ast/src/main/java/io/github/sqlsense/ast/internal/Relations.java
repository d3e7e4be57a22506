package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinType;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.LateralView;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.TableArgument;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads FROM, and how its items are joined. {@link Sources} reads the items, and {@link Reshapings} the pivots. */
final class Relations {
    private Relations() {}

    /** Removes a {@code fromClause}, and reads its items. */
    static List<Relation> from(Reader r, Items outer) {
        SqlNode clause = outer.pick(SqlRule.FROM_CLAUSE);
        if (clause == null) {
            return List.of();
        }
        Items items = Items.of(clause);
        if (items.slotIs(1, "DUAL")) {
            SqlNode word = Unmodelled.unless(items.slot(1));
            Name dummy = Names.read(r, word, SqlRule.TABLE_NAME);
            return List.of(r.make.newNamedTable(
                    word, dummy, false, List.of(), null, null, List.of(), List.of(), List.of(), null, List.of()));
        }
        return items.pickAll(SqlRule.TABLE_REFERENCE, item -> read(r, item));
    }

    /** Reads a {@code tableReference}, a {@code tableSource} or a {@code targetTable}. */
    static Relation read(Reader r, SqlNode node) {
        return r.guarded(node, Relation.class, Relations::joined);
    }

    private static Relation joined(Reader r, SqlNode node) {
        Node rule = (Node) node;
        SqlNode source = rule.rule() == SqlRule.TABLE_REFERENCE
                        && rule.childCount() == 1
                        && rule.child(0).rule() == SqlRule.TABLE_SOURCE
                ? rule.child(0)
                : node;
        Items items = Items.of(source);
        int slot = source.rule() == SqlRule.TABLE_REFERENCE ? items.find(SqlRule.TABLE_SOURCE) : -1;
        if (slot >= 0) {
            // Grammars put a sample or a hint either in the source or after it.
            source = Unmodelled.unless(items.remove(slot));
            items = items.isEmpty()
                    ? Items.of(source)
                    : items.cut(0, slot).addAll(Items.of(source)).addAll(items);
        }
        int end = items.firstSlot();
        while (end < items.slots() && !isStep(items, end)) {
            end++;
        }
        if (end == items.slots()) {
            return Sources.read(r, source, items);
        }
        int last = Unmodelled.unless(items.slot(end - 1)).end();
        Relation first = Sources.read(r, source, items.cut(0, end));
        List<RelationStep> steps = new ArrayList<>();
        while (!items.isEmpty()) {
            SqlNode join = items.take(SqlRule.JOIN_CLAUSE);
            if (join == null) {
                steps.add(step(r, items));
            } else {
                join(r, join, steps);
            }
        }
        return chain(r, node, first.end() > last ? r.through(source, last, first) : first, steps);
    }

    private static boolean isStep(Items items, int slot) {
        SqlNode item = items.slot(slot);
        return item != null
                && switch (item.rule()) {
                    case JOIN_CLAUSE, LATERAL_VIEW, PIVOT_CLAUSE, UNPIVOT_CLAUSE, MATCH_RECOGNIZE -> true;
                    default -> items.slotIs(slot, "BIN", "BY");
                };
    }

    private static Relation chain(Reader r, SqlNode node, Relation first, List<RelationStep> steps) {
        return r.make.newJoinedTables(node, first, steps, List.of(), null, List.of());
    }

    /** Takes one step from the front. */
    static RelationStep step(Reader r, Items items) {
        if (items.is("TABLESAMPLE")) {
            return Unmodelled.unless(Sources.sample(r, items));
        } else if (items.is(SqlRule.TOKEN)) {
            SqlNode rule = Unmodelled.unless(Unmodelled.unless(items.peek()).parent());
            while (items.peek() instanceof Node next && next.end() <= rule.end()) {
                items.next();
            }
            return Others.read(r, rule);
        }
        return r.guarded(items.next(), RelationStep.class, Relations::stepByRule);
    }

    private static RelationStep stepByRule(Reader r, SqlNode node) {
        return switch (node.rule()) {
            case JOIN_CLAUSE -> join(r, node, Items.of(node), null);
            case LATERAL_VIEW -> Reshapings.lateralView(r, node);
            case PIVOT_CLAUSE -> Reshapings.pivot(r, node);
            case UNPIVOT_CLAUSE -> Reshapings.unpivot(r, node);
            case MATCH_RECOGNIZE -> Reshapings.matchRecognize(r, node);
            default -> throw new Unmodelled();
        };
    }

    /** Adds a join. Where a grammar nests {@code a JOIN b JOIN c} to the right for want of an ON, it is made flat. */
    private static void join(Reader r, SqlNode first, List<RelationStep> steps) {
        Deque<SqlNode> todo = new ArrayDeque<>(2);
        todo.push(first);
        while (!todo.isEmpty()) {
            SqlNode node = todo.pop();
            Items items = Items.of(node);
            SqlNode right = items.has(SqlRule.JOIN_CONDITION) ? null : items.slot(items.find(SqlRule.TABLE_REFERENCE));
            List<SqlNode> later = right == null ? List.of() : right.parts(SqlRule.JOIN_CLAUSE);
            if (right == null || later.isEmpty() || right.parts().size() != later.size() + 1) {
                steps.add(join(r, node, items, null));
            } else {
                SqlNode source = right.parts().get(0);
                items.pick(SqlRule.TABLE_REFERENCE);
                steps.add(r.through(node, source.end(), join(r, node, items, read(r, source))));
                for (int index = later.size() - 1; index >= 0; index--) {
                    todo.push(later.get(index));
                }
            }
        }
    }

    private static Join join(Reader r, SqlNode node, Items items, @Nullable Relation known) {
        Relation right = known != null
                ? known
                : read(r, items.need(items.has(SqlRule.TABLE_SOURCE) ? SqlRule.TABLE_SOURCE : SqlRule.TABLE_REFERENCE));
        SqlNode condition = items.pick(SqlRule.JOIN_CONDITION);
        boolean natural = items.take("NATURAL");
        JoinType type = type(items);
        Items criteria = condition == null ? Items.none() : Items.of(condition);
        SqlNode on = criteria.pick(SqlRule.EXPRESSION);
        return r.make.newJoin(
                node,
                type,
                natural,
                right,
                on == null ? null : r.expression(on),
                r.columnList(criteria),
                r.name(criteria, SqlRule.TABLE_ALIAS),
                Hints.pick(r, items),
                r.clauses(items));
    }

    private static JoinType type(Items items) {
        boolean right = items.take("RIGHT");
        JoinType type = right
                ? JoinType.RIGHT
                : items.take("LEFT")
                        ? JoinType.LEFT
                        : items.take("FULL") ? JoinType.FULL : items.take("CROSS") ? JoinType.CROSS : JoinType.INNER;
        if (items.take("SEMI")) {
            type = right ? JoinType.RIGHT_SEMI : JoinType.LEFT_SEMI;
        } else if (items.take("ANTI")) {
            type = right ? JoinType.RIGHT_ANTI : JoinType.LEFT_ANTI;
        }
        items.take(items.is("INNER") ? "INNER" : "OUTER");
        return items.pick("JOIN") || items.is("STRAIGHT_JOIN") ? type : JoinType.CROSS;
    }

    /** Makes one relation of several that commas separate. */
    static Relation listed(Reader r, List<Relation> all, List<RelationStep> more) {
        Relation first = all.get(0);
        if (all.size() == 1 && more.isEmpty()) {
            return first;
        }
        List<RelationStep> steps = new ArrayList<>();
        if (first instanceof JoinedTables joined
                && joined.alias() == null
                && joined.clauses().isEmpty()) {
            first = joined.first();
            steps.addAll(joined.steps());
        }
        for (Relation next : all.subList(1, all.size())) {
            steps.add(r.make.newJoin(
                    next.syntax(), JoinType.COMMA, false, next, null, List.of(), null, List.of(), List.of()));
        }
        steps.addAll(more);
        return chain(r, first.syntax(), first, steps);
    }

    /** Joins to FROM the lateral views that a grammar puts after it. */
    static List<Relation> withViews(Reader r, List<Relation> from, Items items) {
        if (!items.has(SqlRule.LATERAL_VIEW) && !items.has(SqlRule.JOIN_CLAUSE)) {
            return from;
        }
        List<RelationStep> views =
                new ArrayList<>(items.pickAll(SqlRule.LATERAL_VIEW, view -> Reshapings.lateralView(r, view)));
        views.addAll(items.pickAll(SqlRule.JOIN_CLAUSE, join -> stepByRule(r, join)));
        if (!from.isEmpty()) {
            return List.of(listed(r, from, views));
        }
        RelationStep first = views.remove(0);
        Relation source = first instanceof LateralView view
                ? r.make.newTableFunction(
                        view.syntax(),
                        true,
                        List.of(view.call()),
                        List.of(),
                        false,
                        null,
                        List.of(),
                        view.alias(),
                        view.columnAliases())
                : ((Join) first).right();
        return List.of(listed(r, List.of(source), views));
    }

    /** Reads a {@code tableArgument}. */
    static TableArgument argument(Reader r, SqlNode node) {
        Items items = Items.of(node).drop("TABLE");
        List<Expression> partitionBy = Windows.partitionBy(r, items);
        if (items.pick("PARTITION", "BY") || items.pick("DISTRIBUTE", "BY")) {
            partitionBy = r.expressions(items);
        }
        List<SortItem> orderBy = items.pick("ORDER", "BY") || items.pick("SORT", "BY")
                ? items.pickAll(SqlRule.SORT_ITEM, item -> Arrangements.sortItem(r, item))
                : Arrangements.orderBy(r, items);
        int rest = Math.max(items.find("WITH", "SINGLE"), Math.max(items.find("PRUNE"), items.find("KEEP")));
        List<Clause> clauses = rest < 0 ? List.of() : r.clauses(items.cut(rest, items.slots()));
        return r.make.newTableArgument(node, Sources.read(r, node, items), partitionBy, orderBy, clauses);
    }
}
