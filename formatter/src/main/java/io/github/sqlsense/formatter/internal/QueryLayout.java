package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Lays out conditions, joins and the actions of {@code MERGE}. */
final class QueryLayout {
    private static final Set<SqlRule> JOINED = EnumSet.of(
            SqlRule.JOIN_CLAUSE,
            SqlRule.LATERAL_VIEW,
            SqlRule.PIVOT_CLAUSE,
            SqlRule.UNPIVOT_CLAUSE,
            SqlRule.MATCH_RECOGNIZE);

    private QueryLayout() {}

    /** Several conditions go under the keyword, and a single one stays beside it. */
    static void filter(List<Item> items, Plan plan) {
        for (Item item : items) {
            if (ExpressionLayout.isLogic(item)) {
                plan.lineBreak(When.WITH_GROUP, 1);
            }
            plan.add(item);
        }
    }

    static void joins(List<Item> items, Plan plan) {
        for (Item item : items) {
            if (JOINED.contains(item.rule())) {
                plan.lineBreak(When.ALWAYS, 0);
            }
            plan.add(item);
        }
    }

    static void join(List<Item> items, Plan plan) {
        for (Item item : items) {
            if (item.rule() == SqlRule.JOIN_CONDITION) {
                plan.hangingGroup(() -> {
                    plan.lineBreak(When.WITH_GROUP, 1);
                    plan.add(item);
                });
            } else {
                plan.add(item);
            }
        }
    }

    static void mergeAction(List<Item> items, Plan plan) {
        int action = Item.find(items, item -> item.is("THEN")) + 1;
        plan.add(items.subList(0, action));
        plan.lineBreak(When.WITH_GROUP, 1);
        plan.group(() -> ClauseLayout.clauses(SqlRule.MERGE_ACTION, items.subList(action, items.size()), plan));
    }
}
