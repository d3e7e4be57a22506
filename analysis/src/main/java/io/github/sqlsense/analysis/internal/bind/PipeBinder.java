package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.PipeStep;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SetStep;
import java.util.ArrayList;
import java.util.List;

/** Binds the steps of pipe syntax, each of which makes new rows of those before it. */
final class PipeBinder {
    private final Binder binder;
    private final Scope outer;

    PipeBinder(Binder binder, Scope outer) {
        this.binder = binder;
        this.outer = outer;
    }

    From apply(PipeStep step, From input) {
        Select select = step.select();
        Scope windows = binder.queries.withWindows(
                step.windows().isEmpty() && select != null ? select.windows() : step.windows(), outer, input);
        Scope scope = binder.bound.enter(step, windows.with(input));
        List<SelectItem> items = select == null ? List.of() : select.items();
        Shape before = input.columns();
        From result =
                switch (step.operator()) {
                    case SELECT -> From.of(binder.selectLists.list(items, scope).countedLike(before));
                    case EXTEND ->
                        keepingNames(
                                input,
                                Shape.of(binder.expand(before))
                                        .addAll(binder.selectLists
                                                .list(items, scope)
                                                .fields())
                                        .fields());
                    case SET -> set(step.assignments(), input);
                    case DROP ->
                        keepingNames(input, binder.selectLists.without(binder.expand(before), step.names(), scope));
                    case AS ->
                        binder.froms.aliased(
                                From.of(before),
                                step.names().isEmpty() ? null : step.names().get(0),
                                List.of());
                    case AGGREGATE -> From.of(aggregated(step, items, scope).countedLike(before));
                    case RELATION -> {
                        RelationStep relation = step.step();
                        yield relation == null ? input : binder.froms.extend(input, relation, outer, outer);
                    }
                    case SET_OPERATION -> {
                        SetStep operation = step.setStep();
                        yield operation == null
                                ? input
                                : From.of(binder.queries
                                        .combine(before, List.of(operation), outer, null)
                                        .shape());
                    }
                    case WHERE, ARRANGE -> input;
                };
        if (select != null) {
            binder.expressions.condition(Condition.Role.FILTER, select.where(), scope);
            binder.queries.group(
                    select.groupBy(), result.columns(), scope.with(new Scope.Aliases(result.columns(), false, false)));
        }
        step.orderBy().forEach(key -> binder.queries.key(Condition.Role.SORT, key.expression(), before, scope));
        binder.expressions.bind(step.limit(), outer);
        return result;
    }

    /** Each assignment sees those before it. */
    private From set(List<Assignment> assignments, From input) {
        From current = input;
        for (Assignment assignment : assignments) {
            Scope scope = outer.with(current);
            List<Field> columns = new ArrayList<>(binder.expand(current.columns()));
            for (Name name : assignment.columns()) {
                int place =
                        columns.indexOf(binder.columns.reference(name, scope).field());
                Field column = binder.expressions.value(assignment.value(), scope, binder.column(name));
                if (place < 0) {
                    columns.add(column);
                } else {
                    columns.set(place, column);
                }
            }
            current = keepingNames(input, columns);
        }
        return current;
    }

    /** The grouping keys come first. */
    private ColumnList aggregated(PipeStep step, List<SelectItem> items, Scope scope) {
        ColumnList shape = binder.selectLists.list(step.groupBy(), scope);
        binder.expressions.note(Condition.Role.GROUP, step, Field.unnamed().from(shape.fields()));
        return shape.addAll(binder.selectLists.list(items, scope).fields());
    }

    /** Table aliases go on giving the columns as they were. */
    private static From keepingNames(From input, List<Field> columns) {
        return From.of(Shape.of(columns).countedLike(input.columns()))
                .with(input.relations().stream()
                        .filter(relation -> relation.name() != null)
                        .toList());
    }
}
