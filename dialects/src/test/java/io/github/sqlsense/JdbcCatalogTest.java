package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.CatalogException;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.schema.JdbcCatalog;
import io.github.sqlsense.syntax.Diagnostic;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.h2.jdbcx.JdbcConnectionPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a real database: H2, which stores names in upper case. */
class JdbcCatalogTest {
    private JdbcConnectionPool pool;
    private Connection connection;
    private Catalog catalog;

    @BeforeEach
    void createTables() throws SQLException {
        pool = JdbcConnectionPool.create("jdbc:h2:mem:shop", "owner", "");
        connection = pool.getConnection();
        catalog = JdbcCatalog.of(connection);
        execute("""
                CREATE TABLE order_lines (id INT, price DECIMAL(8, 2), "Note" VARCHAR(40));
                COMMENT ON TABLE order_lines IS 'What was sold';
                COMMENT ON COLUMN order_lines.price IS 'Net';
                CREATE TABLE orderxlines (other INT);
                CREATE VIEW cheap AS SELECT id FROM order_lines;
                CREATE SCHEMA crm;
                CREATE TABLE crm.users (id INT, email VARCHAR(80))
                """);
    }

    @AfterEach
    void dropDatabase() throws SQLException {
        connection.close();
        pool.dispose();
    }

    @Test
    void aTableComesWithItsColumnsTypesAndComments() {
        List<Column> columns = List.of(
                new Column("id", "INTEGER"),
                new Column("price", "DECIMAL(8,2)", Column.Role.ORDINARY, "Net"),
                new Column("Note", "CHARACTER VARYING(40)"));

        assertThat(catalog.table(List.of("order_lines")))
                .contains(new Table(List.of("shop", "public", "order_lines"), false, columns, true, "What was sold"));
        assertThat(catalog.table(List.of("shop", "public", "cheap")))
                .map(Table::view)
                .contains(true);
    }

    @Test
    void aNameIsNoPatternAndNoSql() {
        assertThat(catalog.table(List.of("order%"))).isEmpty();
        assertThat(catalog.table(List.of("chea_"))).isEmpty();
        assertThat(catalog.table(List.of("x'; DROP TABLE order_lines; --"))).isEmpty();
        assertThat(catalog.tables(List.of(), "order_", 10)).containsExactly("order_lines");
    }

    @Test
    void aSchemaCountsWhereItIsGiven() {
        assertThat(catalog.table(List.of("crm", "users"))).isPresent();
        assertThat(catalog.table(List.of("public", "users"))).isEmpty();
        assertThat(catalog.table(List.of("users"))).isEmpty();
        assertThat(catalog.table(List.of("shop", "crm", "users"))).isPresent();
        assertThat(catalog.tables(List.of("crm"), "", 10)).containsExactly("users");
        assertThat(catalog.tables(List.of(), "", 2)).hasSize(2);
        assertThat(catalog.databases(List.of(), "Cr", 10)).containsExactly("crm");
    }

    @Test
    void checksAndLineageFollowTheDatabaseAsItChanges() throws SQLException {
        Sql sql = Sql.postgresql().withCatalog(JdbcCatalog.of(pool));
        String query = "SELECT \"Note\", cost FROM order_lines";

        assertThat(sql.check(query)).map(Diagnostic::code).containsExactly("unknown-column");
        execute("ALTER TABLE order_lines ADD cost INT");
        assertThat(sql.check(query)).isEmpty();
        assertThat(sql.check("TABLE crm.usres").get(0).message()).endsWith("Did you mean users?");
        assertThat(LineageTest.described(
                        sql.lineage("CREATE TABLE n AS SELECT * FROM crm.users").columns()))
                .isEqualTo("n.id < crm.users.id; n.email < crm.users.email");
        assertThat(pool.getActiveConnections()).isEqualTo(1);
    }

    @Test
    void aLostConnectionIsAnException() throws SQLException {
        connection.close();

        assertThatThrownBy(() -> catalog.table(List.of("cheap")))
                .isInstanceOf(CatalogException.class)
                .hasMessageStartingWith("Cannot read the table cheap")
                .hasCauseInstanceOf(SQLException.class);
    }

    @Test
    void aConnectionOfItsOwnIsKeptAndOpenedAgainWhenLost() throws SQLException {
        List<Connection> opened = new ArrayList<>();
        Catalog own = JdbcCatalog.connecting(() -> {
            opened.add(pool.getConnection());
            return opened.get(opened.size() - 1);
        });

        assertThat(opened).isEmpty();
        assertThat(own.table(List.of("cheap"))).isPresent();
        assertThat(own.table(List.of("dear"))).isEmpty();
        opened.get(0).close();
        assertThat(own.table(List.of("cheap"))).isPresent();
        assertThat(opened).hasSize(2);
        opened.get(1).close();
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
