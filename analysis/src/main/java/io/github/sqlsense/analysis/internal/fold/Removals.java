package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** DROP of tables, views and databases. */
final class Removals {
    private final Context context;
    private final Store store;
    private final Rules rules;

    Removals(Context context) {
        this.context = context;
        store = context.store;
        rules = context.rules;
    }

    void dropTables(Drop statement) {
        List<TableDef> doomed = new ArrayList<>();
        for (Name name : statement.names()) {
            // IF EXISTS is no sign that the table exists, so it takes none that merely agrees with the name.
            doomed.addAll(
                    statement.ifExists() ? store.lookup.find(rules.stored(name), false) : List.of(context.table(name)));
        }
        doomed.removeIf(table -> (statement.temporary() && !table.temporary)
                || (statement.objectType() != ObjectType.TABLE && !table.view && !table.adopted));
        drop(doomed, statement.cascade() && rules.has(Rule.CASCADES));
    }

    void dropDatabases(Drop statement) {
        if (context.isAboveSchemas(statement.saysDatabase())) {
            return;
        }
        for (Name name : statement.names()) {
            List<String> database = store.path.database(rules.stored(name));
            drop(store.lookup.tablesIn(database), rules.has(Rule.CASCADES));
            new CreatedTypes(context).dropAll(database);
            store.hideDatabase(database);
        }
    }

    /** Drops the views that may read a column of a table. */
    void dropViewsOn(TableDef table, String column) {
        drop(
                store.dependents.viewsOn(table).stream()
                        .filter(view ->
                                view.source != null && view.source.columns().contains(rules.key(column)))
                        .toList(),
                true);
    }

    private void drop(List<TableDef> tables, boolean cascade) {
        Deque<TableDef> todo = new ArrayDeque<>(tables);
        for (TableDef table = todo.poll(); table != null; table = todo.poll()) {
            Interrupts.check();
            if (table.id >= 0 && store.get(table.id) == null) {
                continue;
            }
            todo.addAll(store.dependents.heirs(table, !cascade));
            if (cascade) {
                context.changeReferences(table, reference -> null);
                todo.addAll(store.dependents.viewsOn(table));
            }
            store.remove(table);
        }
    }
}
