package io.github.sqlsense.schema.internal.jdbc;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Reads pg_catalog. No question can fail on a name, as that would abort the user's transaction. */
record PostgreSqlDictionary(Connection connection) implements Dictionary {
    /** Keeps the rows of the schema n that is asked for. Takes its name, or "" for the whole path. */
    private static final String IN_SCHEMA = """
            CROSS JOIN (SELECT ?::name AS wanted, pg_catalog.current_schemas(true) AS path) asked
            WHERE CASE wanted
                WHEN '' THEN n.nspname = ANY (path)
                WHEN 'pg_temp' THEN n.oid = pg_catalog.pg_my_temp_schema()
                ELSE n.nspname = wanted END
            """;

    private static final String RELATIONS =
            "FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace " + IN_SCHEMA;
    private static final String FUNCTIONS =
            "FROM pg_catalog.pg_proc p JOIN pg_catalog.pg_namespace n ON n.oid = p.pronamespace " + IN_SCHEMA
                    + "AND n.nspname <> 'pg_catalog' ";

    private record Relation(long id, Table table) {}

    @Override
    public Optional<Table> table(List<String> name) throws SQLException {
        List<String> qualifier = name.subList(0, name.size() - 1);
        if (!isHere(qualifier, 1)) {
            return Optional.empty();
        }
        List<Relation> found = Calls.query(
                connection,
                row -> new Relation(
                        row.getLong(1),
                        new Table(
                                List.of(row.getString(2), row.getString(3), row.getString(4)),
                                row.getBoolean(5),
                                List.of(),
                                true,
                                row.getString(6))),
                """
                SELECT c.oid, pg_catalog.current_database(), n.nspname, c.relname, c.relkind IN ('v', 'm'),
                    pg_catalog.obj_description(c.oid, 'pg_class')
                """ + RELATIONS + """
                AND c.relname = ?::name AND c.relkind IN ('r', 'p', 'f', 'v', 'm', 'S')
                ORDER BY (SELECT min(i) FROM pg_catalog.generate_subscripts(path, 1) i WHERE path[i] = n.nspname)
                """,
                schema(qualifier),
                name.get(name.size() - 1));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        List<Column> columns = Calls.query(
                connection,
                row -> new Column(row.getString(1), row.getString(2), Column.Role.ORDINARY, row.getString(3)),
                """
                SELECT attname, pg_catalog.format_type(atttypid, atttypmod), pg_catalog.col_description(attrelid, attnum)
                FROM pg_catalog.pg_attribute WHERE attrelid = ?::oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum
                """,
                found.get(0).id());
        Table table = found.get(0).table();
        return Optional.of(new Table(table.name(), table.view(), columns, true, table.comment()));
    }

    /** The engine's own tables are on every path, and come last. */
    @Override
    public List<String> tables(List<String> database, String prefix, int limit) throws SQLException {
        if (!isHere(database, 1)) {
            return List.of();
        }
        return Calls.query(
                connection,
                row -> row.getString(1),
                "SELECT c.relname " + RELATIONS + """
                AND c.relkind IN ('r', 'p', 'f', 'v', 'm')
                AND (strpos(lower(c.relname), lower(?)) = 1 OR strpos(c.relname, ?) = 1)
                GROUP BY 1 ORDER BY bool_and(n.nspname = 'pg_catalog'), 1 LIMIT ?
                """,
                schema(database),
                prefix,
                prefix,
                limit);
    }

    @Override
    public List<String> databases(List<String> catalog, String prefix, int limit) throws SQLException {
        if (!isHere(catalog, 0)) {
            return List.of();
        }
        String sql = "SELECT nspname FROM pg_catalog.pg_namespace WHERE nspname !~ '^pg_(toast|temp_)' ORDER BY 1";
        return Calls.startingWith(Calls.query(connection, row -> row.getString(1), sql), prefix, limit);
    }

    @Override
    public List<String> functions(List<String> database, String prefix, int limit) throws SQLException {
        String sql = "SELECT p.proname " + FUNCTIONS + "ORDER BY 1";
        return isHere(database, 1)
                ? Calls.startingWith(
                        Calls.query(connection, row -> row.getString(1), sql, schema(database)), prefix, limit)
                : List.of();
    }

    /** A pseudo-type, such as anyelement, is given as no type. */
    @Override
    public List<UserFunction> function(List<String> name) throws SQLException {
        List<String> qualifier = name.subList(0, name.size() - 1);
        String sql = """
                SELECT p.proname, p.proretset, EXISTS (SELECT 1 FROM pg_catalog.pg_aggregate WHERE aggfnoid = p.oid),
                    p.pronargdefaults = 0 AND p.provariadic = 0,
                    ARRAY(SELECT CASE t.typtype WHEN 'p' THEN '' ELSE pg_catalog.format_type(t.oid, NULL) END
                        FROM pg_catalog.generate_series(0, p.pronargs - 1) i
                        JOIN pg_catalog.pg_type t ON t.oid = p.proargtypes[i] ORDER BY i),
                    (SELECT pg_catalog.format_type(t.oid, NULL) FROM pg_catalog.pg_type t
                        WHERE t.oid = p.prorettype AND t.typtype NOT IN ('p', 'c'))
                """ + FUNCTIONS + "AND p.proname = ?::name ORDER BY p.oid";
        return isHere(qualifier, 1)
                ? Calls.query(
                        connection,
                        PostgreSqlDictionary::readFunction,
                        sql,
                        schema(qualifier),
                        name.get(name.size() - 1))
                : List.of();
    }

    private static UserFunction readFunction(ResultSet row) throws SQLException {
        UserFunction function = UserFunction.named(row.getString(1));
        if (row.getBoolean(3)) {
            // An ordered-set aggregate takes some of its parameters from WITHIN GROUP.
            function = function.withKind(UserFunction.Kind.AGGREGATE);
        } else if (row.getBoolean(4)) {
            function =
                    function.withParameters(List.of((String[]) row.getArray(5).getArray()));
        }
        // Any other may stand in FROM as well as in an expression, so its kind is left unknown.
        String result = row.getString(6);
        return result == null || row.getBoolean(2) ? function : function.withResult(result);
    }

    /** Whether a qualifier, less its last parts, is empty or the connection's database. No other can be reached. */
    private boolean isHere(List<String> qualifier, int less) throws SQLException {
        return qualifier.size() <= less
                || (qualifier.size() == less + 1 && qualifier.get(0).equals(connection.getCatalog()));
    }

    private static String schema(List<String> qualifier) {
        return qualifier.isEmpty() ? "" : qualifier.get(qualifier.size() - 1);
    }
}
