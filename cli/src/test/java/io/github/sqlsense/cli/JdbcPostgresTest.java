package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.schema.JdbcCatalog;
import io.github.sqlsense.syntax.Diagnostic;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JdbcCatalog on a real PostgreSQL, through its own driver. */
class JdbcPostgresTest {
    @TempDir
    static Path folder;

    private static Postgres server;
    private static Connection connection;
    private static Catalog catalog;

    @BeforeAll
    static void start() throws Exception {
        server = Postgres.start(folder);
        connection = DriverManager.getConnection(server.url());
        catalog = JdbcCatalog.of(connection);
        try (Statement statement = connection.createStatement()) {
            statement.execute("""
                    CREATE SCHEMA second; CREATE SCHEMA other; SET search_path = public, second;
                    CREATE TABLE other.secret (x int); CREATE TYPE other.e AS ENUM ('a');
                    CREATE TABLE orders (id serial, gone int, name varchar(9), tags other.e[], at timestamptz(3));
                    ALTER TABLE orders DROP gone; COMMENT ON TABLE orders IS 'Sold'; COMMENT ON COLUMN orders.id IS 'Key';
                    CREATE TABLE second.orders (hidden int); CREATE MATERIALIZED VIEW second.later AS SELECT 1 AS y;
                    CREATE TABLE "Mixed" (a int); CREATE TABLE shadowed (kept int); CREATE TEMP TABLE shadowed (brief int);
                    CREATE FUNCTION second.tax(numeric, anyelement) RETURNS numeric LANGUAGE sql AS 'SELECT $1';
                    CREATE FUNCTION second.tax(n int DEFAULT 1) RETURNS SETOF int LANGUAGE sql AS 'SELECT n';
                    CREATE FUNCTION other.tally() RETURNS int LANGUAGE sql AS 'SELECT 1';
                    CREATE TABLE parted (a int) PARTITION BY RANGE (a); CREATE INDEX parted_index ON parted (a)
                    """);
        }
        // An error in a question would now fail all that follow.
        connection.setAutoCommit(false);
    }

    @AfterAll
    static void stop() throws Exception {
        if (server != null) {
            server.stop();
        }
    }

    /** The server's own verdict is asked too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT x FROM secret                                            | unknown-table
            SELECT x FROM other.secret                                      |
            CREATE TABLE IF NOT EXISTS secret (y int); SELECT y FROM secret |
            SELECT y FROM later                                             |
            SELECT hidden FROM orders                                       | unknown-column
            SELECT id FROM ORDERS, postgres.second.later                    |
            SELECT 1 FROM "ORDERS"                                          | unknown-table
            SELECT 1 FROM mixed                                             | unknown-table
            SELECT brief FROM shadowed                                      |
            SELECT kept FROM shadowed                                       | unknown-column
            SELECT kept, brief FROM public.shadowed a, pg_temp.shadowed b   |
            SELECT relname FROM pg_class                                    |
            SELECT last_value FROM orders_id_seq                            |
            SELECT 1 FROM parted_index                                      | unknown-table
            """)
    void checksAsTheServerDoes(String text, String code) throws SQLException {
        assertThat(Sql.postgresql().withCatalog(catalog).check(text))
                .map(Diagnostic::code)
                .isEqualTo(Stream.ofNullable(code).toList());
        boolean refused = false;
        try (Statement statement = connection.createStatement()) {
            statement.execute(text);
        } catch (SQLException e) {
            refused = true;
        }
        connection.rollback();
        assertThat(refused).isEqualTo(code != null);
    }

    @Test
    void typesAreSpeltAsTheServerSpellsThem() {
        List<Column> columns = List.of(
                new Column("id", "integer", Column.Role.ORDINARY, "Key"),
                new Column("name", "character varying(9)"),
                new Column("tags", "other.e[]"),
                new Column("at", "timestamp(3) with time zone"));
        assertThat(catalog.table(List.of("orders")))
                .contains(new Table(List.of("postgres", "public", "orders"), false, columns, true, "Sold"));
        assertThat(catalog.table(List.of("later"))).map(Table::view).contains(true);
    }

    @Test
    void findsTheFunctionsOnThePath() {
        assertThat(catalog.function(List.of("tax")))
                .map(found -> found.parameters() + " " + found.result())
                .containsExactly("[numeric, ] numeric", "null null");
        assertThat(catalog.functions(List.of(), "TA", 9)).containsExactly("tax");
        assertThat(catalog.function(List.of("tally"))).isEmpty();
        assertThat(catalog.function(List.of("other", "tally"))).hasSize(1);
    }

    @Test
    void listsTheTablesOfTheWholePath() {
        assertThat(catalog.tables(List.of(), "", 5)).containsExactly("Mixed", "later", "orders", "parted", "shadowed");
        assertThat(catalog.tables(List.of(), "mix", 9)).containsExactly("Mixed");
        assertThat(catalog.tables(List.of(), "par", 9)).containsExactly("parted");
        assertThat(catalog.tables(List.of("other"), "", 9)).containsExactly("secret");
        assertThat(catalog.databases(List.of(), "P", 9)).containsExactly("pg_catalog", "public");
    }

    @ParameterizedTest
    @ValueSource(strings = {"order%", "order_", "x'; --", "\\", "a\0b", ""})
    void aNameIsNoPatternAndNoSql(String name) {
        assertThat(catalog.table(List.of(name))).isEmpty();
        assertThat(catalog.table(List.of(name, "orders"))).isEmpty();
        assertThat(catalog.table(List.of(name, "public", "orders"))).isEmpty();
        assertThat(catalog.tables(List.of(), name + "?", 9)).isEmpty();
    }
}
