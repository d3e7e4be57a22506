package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.ast.DefaultMarker;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.NamedArgument;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Binds VALUES. */
final class ValuesBinder {
    private final Binder binder;

    ValuesBinder(Binder binder) {
        this.binder = binder;
    }

    Shape bind(Values clause, Scope scope) {
        List<Field> columns = new ArrayList<>(4);
        Field ofAnyColumn = null;
        for (Row row : clause.rows()) {
            Interrupts.check();
            if (Nodes.hasKnownWidth(row)) {
                row(row.values(), columns, scope);
            } else {
                ofAnyColumn = ofAnyColumn == null ? Field.unnamed() : ofAnyColumn;
                binder.expressions.useAll(row.values(), scope, ofAnyColumn);
            }
        }
        if (ofAnyColumn != null) {
            return byTypes(clause, ofAnyColumn.from(columns));
        }
        BoundStatement bound = binder.bound;
        for (int at = 0; at < columns.size(); at++) {
            int place = at;
            columns.get(at).typed(bound.lazily(() -> bound.inference().common(column(clause, place))));
        }
        return Shape.of(columns);
    }

    private Field numbered(int index) {
        String name = binder.engine.facts().valuesColumn(index);
        return name == null ? Field.unnamed() : binder.column(name);
    }

    /** A value without brackets is one column, unless it is itself a row. Only its type tells. */
    private Shape byTypes(Values clause, Field inputs) {
        Inference inference = binder.bound.inference();
        List<Type> common = null;
        boolean spread = false;
        for (Row row : clause.rows()) {
            List<Type> types = row.values().stream().map(inference::typeOf).toList();
            if (!Nodes.hasKnownWidth(row)) {
                if (types.size() != 1 || !types.get(0).isKnown()) {
                    return Shape.opaque(inputs);
                }
                if (types.get(0).kind() == Kind.STRUCT) {
                    if (!inference.system().facts().has(Rule.ROW_SUBQUERIES)
                            && !(row.values().get(0) instanceof Row)) {
                        // Whether it is spread depends on how it is written.
                        return Shape.opaque(inputs);
                    }
                    spread = true;
                    types = types.get(0).members().stream()
                            .map(field -> field.type().withNullable(true))
                            .toList();
                }
            }
            if (types.isEmpty() || (common != null && common.size() != types.size())) {
                return Shape.opaque(inputs);
            }
            List<Type> before = common;
            common = new ArrayList<>(types);
            for (int at = 0; before != null && at < types.size(); at++) {
                common.set(at, inference.united(before.get(at), types.get(at)));
            }
        }
        ColumnList columns = new ColumnList();
        for (int at = 0; common != null && at < common.size(); at++) {
            Type type = spread ? common.get(at) : inference.common(column(clause, at));
            columns.add((spread ? Field.unnamed() : numbered(at)).from(inputs).typed(binder.bound.lazily(() -> type)));
        }
        return columns;
    }

    private void row(List<Expression> values, List<Field> columns, Scope scope) {
        for (int at = 0; at < values.size(); at++) {
            Expression value = values.get(at);
            if (at == columns.size()) {
                columns.add(value instanceof NamedArgument named ? binder.column(named.name()) : numbered(at));
            }
            Field column = columns.get(at);
            Expression own = unnamed(value);
            if (own instanceof Literal || own instanceof DefaultMarker) {
                column.givenBy(Objects.requireNonNullElse(column.expression(), own), Field.Effect.COPY);
            } else {
                column.from(binder.expressions.value(own, scope, Field.unnamed()));
            }
        }
    }

    private static List<Expression> column(Values clause, int place) {
        return clause.rows().stream()
                .filter(row -> place < row.values().size())
                .map(row -> unnamed(row.values().get(place)))
                .toList();
    }

    private static Expression unnamed(Expression value) {
        return value instanceof NamedArgument named ? named.value() : value;
    }
}
