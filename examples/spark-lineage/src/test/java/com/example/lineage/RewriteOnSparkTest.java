package com.example.lineage;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.rewrite.Rewritten;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark's own forms, rewritten and on all the data, give what they give on data that was guarded beforehand. */
class RewriteOnSparkTest {
    private static final String ALL =
            "SELECT int(id) id, int(id % 3) tenant, concat('u', id) email, array(id, 7) tags FROM range(12)";
    private static final List<String> QUERIES = List.of(
            "SELECT * EXCEPT (id) FROM orders",
            "SELECT /*+ BROADCAST(orders) */ orders.email FROM orders LEFT SEMI JOIN orders p ON orders.id = p.id + 3",
            "SELECT email, tag FROM orders LATERAL VIEW explode(tags) t AS tag",
            "SELECT a, c FROM orders TABLESAMPLE (100 PERCENT) AS o (a, b, c, d)",
            "SELECT to_json(struct(*)) FROM IDENTIFIER('orders')",
            "SELECT * FROM orders PIVOT (max(email) FOR tenant IN (0, 1))",
            "FROM orders |> WHERE email LIKE 'u%' |> AGGREGATE count(*) GROUP BY email",
            "WITH orders AS (TABLE orders) SELECT email FROM orders");

    @Test
    void givesWhatTheOriginalGivesOnGuardedData(@TempDir Path folder) {
        Sql sql = Sql.spark()
                .withCatalog(Sql.spark()
                        .catalogOf("CREATE TABLE orders (id INT, tenant INT, email STRING, tags ARRAY<BIGINT>)"));
        RewriteRules rules = RewriteRules.NONE
                .withFilters(Map.of("orders", "tenant = 1"))
                .withMasks(Map.of("orders.email", "left(email, 1)"));
        SparkSession whole = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", "1")
                .config("spark.sql.warehouse.dir", folder.toString())
                .getOrCreate();
        try {
            SparkSession guarded = whole.newSession();
            whole.sql("CREATE TEMP VIEW orders AS " + ALL);
            guarded.sql("CREATE TEMP VIEW orders AS SELECT id, tenant, left(email, 1) email, tags FROM (" + ALL
                    + ") WHERE tenant = 1");
            for (String query : QUERIES) {
                Rewritten rewritten = sql.rewrite(query, rules);
                assertThat(rewritten.errors()).as(query).isEmpty();
                assertThat(whole.sql(rewritten.text()).collectAsList())
                        .as(rewritten.text())
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(guarded.sql(query).collectAsList());
            }
        } finally {
            whole.stop();
        }
    }
}
