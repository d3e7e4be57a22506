package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.ast.Aliased;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.MatchRecognize;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Pivot;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Unpivot;
import io.github.sqlsense.ast.UnpivotEntry;
import java.util.ArrayList;
import java.util.List;

/** Binds PIVOT, UNPIVOT and MATCH_RECOGNIZE, each of which makes one new relation of all that is to its left. */
final class ReshapeBinder {
    private final Binder binder;
    private final From input;
    private final Scope scope;

    ReshapeBinder(Binder binder, From input, Scope scope) {
        this.binder = binder;
        this.input = input;
        this.scope = scope;
    }

    From bind(Aliased step) {
        List<Field> columns = step instanceof Pivot pivot
                ? pivot(pivot)
                : step instanceof Unpivot unpivot ? unpivot(unpivot) : match((MatchRecognize) step);
        Shape shape = Shape.of(columns).countedLike(input.columns());
        if (step.alias() != null) {
            return binder.froms.aliased(From.of(shape), step);
        }
        List<BoundRelation> oldNames = new ArrayList<>();
        for (BoundRelation old : input.relations()) {
            oldNames.add(new BoundRelation(BoundRelation.Kind.DERIVED, old.name(), old.nameNode(), shape, null));
        }
        return new From(oldNames, shape);
    }

    private List<Field> pivot(Pivot pivot) {
        if ((long) pivot.values().size() * pivot.aggregates().size() > Shape.WIDEST) {
            throw new WorkLimit.Exceeded("pivot-too-wide", Shape.WIDEST);
        }
        List<Field> aggregates = new ArrayList<>();
        pivot.aggregates()
                .forEach(item ->
                        aggregates.addAll(binder.selectLists.item(item, scope).subList(0, 1)));
        Field keys = Field.unnamed().from(named(pivot.columns()));
        binder.expressions.note(Condition.Role.GROUP, pivot, keys);
        List<Field> consumed = keys.inputs();
        for (SelectItem aggregate : pivot.aggregates()) {
            for (ColumnReference reference : aggregate.findAll(ColumnReference.class)) {
                Binding binding = binder.bound.binding(reference.name());
                consumed.addAll(binding == null ? List.of() : List.of(binding.field()));
            }
        }
        GroupBy groupBy = pivot.groupBy();
        List<Field> columns = groupBy == null ? remaining(consumed) : keys(groupBy.keys());
        binder.expressions.note(Condition.Role.GROUP, pivot, Field.unnamed().from(columns));
        for (SelectItem value : pivot.values()) {
            binder.budget.spend(4L * aggregates.size());
            value.findAll(Query.class).stream().limit(1).forEach(query -> binder.expressions.bind(query, scope));
            for (Field aggregate : aggregates) {
                Field column = pivoted(value, aggregate, aggregates.size() > 1)
                        .from(aggregate)
                        .from(keys);
                columns.add(
                        column.typed(binder.bound.lazily(() -> aggregate.type().withNullable(true))));
            }
        }
        // Engines spell the new names in their own ways, so another spelling may be right too.
        columns.add(Field.opaque(Field.unnamed().from(consumed)).hiddenIf(true));
        return columns;
    }

    private Field pivoted(SelectItem value, Field aggregate, boolean several) {
        Name alias = value.alias();
        Expression constant = value.expression();
        String name = alias != null
                ? alias.last()
                : constant instanceof StringLiteral string
                        ? string.value()
                        : constant instanceof Literal ? constant.text() : null;
        String suffix = aggregate.name();
        if (name == null || (several && suffix == null)) {
            return Field.unnamed().declaredAt(value);
        }
        return binder.column(several ? name + "_" + suffix : name).declaredAt(value);
    }

    private List<Field> unpivot(Unpivot unpivot) {
        List<Field> labels = unpivot.nameColumns().stream().map(binder::column).toList();
        List<Field> values = unpivot.valueColumns().stream().map(binder::column).toList();
        Field consumed = Field.unnamed().givenBy(unpivot, Field.Effect.COMPUTE);
        for (UnpivotEntry entry : unpivot.entries()) {
            List<Field> taken = named(entry.columns());
            consumed.from(taken);
            for (int at = 0; at < Math.min(taken.size(), values.size()); at++) {
                values.get(at).from(taken.get(at));
            }
        }
        List<Field> columns = remaining(consumed.inputs());
        labels.forEach(label -> columns.add(label.from(consumed)));
        values.forEach(value -> columns.add(binder.queries.united(value)));
        return columns;
    }

    private List<Field> match(MatchRecognize match) {
        Scope inner = binder.bound.enter(match, ExpressionBinder.withPatternVariables(match.variables(), scope));
        List<Field> columns = keys(match.partitionBy());
        Field ordering = Field.unnamed();
        binder.expressions.useAll(match.orderBy(), scope, ordering);
        binder.expressions.note(
                Condition.Role.WINDOW, match, Field.unnamed().from(columns).from(ordering.inputs()));
        List<Field> measures = new ArrayList<>();
        match.measures().forEach(measure -> measures.addAll(binder.selectLists.item(measure, inner)));
        match.definitions().forEach(each -> binder.expressions.condition(Condition.Role.FILTER, each.value(), inner));
        binder.expressions.bindAll(match.clauses(), inner);
        columns.addAll(match.allRows() ? ordering.inputs() : List.of());
        List<Field> rest = match.allRows() ? remaining(columns) : List.of();
        columns.addAll(measures);
        columns.addAll(rest);
        return columns;
    }

    /** A column for each key. */
    private List<Field> keys(List<Expression> expressions) {
        List<Field> keys = new ArrayList<>();
        for (Expression key : expressions) {
            keys.addAll(key instanceof Row row ? keys(row.values()) : binder.selectLists.unaliased(key, scope));
        }
        return keys;
    }

    private List<Field> named(List<Name> names) {
        return names.stream()
                .map(name -> binder.columns.reference(name, scope).field())
                .toList();
    }

    private List<Field> remaining(List<Field> consumed) {
        Shape gone = Shape.of(consumed);
        List<Field> left = new ArrayList<>(binder.expand(input.columns()));
        left.removeIf(column -> !gone.find(column.key()).isEmpty());
        return left;
    }
}
