package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A store as a catalog: what the scripts have created or altered hides the user's, and what they dropped is gone. */
public final class Overlay implements Catalog {
    /** How many more names the user's catalog is asked for, as some of them may be gone. */
    private static final int SPARE_NAMES = 1000;

    private final Store store;
    private final Rules rules;

    public Overlay(Store store) {
        this.store = store;
        rules = store.rules;
    }

    @Override
    public Optional<Table> table(List<String> name) {
        return Optional.ofNullable(name.isEmpty() ? null : store.lookup.table(name))
                .map(TableDef::toTable);
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) {
        Listing names = new Listing(prefix, limit);
        Registry<TableDef> own = store.contents.tables;
        if (database.isEmpty()) {
            own.offerNames(null, prefix, entry -> names.add(Names.last(entry.name())));
        } else {
            own.offerNames(
                    Names.last(database),
                    prefix,
                    entry -> !rules.agree(Names.database(entry.name()), database)
                            || names.add(Names.last(entry.name())));
            if (rules.isIn(List.of(""), database)) {
                own.offerNames("", prefix, entry -> names.add(Names.last(entry.name())));
            }
        }
        if (store.below != null) {
            int spare = store.contents.goneTables.isEmpty() ? 0 : SPARE_NAMES;
            for (String name :
                    store.below.tables(database, prefix, (int) Math.min(Integer.MAX_VALUE, (long) limit + spare))) {
                if (!store.lookup.isGone(Names.within(database, name))) {
                    names.add(name);
                }
            }
        }
        return names.toList();
    }

    @Override
    public List<String> catalogs(String prefix, int limit) {
        Listing names = new Listing(prefix, limit);
        store.contents.tables.offerDatabases("", entry -> {
            List<String> catalog =
                    entry.name().subList(0, Math.max(0, entry.name().size() - 2));
            return catalog.isEmpty()
                    || !Names.lower(Names.last(catalog)).startsWith(Names.lower(prefix))
                    || names.add(Names.last(catalog));
        });
        if (store.below != null) {
            store.below.catalogs(prefix, limit).forEach(names::add);
        }
        return names.toList();
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) {
        Listing names = new Listing(prefix, limit);
        store.contents.tables.offerDatabases(prefix, entry -> {
            List<String> database = Names.database(entry.name());
            return database.isEmpty()
                    || !rules.agree(Names.database(database), catalog)
                    || names.add(Names.last(database));
        });
        if (store.below != null) {
            for (String name : store.below.databases(catalog, prefix, limit)) {
                if (!store.lookup.isGoneDatabase(Names.within(catalog, name))) {
                    names.add(name);
                }
            }
        }
        return names.toList();
    }

    @Override
    public List<UserFunction> function(List<String> name) {
        if (store.below != null) {
            for (List<String> candidate : store.path.candidates(name)) {
                List<UserFunction> found = store.below.function(rules.key(candidate));
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) {
        return store.below == null ? List.of() : store.below.functions(database, prefix, limit);
    }

    /** The first few names that have a prefix, each once. */
    private final class Listing {
        private final String prefix;
        private final int limit;
        private final Map<String, String> names = new LinkedHashMap<>();

        Listing(String prefix, int limit) {
            this.prefix = prefix;
            this.limit = limit;
        }

        /** Tells whether there is room for more. */
        boolean add(String name) {
            Interrupts.check();
            if (names.size() < limit && name.regionMatches(true, 0, prefix, 0, prefix.length())) {
                names.putIfAbsent(rules.key(name), name);
            }
            return names.size() < limit;
        }

        List<String> toList() {
            return List.copyOf(names.values());
        }
    }
}
