package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Budget;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Formula;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList.Slot;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.RenameTables;
import io.github.sqlsense.ast.RenameTo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** New names for columns, tables, views and databases. What mentions them follows. */
final class Renaming {
    private final Context context;
    private final Store store;
    private final Rules rules;

    Renaming(Context context) {
        this.context = context;
        store = context.store;
        rules = context.rules;
    }

    void apply(RenameTo action, TableDef table) {
        if (action.database() != null) {
            move(table, Names.within(rules.stored(action.database()), table.simpleName()), action.database());
        } else if (action.name() != null) {
            rename(table, action.name());
        }
    }

    void renameTables(RenameTables statement) {
        statement.renamings().forEach(pair -> rename(context.table(pair.table()), pair.newName()));
    }

    void renameDatabase(Alter statement, Name written) {
        List<String> from = store.path.database(rules.stored(written));
        for (AlterAction action : statement.actions()) {
            Name newName = action instanceof RenameTo rename ? rename.name() : null;
            if (newName != null && !context.isAboveSchemas(statement.saysDatabase())) {
                List<String> to = Names.within(Names.database(from), rules.lastStored(newName));
                for (TableDef table : context.budget.copy(store.lookup.tablesIn(from))) {
                    move(table, Names.within(to, table.simpleName()), newName);
                }
                new CreatedTypes(context).moveAll(from, to, newName);
            }
        }
    }

    private void rename(TableDef table, Name written) {
        List<String> name = rules.stored(written);
        boolean stays = name.size() == 1
                && (table.temporary
                        || !rules.has(Rule.RENAMING_MOVES)
                        || store.path.databases().isEmpty());
        move(table, stays ? Names.within(table.database(), name.get(0)) : store.path.qualify(name), written);
    }

    private void move(TableDef found, List<String> name, Name place) {
        TableDef table = store.edit(found);
        TableDef other = store.lookup.own(name, table.temporary);
        if (other != null && other.id != table.id) {
            throw Refusal.of("duplicate-table", place, name);
        }
        context.changeReferences(table, reference -> reference.to(name, reference.columns()));
        KeyNames names = new KeyNames(context);
        for (Slot<Key> slot : context.budget.copy(table.keys.slots())) {
            Key moved = names.moved(slot.item(), table.simpleName(), Names.last(name));
            if (!moved.name().equals(slot.item().name())) {
                table.keys.set(slot, moved);
            }
        }
        store.rename(table, name);
    }

    /** Takes the new name of each column that gets one, under the key of its old one. */
    void renameColumns(TableDef table, Map<String, Name> renamed) {
        UnaryOperator<String> names = name -> {
            Name changed = renamed.get(rules.key(name));
            return changed == null ? name : rules.lastStored(changed);
        };
        Map<Integer, Slot<ColumnDef>> columns = new HashMap<>();
        Map<Integer, Slot<Key>> keys = new HashMap<>();
        for (String old : renamed.keySet()) {
            for (String tag : List.of(context.tags.named(old), context.tags.using(old))) {
                context.budget.look(table.columns.tagged(tag)).forEach(slot -> columns.put(slot.id(), slot));
            }
            context.budget.look(table.keys.tagged(context.tags.using(old))).forEach(slot -> keys.put(slot.id(), slot));
        }
        for (Slot<ColumnDef> slot : columns.values()) {
            Formula formula = slot.item().formula();
            context.budget.spend(
                    (long) Budget.COPY * (formula == null ? 1 : formula.pieces().size()));
            table.columns.set(
                    slot,
                    slot.item()
                            .withName(names.apply(slot.item().name()))
                            .with(
                                    ColumnDef.GENERATED,
                                    formula == null ? null : formula.renamed(names, rules::spelling)));
        }
        for (Slot<Key> slot : keys.values()) {
            context.budget.spend((long) Budget.COPY * slot.item().size());
            table.keys.set(slot, slot.item().renamed(names, rules::spelling));
        }
        List<String> partitions = table.partitionColumns.stream().map(names).toList();
        table.partitionColumns.clear();
        table.partitionColumns.addAll(partitions);
        context.changeReferences(
                table,
                reference -> reference.to(
                        reference.table(),
                        context.budget.look(reference.columns()).stream()
                                .map(names)
                                .toList()));
    }
}
