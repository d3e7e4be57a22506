package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.CreateIndex;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.RenameTo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CREATE, ALTER and DROP INDEX. */
final class Indexes {
    private final Context context;
    private final Store store;
    private final Rules rules;

    Indexes(Context context) {
        this.context = context;
        store = context.store;
        rules = context.rules;
    }

    void create(CreateIndex statement) {
        TableDef table = store.edit(context.table(statement.table()));
        Name name = statement.index().name();
        if (name == null || !statement.ifNotExists() || !has(table, rules.lastStored(name))) {
            KeyChanges keys = new KeyChanges(context, table);
            keys.addIndex(statement.index());
            keys.finish(!statement.only());
        }
    }

    void drop(Drop statement) {
        Name tableName = statement.table();
        for (Name name : statement.names()) {
            TableDef table = tableName == null
                    ? owner(name, statement.ifExists())
                    : statement.ifExists() ? context.find(tableName) : context.table(tableName);
            if (table != null) {
                new KeyChanges(context, store.edit(table))
                        .drop(name, statement.ifExists(), statement.cascade(), statement);
            }
        }
    }

    void alter(Alter statement, Name name) {
        for (AlterAction action : statement.actions()) {
            Name newName = action instanceof RenameTo rename ? rename.name() : null;
            TableDef table = newName == null ? null : owner(name, statement.ifExists());
            if (newName != null && table != null) {
                new KeyChanges(context, store.edit(table)).rename(name, newName);
            }
        }
    }

    private @Nullable TableDef owner(Name name, boolean optional) {
        TableDef table = owner(name);
        if (table == null && !optional) {
            throw Refusal.of("unknown-index", name, rules.stored(name));
        }
        return table;
    }

    /** The table of an index that is named without it. The index is in its table's database. */
    @Nullable
    TableDef owner(Name index) {
        List<String> name = rules.stored(index);
        String last = Names.last(name);
        for (List<String> full : store.path.candidates(name)) {
            for (TableDef table : store.dependents.withKey(full, false)) {
                if (has(table, last) && rules.identical(Names.within(table.database(), last), full)) {
                    return table;
                }
            }
        }
        List<TableDef> agreeing = store.dependents.withKey(name, true).stream()
                .filter(table -> has(table, last) && rules.agree(Names.within(table.database(), last), name))
                .toList();
        return agreeing.size() == 1 ? agreeing.get(0) : null;
    }

    private boolean has(TableDef table, String index) {
        return new KeyNames(context).find(table, index, key -> key.kind().isIndex()) != null;
    }
}
