package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.BoundType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Frame;
import io.github.sqlsense.ast.FrameBound;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads windows and their frames. */
final class Windows {
    private Windows() {}

    static Window over(Reader r, SqlNode clause) {
        return read(r, null, Items.of(clause).drop("OVER").next());
    }

    /** Removes every {@code windowClause}, and reads their windows. */
    static List<Window> defined(Reader r, Items items) {
        if (!items.has(SqlRule.WINDOW_CLAUSE)) {
            return List.of();
        }
        List<Window> windows = new ArrayList<>();
        for (Items clause : items.pickAll(SqlRule.WINDOW_CLAUSE, Items::of)) {
            for (clause.drop("WINDOW", "AS", ","); !clause.isEmpty(); ) {
                windows.add(read(r, r.name(clause.next()), clause.next()));
            }
        }
        return windows;
    }

    private static Window read(Reader r, @Nullable Name name, SqlNode node) {
        Items items = node.rule() == SqlRule.WINDOW_NAME ? Items.only(node) : Items.of(node);
        Name base = r.name(items, SqlRule.WINDOW_NAME);
        List<Expression> partitionBy = partitionBy(r, items);
        return r.make.newWindow(
                node, name, base, partitionBy, Arrangements.orderBy(r, items), frame(r, items), r.clauses(items));
    }

    /** Removes a {@code partitionByClause}, and reads its keys. */
    static List<Expression> partitionBy(Reader r, Items items) {
        SqlNode clause = items.pick(SqlRule.PARTITION_BY_CLAUSE);
        return clause == null ? List.of() : r.expressions(Items.of(clause));
    }

    private static @Nullable Frame frame(Reader r, Items items) {
        int slot = Math.max(items.find("ROWS"), Math.max(items.find("RANGE"), items.find("GROUPS")));
        SqlNode unit = items.remove(slot);
        if (unit == null) {
            return null;
        }
        Items rest = items.cut(slot + 1, items.slots());
        boolean between = rest.take("BETWEEN");
        FrameBound lower = bound(r, rest);
        FrameBound upper = between && rest.take("AND") ? bound(r, rest) : null;
        items.addAll(rest);
        return r.make.newFrame(unit, unit.name(), lower, upper);
    }

    private static FrameBound bound(Reader r, Items items) {
        SqlNode first = Unmodelled.unless(items.peek());
        Expression offset = items.take("CURRENT") || items.take("UNBOUNDED") ? null : Constants.next(r, items);
        SqlNode last = items.next();
        BoundType type =
                switch (last.name()) {
                    case "PRECEDING" -> BoundType.PRECEDING;
                    case "FOLLOWING" -> BoundType.FOLLOWING;
                    default -> BoundType.CURRENT_ROW;
                };
        return r.through(first, last.end(), r.make.newFrameBound(first, type, offset));
    }
}
