package io.github.sqlsense.analysis.internal.catalog;

import java.util.List;

/**
 * Where a name that lacks parts is sought.
 *
 * @param catalog the current catalog; empty if no statement has named it
 * @param databases the databases in order, without the catalog; new things go into the first
 */
public record SearchPath(List<String> catalog, List<List<String>> databases) {
    public static final SearchPath NONE = new SearchPath(List.of(), List.of());

    /** After USE of a database, which may have a catalog before it. */
    public SearchPath using(List<String> database) {
        return database.size() > 1
                ? new SearchPath(database.subList(0, 1), List.of(database.subList(1, database.size())))
                : new SearchPath(catalog, List.of(database));
    }

    /** The current database with its catalog, as far as they are known. */
    public List<String> current() {
        return databases.isEmpty() ? catalog : Names.joined(catalog, databases.get(0));
    }

    /** A database's name with the current catalog, unless it has its own. */
    public List<String> database(List<String> name) {
        return name.size() == 1 ? Names.joined(catalog, name) : name;
    }

    /** A name with the parts that the current catalog and database supply. */
    public List<String> qualify(List<String> name) {
        if (name.size() == 1) {
            return databases.isEmpty() ? name : Names.joined(current(), name);
        }
        return name.size() == 2 ? Names.joined(catalog, name) : name;
    }

    /** The names that one may stand for, in the order in which they are tried. */
    public List<List<String>> candidates(List<String> name) {
        return name.size() == 1 && databases.size() > 1
                ? databases.stream()
                        .map(database -> Names.joined(catalog, Names.joined(database, name)))
                        .toList()
                : List.of(qualify(name));
    }
}
