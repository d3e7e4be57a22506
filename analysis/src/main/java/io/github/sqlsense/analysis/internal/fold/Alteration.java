package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AddConstraint;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.ChangeInheritance;
import io.github.sqlsense.ast.ChangeOwner;
import io.github.sqlsense.ast.ChangePartitioning;
import io.github.sqlsense.ast.DropConstraint;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.ast.Redefine;
import io.github.sqlsense.ast.RenameConstraint;
import io.github.sqlsense.ast.RenameTo;
import io.github.sqlsense.ast.ReplaceQuery;
import io.github.sqlsense.ast.UnsetProperties;
import java.util.ArrayList;
import java.util.List;

/**
 * One ALTER TABLE or ALTER VIEW. As in the engines, what it drops goes first, and its new keys and its new name come
 * last.
 */
final class Alteration {
    private final Context context;
    private final Store store;
    private final Rules rules;
    private final Alter statement;

    Alteration(Context context, Alter statement) {
        this.context = context;
        this.statement = statement;
        store = context.store;
        rules = context.rules;
    }

    void apply(Name name) {
        // Dumps use ALTER TABLE to hand over sequences too, and it also renames sequences and indexes.
        boolean onlyOwner =
                statement.actions().size() == 1 && !actions(ChangeOwner.class).isEmpty();
        TableDef found =
                statement.ifExists() || onlyOwner || isOtherRelation(name) ? context.find(name) : context.table(name);
        if (found == null || !statement.partition().isEmpty()) {
            return;
        }
        TableDef table = store.edit(found);
        actions(ReplaceQuery.class).forEach(action -> replaceQuery(action, table));
        KeyChanges keys = new KeyChanges(context, table);
        actions(DropConstraint.class)
                .forEach(action -> keys.drop(action.name(), action.ifExists(), action.cascade(), action));
        new ColumnChanges(context, table, keys, false).apply(statement.actions());
        if (!statement.only() && statement.actions().stream().anyMatch(ColumnChanges::isAboutColumns)) {
            for (TableDef heir : store.dependents.descendants(table, false)) {
                context.budget.spend(statement.end() - statement.start());
                TableDef edited = store.edit(heir);
                new ColumnChanges(context, edited, new KeyChanges(context, edited), true).apply(statement.actions());
            }
        }
        actions(AddConstraint.class).forEach(keys::add);
        keys.finish(!statement.only());
        statement.actions().forEach(action -> changeTable(action, table, keys));
        actions(RenameTo.class).forEach(action -> new Renaming(context).apply(action, table));
    }

    private <T extends AlterAction> List<T> actions(Class<T> type) {
        return statement.actions().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private boolean isOtherRelation(Name name) {
        return rules.has(Rule.SEQUENCE_FUNCTION)
                && !actions(RenameTo.class).isEmpty()
                && (rules.lastStored(name).endsWith("_seq") || new Indexes(context).owner(name) != null);
    }

    private void replaceQuery(ReplaceQuery action, TableDef view) {
        List<ColumnDef> aliases = new ArrayList<>();
        for (OutputColumn column : action.columns()) {
            Name name = column.name();
            aliases.add(new ColumnDef(name == null ? "" : rules.lastStored(name), Type.UNKNOWN)
                    .with(ColumnDef.COMMENT, column.comment()));
        }
        view.columns.clear();
        view.complete = true;
        new Selection(context, view).add(action.query(), aliases, false);
    }

    private void changeTable(AlterAction action, TableDef table, KeyChanges keys) {
        if (action instanceof RenameConstraint rename) {
            keys.rename(rename.name(), rename.newName());
        } else if (action instanceof Redefine redefine) {
            context.options.apply(redefine.definition(), table, false);
            Partitioning partitioning = redefine.definition().partitioning();
            if (partitioning != null) {
                new Partitions(context, table).set(partitioning);
            }
        } else if (action instanceof UnsetProperties unset && !unset.serde()) {
            context.options.unset(unset.keys(), table);
        } else if (action instanceof ChangePartitioning change) {
            new Partitions(context, table).change(change);
        } else if (action instanceof ChangeInheritance change) {
            changeFamily(change, table);
        }
    }

    private void changeFamily(ChangeInheritance change, TableDef table) {
        TableDef other = store.edit(context.table(change.table()));
        TableDef parent = change.partition() ? table : other;
        TableDef heir = change.partition() ? other : table;
        parent.heirs = change.detach()
                ? parent.heirs.without(heir.id)
                : parent.heirs.with(heir.id, new TableDef.Heir(heir.id, change.partition()));
        if (change.partition() && !change.detach()) {
            new KeyChanges(context, heir).inherit(parent.keys(), change);
        }
    }
}
