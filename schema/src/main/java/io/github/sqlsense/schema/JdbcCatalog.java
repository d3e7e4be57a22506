package io.github.sqlsense.schema;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.CatalogException;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import io.github.sqlsense.schema.internal.jdbc.Dictionary;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a live database, read when they are asked for. It changes nothing and keeps nothing, so it always shows
 * the present state; {@link io.github.sqlsense.catalog.CachingCatalog} keeps its answers. A failure is a
 * {@link CatalogException}.
 *
 * <p>On PostgreSQL, MySQL and MariaDB a name means what it would in a query on the connection, with its search path and
 * its temporary tables. Other databases are read through JDBC's metadata. There a name with no schema is sought in the
 * connection's own, as given and then in the letter case that the database stores. Where that is upper case, names are
 * shown in lower case.
 */
public final class JdbcCatalog implements Catalog {
    private final Access access;

    private interface Question<T> {
        T ask(Connection connection) throws SQLException;
    }

    private interface Access {
        <T> T with(Question<T> question) throws SQLException;
    }

    private JdbcCatalog(Access access) {
        this.access = access;
    }

    /** Over one connection, which it uses from one thread at a time and never closes. */
    public static JdbcCatalog of(Connection connection) {
        Object turn = new Object();
        return new JdbcCatalog(new Access() {
            @Override
            public <T> T with(Question<T> question) throws SQLException {
                synchronized (turn) {
                    return question.ask(connection);
                }
            }
        });
    }

    /** Over a pool, from which it takes a connection for each question. */
    public static JdbcCatalog of(DataSource pool) {
        return new JdbcCatalog(new Access() {
            @Override
            public <T> T with(Question<T> question) throws SQLException {
                try (Connection connection = pool.getConnection()) {
                    return question.ask(connection);
                }
            }
        });
    }

    /** Opens a connection. */
    @FunctionalInterface
    public interface Opener {
        /** A new connection, which the caller closes. */
        Connection open() throws SQLException;
    }

    /**
     * Over a connection of its own, for a process with no pool. It opens one at the first question and keeps it. One
     * that fails, as after a long pause, is closed, and the question is asked again on a new one.
     */
    public static JdbcCatalog connecting(Opener opener) {
        return new JdbcCatalog(new Access() {
            private @Nullable Connection kept;

            @Override
            public synchronized <T> T with(Question<T> question) throws SQLException {
                boolean fresh = kept == null;
                Connection connection = kept == null ? opener.open() : kept;
                kept = connection;
                try {
                    return question.ask(connection);
                } catch (SQLException e) {
                    kept = null;
                    try {
                        connection.close();
                    } catch (SQLException alsoFailed) {
                        e.addSuppressed(alsoFailed);
                    }
                    if (fresh) {
                        throw e;
                    }
                    return with(question);
                }
            }
        });
    }

    @Override
    public Optional<Table> table(List<String> name) {
        return name.isEmpty() || !areNames(name)
                ? Optional.empty()
                : ask(
                        "the table " + String.join(".", name),
                        connection -> Dictionary.of(connection).table(name));
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) {
        return limit > 0 && areNames(database) && prefix.indexOf(0) < 0
                ? ask("the tables", connection -> Dictionary.of(connection).tables(database, prefix, limit))
                : List.of();
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) {
        return limit > 0 && areNames(catalog)
                ? ask("the databases", connection -> Dictionary.of(connection).databases(catalog, prefix, limit))
                : List.of();
    }

    @Override
    public List<UserFunction> function(List<String> name) {
        return name.isEmpty() || !areNames(name)
                ? List.of()
                : ask(
                        "the function " + String.join(".", name),
                        connection -> Dictionary.of(connection).function(name));
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) {
        return limit > 0 && areNames(database)
                ? ask("the functions", connection -> Dictionary.of(connection).functions(database, prefix, limit))
                : List.of();
    }

    /** Half-typed SQL holds parts that no database allows, and that some refuse with an error. */
    private static boolean areNames(List<String> parts) {
        return parts.stream().noneMatch(part -> part.isEmpty() || part.indexOf(0) >= 0);
    }

    private <T> T ask(String what, Question<T> question) {
        try {
            return access.with(question);
        } catch (SQLException e) {
            throw new CatalogException("Cannot read " + what + " from the database: " + e.getMessage(), e);
        }
    }
}
