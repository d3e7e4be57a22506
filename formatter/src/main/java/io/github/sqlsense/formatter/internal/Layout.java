package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;

/** Chooses the layout of an item. A node that has none of its own is read as clauses, and those as phrases. */
final class Layout {
    private Layout() {}

    static void of(Item item, Plan plan) {
        if (item.isBrackets()) {
            ListLayout.brackets(item, plan);
            return;
        }
        SqlNode node = item.node();
        if (node.children().size() == 1 && node.children().get(0).rule() != SqlRule.OTHER) {
            plan.add(Item.of(node.children().get(0)));
            return;
        }
        switch (node.rule()) {
            case OR_EXPRESSION, AND_EXPRESSION -> ExpressionLayout.logic(node, plan);
            case BINARY_EXPRESSION, COMPARISON -> ExpressionLayout.arithmetic(node, plan);
            default -> of(node.rule(), Item.within(node), plan);
        }
    }

    private static void of(SqlRule rule, List<Item> items, Plan plan) {
        switch (rule) {
            case CASE_EXPRESSION -> ExpressionLayout.choice(items, plan);
            case PREDICATE -> ExpressionLayout.predicate(items, plan);
            case WHERE_CLAUSE, HAVING_CLAUSE, QUALIFY_CLAUSE -> QueryLayout.filter(items, plan);
            case TABLE_REFERENCE -> QueryLayout.joins(items, plan);
            case JOIN_CLAUSE -> QueryLayout.join(items, plan);
            case MERGE_ACTION -> QueryLayout.mergeAction(items, plan);
            case WITH_CLAUSE -> ListLayout.elements(items, When.ALWAYS, 0, plan);
            case PROGRAM,
                    OTHER,
                    EXPRESSION,
                    NOT_EXPRESSION,
                    UNARY_EXPRESSION,
                    FUNCTION_CALL,
                    CAST_EXPRESSION,
                    OVER_CLAUSE,
                    LAMBDA,
                    LITERAL,
                    DATA_TYPE,
                    SELECT_ITEM,
                    SORT_ITEM,
                    ASSIGNMENT,
                    COMMON_TABLE_EXPRESSION,
                    TABLE_SOURCE,
                    TARGET_TABLE -> plan.add(items);
            default -> BlockLayout.steps(rule, items, plan);
        }
    }
}
