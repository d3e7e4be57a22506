package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import java.util.function.Predicate;

/** In a subquery, MySQL gives some names and aggregates to a query further out than the standard does. */
final class MySqlNesting {
    private MySqlNesting() {}

    static boolean takes(Fault fault) {
        Select own = fault.at().enclosing(Select.class);
        if (own == null || own.enclosing(Expression.class) == null) {
            return false;
        }
        if (fault.message().equals("not-grouped")) {
            // HAVING looks at the select lists around it before it looks at a table.
            return liesIn(fault.at(), MySqlNesting::isHaving);
        }
        // An aggregate of no column belongs to the nearest query in which it may stand.
        return fault.message().equals("misplaced-aggregate.where")
                && fault.at().findAll(ColumnReference.class).isEmpty()
                && liesIn(own, place -> place instanceof SelectItem || place instanceof SortItem || isHaving(place));
    }

    private static boolean isHaving(AstNode node) {
        return node.parent() instanceof Select select && node.equals(select.having());
    }

    private static boolean liesIn(AstNode node, Predicate<AstNode> place) {
        for (AstNode around = node; around != null; around = around.parent()) {
            if (place.test(around)) {
                return true;
            }
        }
        return false;
    }
}
