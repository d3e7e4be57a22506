package io.github.sqlsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.rewrite.Rewritten;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A rewritten statement on all the data gives what the original gives on data that was filtered and masked beforehand.
 */
class RewritePostgresTest {
    private static final String DDL = """
            CREATE TABLE orders (id int, tenant int, email text, total int);
            CREATE TABLE items (id int, tenant int, qty int);
            CREATE TABLE allowed (t int);
            """;
    private static final String ROWS = """
            INSERT INTO orders SELECT n, nullif(n % 4, 3), chr(97 + n % 5) || n, n * 7 % 20 FROM generate_series(1, 24) n;
            INSERT INTO items SELECT n % 30, n % 3, n % 6 FROM generate_series(1, 40) n;
            INSERT INTO allowed VALUES (1), (2);
            """;
    private static final String ORDERS = "tenant IN (SELECT t FROM allowed) AND orders.email <> 'b6'";
    private static final String ITEMS = "tenant = 1 OR qty > 4";
    private static final RewriteRules RULES = RewriteRules.NONE
            .withFilters(Map.of("orders", ORDERS, "items", ITEMS))
            .withMasks(Map.of("orders.email", "left(email, 1) || '*'"));

    /** Each gives the columns id, tenant, email and total under the name o. */
    private static final List<String> SOURCES = List.of(
            "orders o",
            "ONLY orders AS o",
            "(SELECT * FROM orders) o",
            "(TABLE orders) o",
            "orders o (id, tenant)",
            "orders o TABLESAMPLE SYSTEM (100)",
            "(WITH orders AS (SELECT orders.* FROM orders) SELECT * FROM orders) o",
            "(SELECT * FROM orders UNION ALL SELECT * FROM \"orders\" WHERE total > 9) o",
            "(SELECT (x).* FROM orders x) o");

    private static final List<String> JOINS = List.of(
            "",
            "JOIN items i ON i.id = o.id",
            "LEFT JOIN items ON items.id = o.id",
            "RIGHT JOIN items i USING (id)",
            "FULL JOIN items i ON i.id = o.id",
            "NATURAL LEFT JOIN items",
            ", LATERAL (SELECT max(qty) FROM items WHERE items.id = o.id) m");
    private static final List<String> CONDITIONS = List.of(
            "true",
            "o.email LIKE '%1%' OR o.total > 12",
            "o.email = 'a*'",
            "(o.tenant IS NULL) OR (o.tenant = 0) OR (o.id < 9)",
            "o.id IN (SELECT id FROM items)",
            "NOT EXISTS (SELECT 1 FROM items WHERE items.id = o.id)",
            "o.total >= (SELECT avg(total) FROM orders p WHERE p.email = o.email)");
    private static final List<String> LISTS = List.of(
            "*",
            "o.*",
            "count(*)",
            "o.id, o.email",
            "row_to_json(o)::text",
            "o::text",
            "count(DISTINCT o.email), sum(o.total)",
            "o.id, rank() OVER (PARTITION BY o.email ORDER BY o.id)",
            "(SELECT count(*) FROM items), length(o.email)");
    private static final List<String> CHANGES = List.of(
            "UPDATE orders o SET total = length(o.email) WHERE %s RETURNING o.id, o.email",
            "UPDATE orders o SET total = 0 FROM items i WHERE i.id = o.id AND (%s)",
            "UPDATE items SET qty = -1 WHERE id IN (SELECT o.id FROM orders o WHERE %s)",
            "DELETE FROM orders o WHERE %s RETURNING o.email",
            "DELETE FROM items USING orders o WHERE items.id = o.id AND (%s)",
            "WITH gone AS (DELETE FROM orders o WHERE %s RETURNING o.id) SELECT count(*) FROM gone",
            "INSERT INTO items SELECT 100 + o.id, 1, length(o.email) FROM orders o WHERE %s",
            "MERGE INTO orders o USING (SELECT DISTINCT id FROM items) s ON s.id = o.id WHEN MATCHED AND (%s) THEN DELETE");

    private static Set<String> statements() {
        Random random = new Random(15);
        Set<String> statements =
                new LinkedHashSet<>(List.of("UPDATE orders SET total = 1", "DELETE FROM items", "TABLE orders"));
        CHANGES.forEach(change -> CONDITIONS.forEach(condition -> statements.add(change.formatted(condition))));
        while (statements.size() < 300) {
            statements.add("SELECT %s FROM %s %s WHERE %s"
                    .formatted(Stream.of(LISTS, SOURCES, JOINS, CONDITIONS)
                            .map(choices -> choices.get(random.nextInt(choices.size())))
                            .toArray()));
        }
        return statements;
    }

    @Test
    void givesWhatTheOriginalGivesOnGuardedData(@TempDir Path folder) throws Exception {
        Sql sql = Sql.postgresql().withCatalog(Sql.postgresql().catalogOf(DDL));
        Postgres server = Postgres.start(folder);
        try (Connection connection = DriverManager.getConnection(server.url());
                Statement session = connection.createStatement()) {
            // The rows that the filters hide are marked, since a change may alter what the filters test.
            session.execute("CREATE SCHEMA whole; SET search_path = whole;" + DDL + ROWS
                    + "CREATE TABLE hidden_orders AS SELECT * FROM orders WHERE (" + ORDERS + ") IS NOT TRUE;"
                    + "CREATE TABLE hidden_items AS SELECT * FROM items WHERE (" + ITEMS + ") IS NOT TRUE;"
                    + "CREATE SCHEMA guarded; SET search_path = guarded;" + DDL + ROWS
                    + "DELETE FROM orders WHERE (" + ORDERS + ") IS NOT TRUE; DELETE FROM items WHERE (" + ITEMS
                    + ") IS NOT TRUE;"
                    + "UPDATE orders SET email = left(email, 1) || '*'");
            connection.setAutoCommit(false);
            for (String statement : statements()) {
                Rewritten rewritten = sql.rewrite(statement, RULES);
                assertThat(rewritten.errors()).as(statement).isEmpty();
                List<String> expected = outcome(
                        session,
                        "guarded",
                        statement,
                        "(TABLE orders UNION ALL TABLE whole.hidden_orders)",
                        "(TABLE items UNION ALL TABLE whole.hidden_items)");
                assertThat(outcome(session, "whole", rewritten.text(), "orders", "items"))
                        .as(rewritten.text())
                        .isEqualTo(expected);
            }
        } finally {
            server.stop();
        }
    }

    /** A statement's rows and count, and what the tables hold after it, apart from the masked column. */
    private static List<String> outcome(Statement session, String schema, String statement, String orders, String items)
            throws SQLException {
        session.execute("SET search_path = " + schema);
        List<String> outcome = new ArrayList<>(
                session.execute(statement) ? rows(session.getResultSet()) : List.of("" + session.getUpdateCount()));
        outcome.addAll(rows(session.executeQuery("SELECT id, tenant, total FROM " + orders + " o")));
        outcome.addAll(rows(session.executeQuery("SELECT * FROM " + items + " i")));
        session.getConnection().rollback();
        return outcome;
    }

    private static List<String> rows(ResultSet result) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (result) {
            while (result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getMetaData().getColumnLabel(column) + "=" + result.getString(column));
                }
                rows.add(row.toString());
            }
        }
        Collections.sort(rows);
        return rows;
    }
}
