package io.github.sqlsense.schema.internal.jdbc;

import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** A database's description of itself, read over one connection. The questions are those of a catalog. */
public interface Dictionary {
    Optional<Table> table(List<String> name) throws SQLException;

    List<String> tables(List<String> database, String prefix, int limit) throws SQLException;

    List<String> databases(List<String> catalog, String prefix, int limit) throws SQLException;

    List<String> functions(List<String> database, String prefix, int limit) throws SQLException;

    /** By its name alone, unless a dictionary knows more. */
    default List<UserFunction> function(List<String> name) throws SQLException {
        String last = name.get(name.size() - 1);
        return functions(name.subList(0, name.size() - 1), last, Integer.MAX_VALUE).stream()
                .filter(last::equalsIgnoreCase)
                .map(UserFunction::named)
                .toList();
    }

    /**
     * JDBC's metadata knows no search path, misses temporary tables and respells types, so two engines are asked in
     * SQL.
     */
    static Dictionary of(Connection connection) {
        return switch (Calls.optional(() -> connection.getMetaData().getDatabaseProductName(), "")) {
            case "PostgreSQL" -> new PostgreSqlDictionary(connection);
            case "MySQL", "MariaDB" -> new MySqlDictionary(connection);
            default -> new MetadataDictionary(connection);
        };
    }
}
