package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.GroupingSet;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.core.internal.Lists;
import java.util.List;

/**
 * Binds the calls that add a column to their SELECT. After Spark's {@code GROUP BY window(ts, '5 minutes')}, all but
 * WHERE and a star can use a column {@code window}.
 */
final class AddedColumns {
    private final Binder binder;
    private final Scope scope;
    private final ColumnList added = new ColumnList();

    private AddedColumns(Binder binder, Scope scope) {
        this.binder = binder;
        this.scope = scope;
    }

    /** The relations of a SELECT, with any such columns. Each such call is noted as giving its column. */
    static From to(Binder binder, Select select, Scope scope) {
        From from = scope.from();
        if (!binder.engine.facts().addsColumns()) {
            return from;
        }
        AddedColumns calls = new AddedColumns(binder, scope);
        GroupBy groupBy = select.groupBy();
        if (groupBy != null) {
            groupBy.keys().forEach(calls::find);
        }
        select.items().forEach(item -> calls.find(item.expression()));
        // A relation's own column of that name wins.
        List<Field> columns = Lists.filter(
                calls.added.fields(),
                column -> from.columns().find(column.key()).isEmpty());
        return columns.isEmpty() ? from : from.join(new From(List.of(), Shape.of(columns)), List.of());
    }

    private void find(Expression expression) {
        if (expression instanceof FunctionCall call) {
            bind(call);
        } else if (expression instanceof FieldAccess access) {
            find(access.operand());
        } else if (expression instanceof GroupingSet set) {
            set.members().forEach(this::find);
        } else if (expression instanceof Row row) {
            row.values().forEach(this::find);
        }
    }

    private void bind(FunctionCall call) {
        BindingFacts.Result result = binder.engine.facts().result(binder.engine.builtInKey(call.name()));
        if (result == null || result.layout() != BindingFacts.Layout.ADDS_COLUMN) {
            return;
        }
        Field column =
                binder.expressions.value(call, scope, binder.column(call.name()).hiddenIf(true));
        List<Field> earlier = added.find(column.key());
        if (earlier.isEmpty()) {
            added.add(column);
        }
        binder.bound.note(
                call, List.of(earlier.isEmpty() ? column : earlier.get(0).from(column)));
    }
}
