package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.SortedTree;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tables and types so far, over the user's catalog. A statement's changes are kept by {@link #commit} or undone by
 * {@link #rollback}.
 */
public final class Store {
    public final Rules rules;
    public final Tags tags;
    public final Budget budget = new Budget();
    public final Dependents dependents;
    public final Lookup lookup;

    /** Where names are sought. It is no part of what is undone. */
    public SearchPath path = SearchPath.NONE;

    Contents contents;
    final @Nullable UserCatalog below;

    private Contents committed;

    /** The tables that the present statement has made or copied, and so may change. */
    private Map<Integer, TableDef> edited = new HashMap<>();

    /** Starts a script where another has left off, or with nothing of its own. {@code types} reads a catalog's. */
    public Store(
            Rules rules,
            Function<@Nullable String, Type> types,
            @Nullable Catalog catalog,
            @Nullable Contents earlier) {
        this.rules = rules;
        tags = new Tags(rules);
        below = catalog == null ? null : new UserCatalog(catalog, types, tags);
        contents = earlier == null ? new Contents() : earlier.copy();
        contents.script++;
        committed = contents.copy();
        dependents = new Dependents(this);
        lookup = new Lookup(this);
    }

    /** What the script has left so far, for another to start from. */
    public Contents snapshot() {
        Contents copy = committed.copy();
        copy.lastPath = path.databases().isEmpty() ? copy.lastPath : path;
        return copy;
    }

    public void commit() {
        for (TableDef table : edited.values()) {
            contents.hasTemporaries |= table.temporary;
            table.columns.watch((removed, added) -> {});
            table.keys.watch((removed, added) -> {});
        }
        committed = contents;
        rollback();
    }

    public void rollback() {
        contents = committed.copy();
        edited = edited.isEmpty() ? edited : new HashMap<>();
    }

    public boolean hasTables() {
        return !contents.tables.isEmpty();
    }

    /** Whether this script created a table, and not one before it. */
    public boolean isOfThisScript(TableDef table) {
        return table.script == contents.script;
    }

    /** The scripts' own tables, in the order of their creation. */
    public List<TableDef> tables() {
        List<TableDef> tables = new ArrayList<>();
        contents.tables.all().forEach(entry -> tables.add(entry.item()));
        return tables;
    }

    public @Nullable TableDef get(int id) {
        return contents.tables.get(id);
    }

    /** How many columns, members of nested types and values of enums the scripts' own tables have. */
    public long size() {
        return contents.size;
    }

    boolean mayHaveTemporaries() {
        return contents.hasTemporaries || !edited.isEmpty();
    }

    boolean isEdited(int id) {
        return edited.containsKey(id);
    }

    public int nextId() {
        return contents.nextId++;
    }

    /** A new table, which names do not find until it is {@link #put}. It takes the place of any old one. */
    public TableDef draft(List<String> name, @Nullable TableDef old) {
        TableDef table = new TableDef(old == null ? nextId() : old.id, name, tags, List.of());
        table.script = contents.script;
        if (old != null) {
            contents.size -= old.size;
            forgetCounters();
        }
        return watched(table);
    }

    private TableDef watched(TableDef table) {
        table.columns.watch((removed, added) -> {
            Interrupts.check();
            long growth = sizeOf(added) - sizeOf(removed);
            table.size += growth;
            contents.size += growth;
            if (added != null) {
                dependents.note(table, added);
            }
        });
        table.keys.watch((removed, added) -> {
            if (added != null) {
                dependents.note(table, added);
            }
            if (removed != null && (added == null || !added.name().equals(removed.name()))) {
                forgetCounters();
            }
        });
        edited.put(table.id, table);
        return table;
    }

    private static long sizeOf(@Nullable ColumnDef column) {
        return column == null
                ? 0
                : (long) column.type().parts() + column.type().values().size();
    }

    public void put(TableDef table) {
        contents.tables = contents.tables.with(table.id, table.name, table);
    }

    /** The copy of a table that this statement may change. */
    public TableDef edit(TableDef table) {
        TableDef copy = edited.get(table.id);
        if (copy == null) {
            budget.spend(Budget.COPY + table.options.size() + table.properties.size() + table.partitionColumns.size());
            copy = watched(table.copy(table.id < 0 ? nextId() : table.id));
            put(copy);
        }
        return copy;
    }

    public void remove(TableDef table) {
        hide(table);
        TableDef now = get(table.id);
        contents.size -= now == null ? 0 : now.size;
        contents.tables = contents.tables.without(table.id);
        forgetCounters();
    }

    public void rename(TableDef table, List<String> name) {
        TableDef renamed = edit(table);
        hide(renamed);
        renamed.name = List.copyOf(name);
        put(renamed);
        budget.look(renamed.keys()).forEach(key -> dependents.note(renamed, key));
        forgetCounters();
    }

    private void hide(TableDef table) {
        if (below != null && !table.temporary && !lookup.isGone(table.name)) {
            contents.goneTables = contents.goneTables.with(nextId(), table.name, table.adopted);
        }
    }

    /** Hides the tables that the user's catalog has in a database. */
    public void hideDatabase(List<String> database) {
        if (below != null) {
            contents.goneDatabases = contents.goneDatabases.with(nextId(), database, true);
        }
    }

    public void putType(CreatedType type) {
        contents.types = contents.types.with(type.id(), type.name(), type);
        dependents.note(type);
    }

    public void removeType(CreatedType type) {
        contents.types = contents.types.without(type.id());
    }

    /** The least number that may be free after a stem of keys' names. */
    public int counter(String stem) {
        Integer counter = contents.counters.get(stem);
        return counter == null ? 0 : counter;
    }

    public void setCounter(String stem, int counter) {
        contents.counters = contents.counters.with(stem, counter);
    }

    /** Notes that a key's name may have become free. */
    private void forgetCounters() {
        contents.counters = SortedTree.empty();
    }
}
