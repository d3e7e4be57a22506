package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Pivot;
import org.jspecify.annotations.Nullable;

/** The names that an engine gives to the columns of a result. */
public final class ResultNames {
    /** A recursive query is a cycle. */
    private static final int MOST_STEPS = 1000;

    private ResultNames() {}

    /** That of a column at its place from 0; null if it cannot be told. */
    public static @Nullable String of(Field column, int index, Inference inference) {
        if (column.name() != null) {
            return column.name();
        }
        Field source = column;
        // A star or a set operation passes a column on, and its first branch names it.
        for (int steps = 0; source.expression() == null && source.inputCount() > 0 && steps < MOST_STEPS; steps++) {
            source = source.input(0);
        }
        AstNode value = source.expression() != null ? source.expression() : source.declaration();
        return value instanceof Expression expression && expression.enclosing(Pivot.class) == null
                ? inference.rules().columnName(expression, index, inference)
                : null;
    }
}
