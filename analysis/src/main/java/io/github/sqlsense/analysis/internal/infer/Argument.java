package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Operand;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedArgument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as an argument.
 *
 * @param expression its value, without any name that it is given
 * @param label that name, or null
 * @param partial whether it is the result of an operator so far, of which the expression is only the last operand
 */
public record Argument(
        Inference inference,
        Expression expression,
        Type type,
        @Nullable Name label,
        boolean partial) implements Operand {
    public static Argument of(Inference inference, Expression written) {
        Expression value = written instanceof NamedArgument named ? named.value() : written;
        Name label = written instanceof NamedArgument named ? named.name() : null;
        return new Argument(
                inference, value, value instanceof Lambda ? Type.UNKNOWN : inference.typeOf(value), label, false);
    }

    @Override
    public Operand withType(Type changed) {
        return new Argument(inference, expression, changed, label, partial);
    }

    @Override
    public @Nullable Object constant() {
        return partial ? null : Constants.valueOf(expression);
    }

    @Override
    public boolean isVarying() {
        Expression value = expression instanceof Cast cast ? cast.operand() : expression;
        return value instanceof ColumnReference reference
                && inference.bindings().isColumn(reference);
    }

    @Override
    public @Nullable String parameter() {
        return label != null && label.start() < expression.start() ? label.last() : null;
    }

    @Override
    public @Nullable String name() {
        if (label != null) {
            return label.last();
        }
        if (expression instanceof ColumnReference reference) {
            return reference.name().last();
        }
        return expression instanceof FieldAccess access ? access.field().last() : null;
    }

    @Override
    public int lambdaSize() {
        return expression instanceof Lambda lambda ? lambda.parameters().size() : -1;
    }

    @Override
    public Type applied(List<Type> parameters) {
        return expression instanceof Lambda lambda ? inference.apply(lambda, parameters) : type;
    }
}
