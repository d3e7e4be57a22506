package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.splitter.Statement;
import io.github.sqlsense.syntax.Token;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotebookTest {
    private static final Sql SPARK = Sql.spark();

    private static String notebook(String... cells) {
        return "-- Databricks notebook source\n" + String.join("\n\n-- COMMAND ----------\n\n", cells);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aCellEndsItsStatement(String lineEnd) {
        String text = notebook(
                        "%md\n# It's prose",
                        "SET a = 1",
                        "-- DBTITLE 1,Orders\n %sql\nSELECT 7 % 2; SELECT 2",
                        "-- MAGIC %md\n-- MAGIC More prose",
                        "-- MAGIC %sql\n-- MAGIC DELETE FROM t;\n-- MAGIC -- a note\n-- MAGIC SELECT 3",
                        "-- MAGIC %run ./setup",
                        "%python\nprint('a;')")
                .replace("\n", lineEnd);
        assertThat(SPARK.validate(text)).isEmpty();
        assertThat(SPARK.split(text))
                .extracting(Statement::text)
                .containsExactly(
                        "SET a = 1",
                        "SELECT 7 % 2;",
                        "SELECT 2",
                        "DELETE FROM t;",
                        "SELECT 3",
                        "%run ./setup",
                        "%python" + lineEnd + "print('a;')");
        assertThat(SPARK.tokens(text).stream().map(Token::text).collect(Collectors.joining()))
                .isEqualTo(text);
    }

    @Test
    void aWidgetIsAPlaceholderWithoutTemplatesOn() {
        assertThat(SPARK.validate(notebook("SELECT a FROM $db.t LIMIT ${n}"))).isEmpty();
    }

    @Test
    void aCellInAnotherLanguageMayDoAnything() {
        assertThat(SPARK.lineage(notebook("%md\nprose", "SELECT 1")).readOnly()).isTrue();
        assertThat(SPARK.lineage(notebook("-- MAGIC %python\n-- MAGIC run()", "SELECT 1"))
                        .readOnly())
                .isFalse();
    }

    @Test
    void anErrorInAMagicCellHasItsTruePosition() {
        assertThat(SPARK.validate(notebook("-- MAGIC %sql\n-- MAGIC SELECT a,\n-- MAGIC , b")))
                .singleElement()
                .matches(error ->
                        error.position().startLine() == 4 && error.position().startColumn() == 10);
    }

    @Test
    void theFormatterLeavesPrefixedLinesAlone() {
        String magic = "-- MAGIC %sql\n-- MAGIC select a from t where b = 1 group by a";
        assertThat(SPARK.format(notebook(magic, "select 1"))).isEqualTo(notebook(magic, "SELECT 1\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "USE CATALOG sales",
                "CREATE CATALOG IF NOT EXISTS sales MANAGED LOCATION 's3://a' COMMENT 'c'",
                "DROP CATALOG IF EXISTS sales CASCADE",
                "CREATE WIDGET TEXT day DEFAULT \"today\"",
                "CREATE WIDGET DROPDOWN shop DEFAULT 'a' CHOICES SELECT name FROM shops",
                "REMOVE WIDGET day",
                "CREATE EXTERNAL VOLUME a.b.c LOCATION 's3://a'",
                "DROP VOLUME a.b.c",
                "SHOW VOLUMES IN a.b",
                "GRANT USE SCHEMA, SELECT ON SCHEMA a.b TO `data team`",
                "REVOKE ALL PRIVILEGES ON TABLE t FROM analysts",
                "SHOW GRANTS analysts ON VIEW v",
                "FSCK REPAIR TABLE t DRY RUN",
                "COPY INTO t FROM (SELECT a FROM 's3://a') FILEFORMAT = CSV PATTERN = '*' FORMAT_OPTIONS ('header' = 'true')",
                "CREATE OR REFRESH STREAMING LIVE TABLE t COMMENT 'c' AS SELECT * FROM u",
                "CREATE OR REFRESH STREAMING TABLE t (id INT, CONSTRAINT known EXPECT (id > 0) ON VIOLATION DROP ROW)",
                "CREATE OR REFRESH MATERIALIZED VIEW v AS SELECT 1",
                "CREATE TEMPORARY LIVE VIEW v AS SELECT 1",
                "APPLY CHANGES INTO t FROM u KEYS (id) SEQUENCE BY at STORED AS SCD TYPE 2"
            })
    void thePlatformsStatementsStandOnlyInANotebook(String statement) {
        assertThat(SPARK.validate(notebook(statement))).isEmpty();
        assertThat(SPARK.withSetting("sqlsense.notebook", "true").validate(statement))
                .isEmpty();
        assertThat(SPARK.validate(statement)).hasSize(1);
    }
}
