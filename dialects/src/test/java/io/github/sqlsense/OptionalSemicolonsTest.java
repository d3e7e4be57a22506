package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.splitter.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts whose statements have no semicolons. In a case, ¶ is a line end that ends a statement, and ↵ any other. */
class OptionalSemicolonsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            0 ¦ mysql      ¦ SELECT a FROM t¶SELECT b↵FROM u¶UPDATE t↵SET a = 1¶COMMIT
            0 ¦ mysql      ¦ INSERT INTO t↵SELECT 1↵UNION↵SELECT 2¶DROP TABLE t;¶USE shop¶SHOW TABLES
            0 ¦ postgresql ¦ WITH c AS (↵SELECT 1)↵SELECT * FROM c¶WITH d AS (SELECT 1) DELETE FROM t¶SELECT 1¶COMMIT
            0 ¦ spark      ¦ SELECT a FROM t¶SET a.b=c d¶CREATE TABLE u AS↵SELECT 1¶SELECT 2
            0 ¦ hive       ¦ SET a=1¶SET b=2¶ADD JAR /a.jar¶ALTER TABLE t↵ADD COLUMNS (a INT)¶SELECT 1
            0 ¦ flink      ¦ SET 'a' = 'b'¶CREATE TABLE t (a INT)↵WITH ('c' = 'd')¶SELECT * FROM t
            0 ¦ generic    ¦ SELECT a::int FROM t¶REPLACE INTO `u` VALUES (1)¶SELECT 1
            1 ¦ trino      ¦ SELECT a FROM¶SELECT b FROM u
            1 ¦ trino      ¦ SELECT a b c↵FROM (↵  SELECT 1) x¶DROP TABLE u
            """)
    void theGrammarFindsTheEnds(int errors, String dialect, String marked) {
        Sql sql = Sql.dialect(dialect).withOptionalSemicolons(true);
        String lines = marked.replace('↵', '\n');
        String text = lines.replace('¶', '\n');
        assertThat(sql.split(text)).extracting(Statement::text).isEqualTo(List.of(lines.split("¶")));
        assertThat(sql.validate(text)).hasSize(errors);
    }

    @Test
    void aLongScriptAndALongStatementAreReadWhole() {
        Sql sql = Sql.trino().withOptionalSemicolons(true);
        String text = "SELECT a" + ", a".repeat(2000) + " FROM t\n" + "SELECT b FROM u\n".repeat(2000);
        assertThat(sql.split(text)).hasSize(2001);
        assertThat(Sql.trino().split(text)).hasSize(1);
    }

    @Test
    void completionSeesItsOwnStatementAndThoseBefore() {
        String text = "CREATE TABLE t (alpha INT)\nCREATE TABLE u (alps INT)\nSELECT alp FROM u\nSELECT 1 FROM t";
        assertThat(Sql.hive()
                        .withOptionalSemicolons(true)
                        .complete(text, text.indexOf(" FROM u"))
                        .items())
                .anyMatch(item -> item.label().equals("alps"))
                .noneMatch(item -> item.label().equals("alpha"));
    }
}
