package io.github.sqlsense.schema.internal.jdbc;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads information_schema, and SHOW COLUMNS, which alone sees a temporary table. */
record MySqlDictionary(Connection connection) implements Dictionary {
    /**
     * The server's codes for a table or database that is not there, is hidden from the user, or cannot have the name.
     */
    private static final Set<Integer> ABSENT = Set.of(1044, 1049, 1059, 1102, 1103, 1109, 1142, 1146, 1300);

    private static final int BROKEN_VIEW = 1356;

    @Override
    public Optional<Table> table(List<String> name) throws SQLException {
        String database = database(name.subList(0, name.size() - 1));
        String last = name.get(name.size() - 1);
        if (database.isEmpty()) {
            return Optional.empty();
        }
        List<Column> columns = List.of();
        try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            columns = Calls.read(
                    statement.executeQuery("SHOW FULL COLUMNS FROM " + quoted(database) + "." + quoted(last)),
                    MySqlDictionary::column);
        } catch (SQLException e) {
            if (ABSENT.contains(e.getErrorCode())) {
                return Optional.empty();
            } else if (e.getErrorCode() != BROKEN_VIEW) {
                throw e;
            }
        }
        Table bare = new Table(List.of(database, last), false, columns, !columns.isEmpty(), null);
        List<Table> listed = Calls.query(
                connection,
                row -> {
                    boolean view = row.getString(3).contains("VIEW");
                    // A view's comment is the word VIEW.
                    String comment = view ? null : Calls.text(row, "table_comment");
                    return new Table(
                            List.of(row.getString(1), row.getString(2)),
                            view,
                            bare.columns(),
                            bare.complete(),
                            comment);
                },
                "SELECT table_schema, table_name, table_type, table_comment FROM information_schema.tables WHERE table_schema = ? AND table_name = ?",
                database,
                last);
        return Optional.of(listed.isEmpty() ? bare : listed.get(0));
    }

    @Override
    public List<String> tables(List<String> database, String prefix, int limit) throws SQLException {
        String sql = "SELECT table_name FROM information_schema.tables WHERE table_schema = ? ORDER BY 1";
        return Calls.startingWith(names(sql, database), prefix, limit);
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) throws SQLException {
        String sql =
                "SELECT routine_name FROM information_schema.routines WHERE routine_schema = ? AND routine_type = 'FUNCTION' ORDER BY 1";
        return Calls.startingWith(names(sql, database), prefix, limit);
    }

    private List<String> names(String sql, List<String> database) throws SQLException {
        // Names have no characters beyond three bytes of UTF-8, and the server refuses to compare them with one.
        return String.join("", database).codePoints().anyMatch(Character::isSupplementaryCodePoint)
                ? List.of()
                : Calls.query(connection, row -> row.getString(1), sql, database(database));
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) throws SQLException {
        return Calls.startingWith(Calls.query(connection, row -> row.getString(1), "SHOW DATABASES"), prefix, limit);
    }

    /** A driver does not notice every USE. */
    private String database(List<String> qualifier) throws SQLException {
        return qualifier.isEmpty()
                ? Calls.query(connection, row -> row.getString(1), "SELECT COALESCE(DATABASE(), '')")
                        .get(0)
                : qualifier.get(qualifier.size() - 1);
    }

    private static Column column(ResultSet row) throws SQLException {
        boolean hidden = String.valueOf(row.getString("Extra")).contains("INVISIBLE");
        return new Column(
                row.getString("Field"),
                row.getString("Type"),
                hidden ? Column.Role.HIDDEN : Column.Role.ORDINARY,
                Calls.text(row, "Comment"));
    }

    private static String quoted(String name) {
        return "`" + name.replace("`", "``") + "`";
    }
}
