package io.github.sqlsense.schema.internal.jdbc;

import io.github.sqlsense.catalog.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** A database's description of itself, read over one connection. The questions are those of a catalog. */
public interface Dictionary {
    Optional<Table> table(List<String> name) throws SQLException;

    List<String> tables(List<String> database, String prefix, int limit) throws SQLException;

    List<String> databases(List<String> catalog, String prefix, int limit) throws SQLException;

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
