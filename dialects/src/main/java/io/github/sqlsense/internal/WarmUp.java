package io.github.sqlsense.internal;

import io.github.sqlsense.Sql;
import java.util.List;

/**
 * Loads the classes of the services, teaches the prediction cache everyday SQL, and runs the hot loops until they are
 * compiled.
 */
public final class WarmUp {
    private static final int ROUNDS = 300;
    private static final int SLOW_ROUNDS = 6;
    /** A dialect need not take all of it. */
    private static final String EVERYDAY_SQL = """
            WITH recent AS (SELECT o.id, o.total * 1.5 AS gross FROM shop.orders o WHERE o.id IN (1, 2) AND o.note IS NOT NULL)
            SELECT r.id, count(*), sum(DISTINCT r.gross) AS s, CASE WHEN r.id > 0 THEN 'a' ELSE NULL END,
                   row_number() OVER (PARTITION BY r.id ORDER BY r.gross DESC), CAST(r.id AS DECIMAL(10, 2))
            FROM recent r LEFT JOIN (SELECT * FROM users) u ON u.id = r.id OR u.email LIKE '%@%'
            WHERE NOT EXISTS (SELECT 1 FROM banned b WHERE b.id BETWEEN -1 AND r.id)
            GROUP BY r.id HAVING count(*) <> 1 ORDER BY 1 LIMIT 10;
            INSERT INTO totals SELECT id, total FROM orders UNION ALL SELECT 0, 0 FROM orders;
            INSERT INTO totals VALUES (1, 'a'), (2, 'b');
            CREATE TABLE IF NOT EXISTS totals (id INT, note VARCHAR(80));
            DROP TABLE IF EXISTS totals;
            """;

    private static final String TABLES = """
            CREATE TABLE orders (id INT, total DECIMAL(10, 2), note VARCHAR(80));
            CREATE TABLE users (id INT, email VARCHAR(80));
            """;

    private static final String EVERYDAY_SLIPS = """
            SELECT id FORM orders; SELECT id FROM orders WHERE; SELECT TOP 1 id FROM orders; SELECT idd FROM orders;
            SELECT u.id u.email FROM users u; SELECT id FROM users GROUP BY id WHERE id > 1; SELECT 'it's' FROM users
            """;

    private WarmUp() {}

    /** The services must have no catalog, so that none is asked for these tables. */
    public static void run(Sql sql) {
        sql.parse(EVERYDAY_SQL);
        for (int round = 0; round < ROUNDS; round++) {
            sql.validate(EVERYDAY_SQL);
        }
        Sql withTables = sql.withCatalog(sql.catalogOf(TABLES));
        sql.format(EVERYDAY_SQL);
        withTables.lineage(EVERYDAY_SQL);
        for (int round = 0; round < SLOW_ROUNDS; round++) {
            withTables.check(EVERYDAY_SQL + EVERYDAY_SLIPS);
            for (String word : List.of("r.id, count", "recent r", "LEFT", "email", "DECIMAL", "INSERT")) {
                withTables.complete(EVERYDAY_SQL, EVERYDAY_SQL.indexOf(word) + round % 3);
            }
        }
    }
}
