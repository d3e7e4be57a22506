package io.github.sqlsense.catalog;

import java.util.List;
import java.util.Optional;

/**
 * The tables and views that exist. It is asked only for the names that the SQL uses, so it can front a large metastore.
 * It must be thread-safe if the {@code Sql} that holds it is shared. What it throws reaches the caller.
 *
 * <p>A name is a list of unquoted parts, outermost first: {@code [shop, orders]}. Parts come in lower case where the
 * engine would fold them or ignores case, and otherwise as written. A name has as many parts as the SQL and its
 * {@code USE} statements give, and the catalog's own defaults stand for the rest.
 */
@FunctionalInterface
public interface Catalog {
    /** The table or view of this name, if there is one. */
    Optional<Table> table(List<String> name);

    /**
     * The last parts of the names of a database's tables and views, for completion and for "did you mean".
     *
     * @param database the database; empty for the default one
     * @param prefix how the names start, in any letter case; may be empty
     * @param limit the most names to return
     */
    default List<String> tables(List<String> database, String prefix, int limit) {
        return List.of();
    }

    /**
     * The last parts of the names of databases, which some engines call schemas.
     *
     * @param catalog the engine's catalog that holds them; empty for the default one
     * @param prefix how the names start, in any letter case; may be empty
     * @param limit the most names to return
     */
    default List<String> databases(List<String> catalog, String prefix, int limit) {
        return List.of();
    }

    /**
     * The names of the engine's catalogs, where a table's name has three parts. The arguments are those of
     * {@link #tables}.
     */
    default List<String> catalogs(String prefix, int limit) {
        return List.of();
    }

    /** Each way to call the function of this name, other than a built-in one. Empty if there is no such function. */
    default List<UserFunction> function(List<String> name) {
        return List.of();
    }

    /**
     * The last parts of the names of a database's functions, for completion and for "did you mean".
     *
     * @param database the database; empty for the default one
     * @param prefix how the names start, in any letter case; may be empty
     * @param limit the most names to return
     */
    default List<String> functions(List<String> database, String prefix, int limit) {
        return List.of();
    }
}
