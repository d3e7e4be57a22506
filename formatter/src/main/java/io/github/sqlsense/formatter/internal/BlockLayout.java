package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;

/** Lays out the statements inside another: each on a line of its own, indented from the words around them. */
final class BlockLayout {
    private BlockLayout() {}

    /** The items of any node, which need hold no statements. */
    static void steps(SqlRule owner, List<Item> items, Plan plan) {
        if (Item.find(items, item -> item.is(";")) < 0) {
            ClauseLayout.clauses(owner, items, plan);
            return;
        }
        int armLevels = items.get(0).is("CASE") ? 1 : 0;
        List<List<Item>> runs = Item.split(
                items,
                index -> isStep(items, index)
                        || items.get(index - 1).is(";")
                        || (armLevels > 0 && items.get(index).is("WHEN")));
        for (int index = 0; index < runs.size(); index++) {
            List<Item> run = runs.get(index);
            boolean step = run.get(run.size() - 1).is(";");
            if (index > 0) {
                plan.lineBreak(When.ALWAYS, run.get(0).is("END") ? 0 : armLevels + (step ? 1 : 0));
            }
            plan.group(() -> ClauseLayout.clauses(owner, run, plan));
        }
    }

    private static boolean isStep(List<Item> items, int index) {
        return items.get(index).rule() != SqlRule.TOKEN
                && index + 1 < items.size()
                && items.get(index + 1).is(";");
    }
}
