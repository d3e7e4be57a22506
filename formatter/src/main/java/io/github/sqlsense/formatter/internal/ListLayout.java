package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Lays out brackets and lists: on one line if they fit, or else with a line for each element. */
final class ListLayout {
    /** Many of these share a line. */
    private static final Set<SqlRule> SHORT_ELEMENTS =
            EnumSet.of(SqlRule.LITERAL, SqlRule.COLUMN_NAME, SqlRule.COLUMN_ALIAS, SqlRule.PARAMETER);

    private static final Set<SqlRule> TABLE_DEFINITIONS =
            EnumSet.of(SqlRule.CREATE_TABLE, SqlRule.CREATE_VIEW, SqlRule.TABLE_OPTION);

    private static final int MANY_ARGUMENTS = 10;

    private ListLayout() {}

    static void brackets(Item brackets, Plan plan) {
        List<Item> content = brackets.inside().subList(0, brackets.inside().size() - 1);
        SqlRule owner = Nodes.owner(brackets.node()).rule();
        When when = isAlwaysOpen(owner, content) ? When.ALWAYS : When.WITH_GROUP;
        plan.add(Item.of(brackets.node()));
        if (!content.isEmpty()) {
            plan.lineBreak(when, 1);
            if (ClauseLayout.hasClauses(owner, content)) {
                plan.group(() -> BlockLayout.steps(owner, content, plan));
            } else {
                elements(content, areShort(owner, content) ? When.IF_NEEDED : when, 1, plan);
            }
            plan.lineBreak(when, 0);
        }
        plan.add(brackets.inside().get(content.size()));
    }

    /** Elements with commas between them. */
    static void elements(List<Item> items, When when, int levels, Plan plan) {
        for (List<Item> part : Item.split(
                items, index -> items.get(index).is(",") || items.get(index - 1).is(","))) {
            if (part.get(0).is(",")) {
                plan.comma(part.get(0), when, levels);
            } else if (part.size() == 1) {
                plan.add(part);
            } else {
                plan.group(() -> ClauseLayout.phrases(part, plan));
            }
        }
    }

    static boolean hasComma(List<Item> items) {
        return Item.find(items, item -> item.is(",")) >= 0;
    }

    private static boolean isAlwaysOpen(SqlRule owner, List<Item> content) {
        if (owner == SqlRule.COMMON_TABLE_EXPRESSION) {
            return true;
        }
        return TABLE_DEFINITIONS.contains(owner)
                && hasComma(content)
                && content.stream()
                        .anyMatch(item -> item.rule() == SqlRule.COLUMN_DEFINITION || item.rule() == SqlRule.PROPERTY);
    }

    /** The arguments of a call differ in meaning, so unless they are many, each has a line of its own. */
    private static boolean areShort(SqlRule owner, List<Item> content) {
        return (owner != SqlRule.FUNCTION_CALL || content.size() > 2 * MANY_ARGUMENTS)
                && content.stream().allMatch(item -> item.is(",") || isShort(item.node()));
    }

    private static boolean isShort(SqlNode element) {
        SqlNode node = element;
        while (!SHORT_ELEMENTS.contains(node.rule())
                && (node.children().size() == 1 || node.rule() == SqlRule.UNARY_EXPRESSION)) {
            node = node.children().get(node.children().size() - 1);
        }
        return SHORT_ELEMENTS.contains(node.rule());
    }
}
