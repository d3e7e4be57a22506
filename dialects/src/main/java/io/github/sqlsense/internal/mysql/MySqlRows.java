package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.GroupingSet;
import io.github.sqlsense.ast.In;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Placeholder;
import io.github.sqlsense.ast.Quantified;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.ast.When;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MySQL has no row type: a row, or a subquery of several columns, can only be compared with one as wide. */
final class MySqlRows {
    private static final int UNKNOWN = 0;

    private MySqlRows() {}

    static void check(AstNode node, Inference inference) {
        if (node instanceof Comparison comparison) {
            requireAsWide(comparison.left(), comparison.right(), inference);
        } else if (node instanceof In in) {
            in.values().forEach(value -> requireAsWide(in.operand(), value, inference));
        } else if (node instanceof Expression value
                && (node instanceof Row || node instanceof Subquery)
                && takesOne(node.parent())) {
            int width = width(value, inference);
            if (width > 1) {
                inference.refuse(node, "column-count.operand", 1, width);
            }
        }
    }

    private static boolean takesOne(@Nullable AstNode place) {
        if (place instanceof Row row) {
            return row.parent() instanceof Values;
        }
        boolean compares = place instanceof Comparison || place instanceof In || place instanceof Quantified;
        return (place instanceof Expression && !compares && !(place instanceof GroupingSet))
                || place instanceof SelectItem
                || place instanceof When
                || place instanceof SortItem
                || place instanceof Select
                || place instanceof Join
                || place instanceof Assignment;
    }

    /** Two written rows are left to the check of all engines. */
    private static void requireAsWide(Expression left, Expression right, Inference inference) {
        int wanted = width(left, inference);
        int given = width(right, inference);
        if (wanted != given
                && wanted != UNKNOWN
                && given != UNKNOWN
                && !(left instanceof Row && right instanceof Row)) {
            inference.refuse(right, "column-count.operand", wanted, given);
        }
    }

    private static int width(Expression expression, Inference inference) {
        if (expression instanceof Row row) {
            return row.values().stream().anyMatch(Placeholder.class::isInstance)
                    ? UNKNOWN
                    : row.values().size();
        }
        if (expression instanceof Subquery subquery) {
            List<Member> columns = inference.bindings().columnsOf(subquery.query());
            return columns == null ? UNKNOWN : columns.size();
        }
        return expression instanceof Quantified || expression instanceof Placeholder || expression instanceof Other
                ? UNKNOWN
                : 1;
    }
}
