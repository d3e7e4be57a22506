package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.NamedArgument;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.StringLiteral;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds an expression that builds a struct, so that each of its fields keeps inputs of its own. */
final class StructBinder {
    private final Binder binder;

    StructBinder(Binder binder) {
        this.binder = binder;
    }

    /** The struct's fields. For any other expression it is null, and nothing has been bound. */
    @Nullable
    Shape bind(Expression expression, Scope scope) {
        if (expression instanceof Row row) {
            return ofValues(row.values(), scope);
        }
        if (expression instanceof Cast cast && !cast.type().members().isEmpty() && cast.operand() instanceof Row row) {
            return ofValues(row.values(), scope)
                    .renamed(binder.columns(cast.type().members()), false);
        }
        if (!(expression instanceof FunctionCall call) || call.window() != null || call.filter() != null) {
            return null;
        }
        BindingFacts.Result result = binder.engine.facts().result(binder.engine.builtInKey(call.name()));
        if (result == null) {
            return null;
        }
        return switch (result.layout()) {
            case STRUCT_OF_VALUES -> ofValues(call.arguments(), scope);
            case STRUCT_OF_PAIRS -> ofPairs(call.arguments(), scope);
            default -> null;
        };
    }

    private Shape ofValues(List<Expression> values, Scope scope) {
        ColumnList fields = new ColumnList();
        for (Expression value : values) {
            if (value instanceof NamedArgument named) {
                fields.add(binder.expressions.value(named.value(), scope, binder.column(named.name())));
            } else {
                fields.addAll(binder.selectLists.unaliased(value, scope));
            }
        }
        return fields;
    }

    private @Nullable Shape ofPairs(List<Expression> arguments, Scope scope) {
        for (int at = 0; at < arguments.size(); at += 2) {
            if (!(arguments.get(at) instanceof StringLiteral) || at + 1 == arguments.size()) {
                return null;
            }
        }
        ColumnList fields = new ColumnList();
        for (int at = 0; at < arguments.size(); at += 2) {
            Field field = binder.column(((StringLiteral) arguments.get(at)).value());
            fields.add(binder.expressions.value(arguments.get(at + 1), scope, field));
        }
        return fields;
    }
}
