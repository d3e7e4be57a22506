package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Lays out operators and {@code CASE}. A line that is continued starts with its operator. */
final class ExpressionLayout {
    /** Where a condition starts a line of its own, so that its operators can stand under its first operand. */
    private static final Set<SqlRule> CONDITION_HOLDERS = EnumSet.of(
            SqlRule.WHERE_CLAUSE,
            SqlRule.HAVING_CLAUSE,
            SqlRule.QUALIFY_CLAUSE,
            SqlRule.JOIN_CONDITION,
            SqlRule.BRACKETED_EXPRESSION,
            SqlRule.CHECK_CONSTRAINT);

    private ExpressionLayout() {}

    static boolean isLogic(Item item) {
        SqlRule rule = Nodes.unwrapped(item.node()).rule();
        return rule == SqlRule.AND_EXPRESSION || rule == SqlRule.OR_EXPRESSION;
    }

    static void logic(SqlNode chain, Plan plan) {
        operands(chain, When.WITH_GROUP, standsAlone(chain) ? 0 : 1, plan);
    }

    static void arithmetic(SqlNode chain, Plan plan) {
        long operands =
                chain.children().stream().filter(child -> !isOperator(child)).count();
        operands(chain, operands > 2 ? When.WITH_GROUP : When.IF_NEEDED, isBracketed(chain) ? 0 : 1, plan);
    }

    private static void operands(SqlNode chain, When when, int levels, Plan plan) {
        List<SqlNode> children = chain.children();
        for (int index = 0; index < children.size(); index++) {
            if (index > 0 && isOperator(children.get(index)) && !isOperator(children.get(index - 1))) {
                boolean hugs = when == When.IF_NEEDED
                        && children.get(children.size() - 1).rule() == SqlRule.SUBQUERY;
                if (!hugs) {
                    plan.lineBreak(when, levels);
                }
            }
            if (children.get(index).rule() == SqlRule.TOKEN
                    && children.get(index).name().equals("(")) {
                // The rest is one operand that the grammar spells in place, as in = ANY (a, b).
                List<Item> items = Item.within(chain);
                int start = children.get(index).start();
                plan.add(items.stream()
                        .filter(item -> item.node().start() >= start)
                        .toList());
                return;
            }
            plan.add(Item.of(children.get(index)));
        }
    }

    private static boolean isOperator(SqlNode child) {
        return child.rule() == SqlRule.TOKEN;
    }

    private static boolean standsAlone(SqlNode chain) {
        SqlNode owner = Nodes.owner(chain);
        return owner.rule() == SqlRule.EXPRESSION
                && CONDITION_HOLDERS.contains(Nodes.owner(owner).rule());
    }

    private static boolean isBracketed(SqlNode chain) {
        SqlNode owner = Nodes.owner(chain);
        return owner.rule() == SqlRule.EXPRESSION && Nodes.owner(owner).rule() == SqlRule.BRACKETED_EXPRESSION;
    }

    /** A list or a subquery stays on the line of its IN. */
    static void predicate(List<Item> items, Plan plan) {
        Item last = items.get(items.size() - 1);
        if (last.isBrackets() || last.rule() == SqlRule.SUBQUERY || last.isKeyword()) {
            plan.add(items);
        } else {
            ClauseLayout.phrases(items, plan);
        }
    }

    /** With more than one WHEN, each has a line of its own. */
    static void choice(List<Item> items, Plan plan) {
        When when = items.stream().filter(item -> item.is("WHEN")).count() > 1 ? When.ALWAYS : When.WITH_GROUP;
        List<List<Item>> arms = Item.split(items, index -> {
            Item item = items.get(index);
            return item.is("WHEN") || item.is("ELSE") || item.is("END");
        });
        plan.add(arms.get(0));
        for (List<Item> arm : arms.subList(1, arms.size())) {
            plan.lineBreak(when, arm.get(0).is("END") ? 0 : 1);
            plan.group(() -> {
                for (Item item : arm) {
                    if (item.is("THEN")) {
                        plan.lineBreak(When.WITH_GROUP, 1);
                    }
                    plan.add(item);
                }
            });
        }
    }
}
