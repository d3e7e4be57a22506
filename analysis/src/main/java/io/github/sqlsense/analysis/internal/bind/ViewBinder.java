package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.ViewRead;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.internal.TypedStatement;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the queries of the lasting views that one statement reads, so that lineage sees the tables behind them. */
final class ViewBinder {
    private final Binder statement;
    private final IdentityHashMap<TableDef, Temporary> known = new IdentityHashMap<>();
    private @Nullable Read outermost;

    ViewBinder(Binder statement) {
        this.statement = statement;
    }

    /** The same table, filled by its query if it is a view whose query is known. */
    Dataset through(Name name, Dataset table) {
        TableDef view = table.definition();
        Query query = view == null || !view.view || table.temporary() != null ? null : view.query();
        if (view == null || query == null) {
            return table;
        }
        Temporary contents = known.get(view);
        if (contents == null) {
            contents = new Temporary();
            known.put(view, contents);
            Read outer = outermost;
            Read own = outer == null ? new Read(name, table) : outer;
            outermost = own;
            contents.replace(columns(view, query, own));
            outermost = outer;
        }
        // A view that reads itself is not filled yet.
        return contents.contents() == null
                ? table
                : new Dataset(table.name(), table.key(), view, false, contents, true);
    }

    private List<Field> columns(TableDef view, Query query, Read read) {
        TypedStatement reader = statement.bound.typed();
        BoundStatement bound = statement.script.model(
                new TypedStatement(reader.parsed(), query, List.of(), NodeFactory.number(query) + 1));
        Shape rows = new Binder(statement, bound, view.queryDatabase()).statement(query, Scope.NONE);
        statement.bound.views().add(new ViewRead(bound, read));
        if (!view.complete) {
            return rows.visible();
        }
        List<Field> names = view.columns().stream()
                .map(column -> statement.column(column.name()))
                .toList();
        return rows.renamed(names, false).fields();
    }
}
