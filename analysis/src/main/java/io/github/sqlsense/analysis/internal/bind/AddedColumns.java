package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds the calls of one statement that add a column to their SELECT. After Spark's {@code GROUP BY window(ts, '5
 * minutes')}, all but WHERE and a star can use a column {@code window}.
 */
final class AddedColumns {
    private final Binder binder;
    private Map<Select, List<FunctionCall>> calls = Map.of();

    AddedColumns(Binder binder) {
        this.binder = binder;
        if (binder.engine.facts().addsColumns()) {
            binder.bound.forEachNode(this::find);
        }
    }

    private void find(AstNode node) {
        if (!(node instanceof FunctionCall call)) {
            return;
        }
        BindingFacts.Result result = binder.engine.facts().result(binder.engine.builtInKey(call.name()));
        Select select = result != null && result.layout() == BindingFacts.Layout.ADDS_COLUMN ? selectOf(call) : null;
        if (select != null) {
            calls = calls.isEmpty() ? new HashMap<>() : calls;
            calls.computeIfAbsent(select, first -> new ArrayList<>()).add(call);
        }
    }

    /** The SELECT among whose own keys or results a call stands, if any. */
    private static @Nullable Select selectOf(FunctionCall call) {
        AstNode above = call.parent();
        while (above instanceof Expression && !(above instanceof Lambda)) {
            above = above.parent();
        }
        return (above instanceof SelectItem || above instanceof GroupBy) && above.parent() instanceof Select select
                ? select
                : null;
    }

    /** The relations of a SELECT, with the columns that it adds. Each call is noted as giving its column. */
    From to(Select select, From from, Scope scope) {
        if (calls.isEmpty()) {
            return from;
        }
        ColumnList added = new ColumnList();
        Set<String> aliases = onlyAliases(select, from);
        for (FunctionCall call : calls.getOrDefault(select, List.of())) {
            if (Lists.any(
                    call.findAll(ColumnReference.class),
                    used -> aliases.contains(used.name().keys().get(0)))) {
                // The engine resolves it after the results, so they cannot use its column.
                continue;
            }
            Field column = binder.expressions.value(
                    call, scope, binder.column(call.name()).hiddenIf(true));
            List<Field> earlier = added.find(column.key());
            if (earlier.isEmpty()) {
                added.add(column);
            }
            binder.bound.note(
                    call, List.of(earlier.isEmpty() ? column : earlier.get(0).from(column)));
        }
        // A relation's own column of that name wins.
        List<Field> columns = Lists.filter(
                added.fields(), column -> from.columns().find(column.key()).isEmpty());
        return columns.isEmpty() ? from : from.join(new From(List.of(), Shape.of(columns)), List.of());
    }

    /** The keys of the results' aliases that no listed column has. */
    private static Set<String> onlyAliases(Select select, From from) {
        Set<String> keys = new HashSet<>();
        for (SelectItem item : select.items()) {
            Name alias = item.alias();
            if (alias != null && from.columns().find(alias.lastKey()).isEmpty()) {
                keys.add(alias.lastKey());
            }
        }
        return keys;
    }
}
