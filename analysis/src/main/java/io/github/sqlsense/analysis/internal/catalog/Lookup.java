package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.spi.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a name stands for. The session's default database is rarely known, so where no table has the very name,
 * one is taken whose name agrees in the parts that both have: {@code orders} finds {@code shop.orders}, and the other
 * way round.
 */
public final class Lookup {
    private final Store store;
    private final Rules rules;

    Lookup(Store store) {
        this.store = store;
        rules = store.rules;
    }

    /** The scripts' own table that is sure to have this full name. */
    public @Nullable TableDef own(List<String> name, boolean temporary) {
        boolean exact = temporary && rules.has(Semantics.Trait.SESSION_TEMPORARIES);
        for (Registry.Entry<TableDef> entry : identical(store.contents.tables, name)) {
            if (entry.item().temporary == temporary && (!exact || entry.name().size() == name.size())) {
                return entry.item();
            }
        }
        return null;
    }

    private <T> List<Registry.Entry<T>> identical(Registry<T> registry, List<String> name) {
        if (registry.isEmpty()) {
            return List.of();
        }
        List<String> full = rules.inDefaultDatabase(name);
        List<Registry.Entry<T>> found = registry.agreeing(full, full.size() > 1);
        found.removeIf(entry -> !rules.identical(entry.name(), name));
        return found;
    }

    /** The temporary table or view that a name is sure to stand for. It hides any other. */
    public @Nullable TableDef temporary(List<String> name) {
        return !store.mayHaveTemporaries()
                ? null
                : own(rules.has(Semantics.Trait.SESSION_TEMPORARIES) ? name : store.path.qualify(name), true);
    }

    /** The full name of a table or view that a statement creates. */
    public List<String> created(List<String> written, boolean temporary, boolean global) {
        if (!temporary || !rules.has(Semantics.Trait.SESSION_TEMPORARIES)) {
            return store.path.qualify(written);
        }
        return global && rules.has(Rule.GLOBAL_DATABASE)
                ? List.of(rules.value(Rule.GLOBAL_DATABASE), Names.last(written))
                : written;
    }

    /** A name with the parts that the path supplies; null if it has several databases and none has such a table. */
    public @Nullable List<String> locate(List<String> name) {
        if (name.size() > 1 || store.path.databases().size() < 2) {
            return store.path.qualify(name);
        }
        for (List<String> candidate : store.path.candidates(name)) {
            Interrupts.check();
            if (own(candidate, false) != null || outer(candidate) != null) {
                return candidate;
            }
        }
        return null;
    }

    /**
     * The tables that a name may stand for. Several mean that it is ambiguous.
     *
     * @param guess whether one of the scripts' own may be taken that only agrees with the name
     */
    public List<TableDef> find(List<String> name, boolean guess) {
        TableDef found = temporary(name);
        return found != null ? List.of(found) : lasting(name, guess);
    }

    private List<TableDef> lasting(List<String> name, boolean guess) {
        List<String> full = Objects.requireNonNullElseGet(locate(name), () -> store.path.qualify(name));
        TableDef found = own(full, false);
        if (full.size() == 1 && (found == null || !store.isOfThisScript(found))) {
            found = inLastPath(name, found);
        }
        if (found != null) {
            return List.of(found);
        }
        List<TableDef> agreeing = new ArrayList<>(0);
        for (Registry.Entry<TableDef> entry : store.contents.tables.agreeing(full, true)) {
            if (rules.agree(entry.name(), full) && (guess || entry.item().adopted)) {
                agreeing.add(entry.item());
            }
        }
        TableDef outer = agreeing.stream().anyMatch(table -> table.adopted) ? null : outer(full);
        if (outer == null || (!agreeing.isEmpty() && !rules.identical(outer.name, full))) {
            return agreeing;
        }
        return List.of(Objects.requireNonNullElse(own(outer.name, false), outer));
    }

    /** A script that chooses no database means the tables of the one that the script before it chose. */
    private @Nullable TableDef inLastPath(List<String> name, @Nullable TableDef otherwise) {
        if (!store.contents.lastPath.databases().isEmpty()) {
            for (List<String> candidate : store.contents.lastPath.candidates(name)) {
                TableDef found = own(candidate, false);
                if (found != null) {
                    return found;
                }
            }
        }
        return otherwise;
    }

    /** The table of a name; one with any columns if several have it. */
    public @Nullable TableDef table(List<String> name) {
        return only(find(name, true), name);
    }

    /** The same for a name that is known to be no temporary's. */
    public @Nullable TableDef lastingTable(List<String> name) {
        return only(lasting(name, true), name);
    }

    private @Nullable TableDef only(List<TableDef> found, List<String> name) {
        if (found.size() < 2) {
            return found.isEmpty() ? null : found.get(0);
        }
        return unknown(name);
    }

    /** A table that stands for one of which nothing but the name is known. */
    public TableDef unknown(List<String> name) {
        return unknown(name, List.of());
    }

    /** A table that has these columns, and perhaps more. */
    public TableDef unknown(List<String> name, List<ColumnDef> columns) {
        TableDef any = new TableDef(-1, name, store.tags, columns);
        any.complete = false;
        return any;
    }

    /** The same in the place of one that may not be as the fold has it. */
    public TableDef unknown(TableDef doubted) {
        TableDef any = new TableDef(doubted.id, doubted.name, store.tags, List.of());
        any.view = doubted.view;
        any.temporary = doubted.temporary;
        any.complete = false;
        return any;
    }

    private @Nullable TableDef outer(List<String> name) {
        TableDef table = store.below == null ? null : store.below.table(rules.key(name));
        return table == null || isGone(table.name) ? null : table;
    }

    boolean isGone(List<String> name) {
        for (Registry.Entry<Boolean> gone : store.contents.goneTables.agreeing(name, true)) {
            if (gone.item() ? rules.agree(gone.name(), name) : rules.identical(gone.name(), name)) {
                return true;
            }
        }
        List<String> database = Names.database(rules.inDefaultDatabase(name));
        return !database.isEmpty() && isGoneDatabase(database);
    }

    boolean isGoneDatabase(List<String> database) {
        return store.contents.goneDatabases.agreeing(database, true).stream()
                .anyMatch(gone -> rules.agree(gone.name(), database));
    }

    /** The created type that a name stands for. */
    public @Nullable CreatedType type(List<String> name) {
        if (store.contents.types.isEmpty()) {
            return null;
        }
        for (List<String> candidate : store.path.candidates(name)) {
            CreatedType found = ownType(candidate);
            if (found != null) {
                return found;
            }
        }
        List<Registry.Entry<CreatedType>> agreeing = store.contents.types.agreeing(name, true);
        agreeing.removeIf(entry -> !rules.agree(entry.name(), name));
        return agreeing.size() == 1 ? agreeing.get(0).item() : null;
    }

    /** The created type that is sure to have this full name. */
    public @Nullable CreatedType ownType(List<String> name) {
        List<Registry.Entry<CreatedType>> found = identical(store.contents.types, name);
        return found.isEmpty() ? null : found.get(0).item();
    }

    /** A column's default, or else that of its domain. */
    public @Nullable ColumnDefault defaultOf(ColumnDef column) {
        List<String> origin = column.type().origin();
        CreatedType domain = column.defaultValue() != null || origin.isEmpty() ? null : ownType(origin);
        return domain == null ? column.defaultValue() : domain.defaultValue();
    }

    /** A table in which each column has {@link #defaultOf its default}. */
    public TableDef withDomainDefaults(TableDef table) {
        if (store.contents.types.isEmpty()) {
            return table;
        }
        TableDef copy = table.copy(table.id);
        for (TaggedList.Slot<ColumnDef> slot : table.columns.slots()) {
            ColumnDefault given = defaultOf(slot.item());
            if (given != null && slot.item().defaultValue() == null) {
                copy.columns.set(slot, slot.item().withDefault(given));
            }
        }
        return copy;
    }

    /** The scripts' own tables that are sure to be in a database. */
    public List<TableDef> tablesIn(List<String> database) {
        return in(store.contents.tables, database);
    }

    public List<CreatedType> typesIn(List<String> database) {
        return in(store.contents.types, database);
    }

    private <T> List<T> in(Registry<T> registry, List<String> database) {
        List<Registry.Entry<T>> found = registry.inDatabase(Names.last(database));
        if (rules.isIn(List.of(""), database)) {
            found.addAll(registry.inDatabase(""));
        }
        return store.budget.look(found).stream()
                .filter(entry -> rules.isIn(entry.name(), database))
                .map(Registry.Entry::item)
                .toList();
    }
}
