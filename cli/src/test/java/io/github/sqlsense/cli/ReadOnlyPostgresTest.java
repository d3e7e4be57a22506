package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.io.TempDir;

/** Holds our verdict that a statement is read-only to a real server's read-only transaction. */
class ReadOnlyPostgresTest {
    private static final String READ_ONLY_TRANSACTION = "25006";

    private static final String DDL = """
            CREATE TABLE t (a int, b text); INSERT INTO t VALUES (1, 'x'), (2, 'y');
            CREATE TABLE log (a int); CREATE SEQUENCE ids;
            CREATE FUNCTION note(int) RETURNS int LANGUAGE sql AS 'INSERT INTO log VALUES ($1) RETURNING a';
            CREATE FUNCTION "ABS"(int) RETURNS int LANGUAGE sql AS 'SELECT note($1)';
            CREATE SCHEMA mine; CREATE FUNCTION mine.abs(int) RETURNS int LANGUAGE sql AS 'SELECT note($1)'""";

    /** Each has a number in place of {@code #}. */
    private static final List<String> NUMBERS = List.of(
            "# + 1",
            "abs(#)",
            "pg_catalog.abs(#)",
            "coalesce(NULL, #)",
            "CASE WHEN true THEN # END",
            "(SELECT #)",
            "(ARRAY[#])[1]",
            "(ROW(#)).f1",
            "(SELECT max(#) OVER () LIMIT 1)",
            "length((#)::text)",
            "(SELECT n FROM generate_series(1, #) n LIMIT 1)",
            "note(#)",
            "\"ABS\"(#)",
            "mine.abs(#)",
            "# + nextval('ids')::int",
            "# + ('ids'::regclass).nextval::int",
            "setval('ids', #)::int",
            "(SELECT a + # FROM t LIMIT 1 FOR KEY SHARE)",
            "length(query_to_xml('SELECT note(1)', true, true, '')::text) + #");

    private static final List<String> STATEMENTS = List.of(
            "SELECT # FROM t",
            "SELECT a FROM t WHERE a < #",
            "SELECT a FROM t ORDER BY a + # LIMIT 1",
            "SELECT a FROM t LIMIT #",
            "VALUES (#)",
            "TABLE t LIMIT #",
            "SELECT count(*) FILTER (WHERE a < #) FROM t",
            "SELECT a FROM t GROUP BY a HAVING a < #",
            "SELECT * FROM t JOIN t u ON t.a < #",
            "SELECT * FROM t, LATERAL (SELECT # AS n) d",
            "SELECT # UNION SELECT a FROM t",
            "WITH c AS (SELECT # AS n) SELECT n FROM c",
            "SELECT * FROM t TABLESAMPLE SYSTEM (#)",
            "EXPLAIN SELECT # FROM t",
            "EXPLAIN ANALYZE SELECT # FROM t",
            "EXPLAIN DELETE FROM t WHERE a < #",
            "EXPLAIN (ANALYZE off) UPDATE t SET a = #",
            "EXPLAIN (COSTS off, ANALYZE) UPDATE t SET a = #",
            "EXPLAIN ANALYZE CREATE TABLE made AS SELECT #",
            "SELECT # AS n INTO made",
            "SELECT # AS n INTO made UNION SELECT 2",
            "(SELECT a + # FROM t FOR UPDATE)",
            "SELECT * FROM (SELECT a FROM t FOR NO KEY UPDATE) d WHERE a < #",
            "WITH c AS (INSERT INTO log VALUES (#)) SELECT 1",
            "WITH c AS (DELETE FROM t RETURNING a) SELECT # FROM c",
            "DO $do$ BEGIN PERFORM #; END $do$");

    /** Volatile functions that only tell of the server's state, wait, or draw a number. */
    private static final String HARMLESS =
            "random.*|array_(sample|shuffle)|gen_random_uuid|uuidv.|clock_timestamp|timeofday|curr.*|lastval"
                    + "|amvalidate|plpgsql_.*|txid_status|pg_(sleep|control_|current_|get_|is_|isolation_|jit_|last_|lock_|numa_|partition_|xact_).*"
                    + "|pg_.*(_size|_pids|_version)|pg_(available_wal_summaries|notification_queue_usage|prepared_xact|sequence_last_value)"
                    + "|pg_stat_(get_.*|clear_snapshot|have_stats)|pg_wal_summary_contents";

    @TempDir
    static Path folder;

    private static Postgres server;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        server = Postgres.start(folder);
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        if (server != null) {
            server.stop();
        }
    }

    @Test
    void whatWeCallReadOnlyRunsInAReadOnlyTransaction() throws SQLException {
        Random dice = new Random(15);
        int readOnly = 0;
        int refused = 0;
        try (Connection connection = DriverManager.getConnection(server.url());
                Statement statement = connection.createStatement()) {
            statement.execute(DDL);
            for (int round = 0; round < 1500; round++) {
                String number = "1";
                for (int depth = dice.nextInt(3); depth > 0; depth--) {
                    number = NUMBERS.get(dice.nextInt(NUMBERS.size())).replace("#", number);
                }
                String sql = STATEMENTS.get(dice.nextInt(STATEMENTS.size())).replace("#", number);
                String state = stateOf(statement, sql);
                assertThat(Sql.postgresql().validate(sql)).as(sql).isEmpty();
                if (Sql.postgresql().lineage(sql).readOnly()) {
                    assertThat(state).as(sql).isEmpty();
                    readOnly++;
                }
                refused += state.equals(READ_ONLY_TRANSACTION) ? 1 : 0;
            }
        }

        assertThat(readOnly).isGreaterThan(400);
        assertThat(refused).isGreaterThan(400);
    }

    /** A read-only transaction lets some effects through, such as a signal or a file's contents. */
    @Test
    void aVolatileFunctionIsReadOnlyOnlyIfItIsKnownToChangeNothing() throws SQLException {
        List<String> trusted = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(server.url());
                Statement statement = connection.createStatement();
                ResultSet names = statement.executeQuery("""
                        SELECT DISTINCT proname FROM pg_proc
                        WHERE provolatile = 'v' AND pronamespace = 'pg_catalog'::regnamespace
                          AND prorettype::regtype::text !~ 'trigger|handler|internal' ORDER BY 1""")) {
            while (names.next()) {
                if (Sql.postgresql()
                        .lineage("SELECT " + names.getString(1) + "()")
                        .readOnly()) {
                    trusted.add(names.getString(1));
                }
            }
        }

        assertThat(trusted).contains("random").allMatch(name -> name.matches(HARMLESS));
    }

    /** The server's error code, or nothing if the statement runs. */
    private static String stateOf(Statement statement, String sql) throws SQLException {
        statement.execute("BEGIN READ ONLY");
        try {
            statement.execute(sql);
            return "";
        } catch (SQLException e) {
            return e.getSQLState();
        } finally {
            statement.execute("ROLLBACK");
        }
    }
}
