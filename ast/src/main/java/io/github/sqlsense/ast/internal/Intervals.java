package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads an interval in any spelling. */
final class Intervals {
    private Intervals() {}

    static Interval read(Reader r, SqlNode node, Items items) {
        items.take("INTERVAL");
        return read(r, node, items, new ArrayList<>());
    }

    /** Reads amounts and units in turn, after any amounts that are known. */
    static Interval read(Reader r, SqlNode node, Items items, List<Expression> amounts) {
        List<String> units = new ArrayList<>();
        List<String> precisions = new ArrayList<>();
        while (!items.isEmpty()) {
            int slot = items.firstSlot();
            int past = items.is("(") ? items.pastBrackets(slot) : -1;
            if (past > 0 && (!amounts.isEmpty() || Shapes.isString(items.slot(past)))) {
                for (Items sizes = items.cut(slot, past).drop("(", ",", ")"); !sizes.isEmpty(); ) {
                    precisions.add(sizes.next().text());
                }
            } else if (past > 0) {
                amounts.add(Constants.next(r, items.cut(slot, past).drop("(", ")")));
            } else if (Constants.startsAt(items, slot)) {
                amounts.add(Constants.next(r, items));
            } else {
                String word = unit(items.next());
                if (units.size() < amounts.size() || units.isEmpty()) {
                    units.add(word);
                } else {
                    units.set(units.size() - 1, units.get(units.size() - 1) + " " + word);
                }
            }
        }
        return r.make.newInterval(node, amounts, units, precisions);
    }

    private static String unit(SqlNode item) {
        String word = (item.rule() == SqlRule.TOKEN ? item.name() : item.text().toUpperCase(Locale.ROOT))
                .replace("SQL_TSI_", "");
        return (word.endsWith("S") ? word.substring(0, word.length() - 1) : word).replace("_", " TO ");
    }
}
