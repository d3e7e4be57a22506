package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.core.internal.Resources;
import io.github.sqlsense.core.internal.errors.Diagnoser;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
    @EveryDialect
    void aMisspeltFirstWordIsOneError(String dialect) {
        assertThat(Sql.dialect(dialect).validate("selec id,name from user1;"))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.position()).isEqualTo(new Position(0, 4, 1, 1, 1, 6));
                    assertThat(error.message()).isEqualTo("'selec' does not start a statement. Did you mean SELECT?");
                });
    }

    @EveryDialect
    void eachBrokenStatementHasOneErrorAndTheRestAreChecked(String dialect) {
        assertThat(Sql.dialect(dialect).validate("SELECT 1 + + ) );\nSELECT 2;\nSELECT (3;\nSELECT 4;\nDROP 5"))
                .extracting(error -> error.position().startLine())
                .containsExactly(1, 3, 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            trino      | INSERT ‸INTO                  | unexpected-end   | The statement ends too early. Expected a table name.
            flink      | SELECT a FROM t WHERE‸;       | unexpected-end   | The statement ends too early. Expected an expression.
            impala     | SELECT a + ‸FROM t            | unexpected-token | 'FROM' does not fit here. Expected an expression.
            hive       | CREATE TABLE t (a‸)           | unexpected-token | ')' does not fit here. Expected a type.
            postgresql | SELECT a FROM t GROUP ‸a      | unexpected-token | 'a' does not fit here. Expected BY.
            mysql      | SELECT a FORM ‸t              | unexpected-token | 't' does not fit here. Did you mean FROM for 'FORM'?
            trino      | SELECT a‸) FROM t             | unexpected-token | ')' does not fit here. No bracket is open.
            postgresql | SELECT ‸$$abc                 | unclosed-quote   | The quote that opens at line 1, column 8 is never closed.
            hive       | SELECT ‸/* a                  | unclosed-comment | The comment or tag that opens at line 1, column 8 is never closed.
            """)
    void saysWhatWouldFit(String dialect, String marked, String code, String message) {
        Diagnostic error = only(Sql.dialect(dialect), marked);
        assertThat(error.code()).isEqualTo(code);
        assertThat(error.message()).isEqualTo(message);
    }

    /** The last column is the text after the first fix, which must be valid; or empty where there is no fix. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            postgresql | drop ‸tabel t                   | unexpected-token     | Did you mean TABLE?    | drop table t
            trino      | SELECT * FROM t WHER ‸a = 1     | unexpected-token     | WHERE for 'WHER'       | SELECT * FROM t WHERE a = 1
            flink      | CREATE TABLE t (‸value INT)     | reserved-word        | write `value`          | CREATE TABLE t (`value` INT)
            postgresql | SELECT order ‸FROM t            | reserved-word        | write "order"          | SELECT "order" FROM t
            mysql      | CREATE TABLE t (key ‸INT)       | reserved-word        | write `key`            | CREATE TABLE t (`key` INT)
            hive       | USE db⏎‸SELECT 2                | missing-semicolon    | ';' missing            | USE db;⏎SELECT 2
            trino      | SELECT a, ‸FROM t               | trailing-comma       | trailing comma         | SELECT a FROM t
            mysql      | CREATE TABLE t (a INT,‸)        | trailing-comma       | trailing comma         | CREATE TABLE t (a INT)
            mysql      | CREATE TABLE t (a INT ‸b INT)   | unexpected-token     | ',' missing            | CREATE TABLE t (a INT, b INT)
            hive       | SELECT 1,‸, 2                   | unexpected-token     | written twice          | SELECT 1, 2
            trino      | SELECT (a + 1 ‸FROM t           | unclosed-bracket     | line 1, column 8       | SELECT (a + 1) FROM t
            spark      | SELECT a‸，b FROM t             | unexpected-character | '，' is a full-width   | SELECT a,b FROM t
            flink      | SELECT‸\u00a0a FROM t           | unexpected-character | U+00A0 looks like      | SELECT a FROM t
            trino      | SELECT ‸\u200ba FROM t          | unexpected-character | U+200B is an invisible | SELECT a FROM t
            trino      | SELECT 'a, b;⏎SELECT 'c ‸d' AS y | unclosed-quote       | line 1, column 8       |
            mysql      | SELECT a‸::int FROM t           | unexpected-token     | valid in PostgreSQL    |
            trino      | SELECT a FROM t LATERAL ‸VIEW explode(x) e AS y | unexpected-token | valid in Spark and Hive | SELECT a FROM t CROSS JOIN UNNEST(x) AS e(y)
            mysql      | SELECT u.id u‸.email FROM users u | unexpected-token   | before 'u.email'       | SELECT u.id, u.email FROM users u
            spark      | SELECT id count‸(*) FROM t      | unexpected-token     | before 'count'         | SELECT id, count(*) FROM t
            spark      | SELECT a, FROM db‸.t            | trailing-comma       | trailing comma         | SELECT a FROM db.t
            trino      | SELECT DISTINT u‸.id FROM u     | unexpected-token     | DISTINCT for 'DISTINT' | SELECT DISTINCT u.id FROM u
            hive       | SELECT a FROM t GROUP BY a⏎‸WHERE b | unexpected-token | WHERE must come before GROUP BY | SELECT a FROM t WHERE b⏎GROUP BY a
            impala     | SELECT 1 FROM t WHERE a ‸LEFT JOIN u ON b | unexpected-token | JOIN must come before WHERE | SELECT 1 FROM t LEFT JOIN u ON b WHERE a
            trino      | select 1 from t where a ‸where b | unexpected-token    | one WHERE              | select 1 from t where a and b
            postgresql | SELECT 1 WHERE a = 1‸,b = 2     | unexpected-token     | AND or OR, not with    | SELECT 1 WHERE a = 1 AND b = 2
            hive       | SELECT 1 FROM t JOIN u ON a, u.b ‸= 1 | unexpected-token | AND or OR, not with  | SELECT 1 FROM t JOIN u ON a AND u.b = 1
            spark      | SELECT 1 WHERE a = 1 ‸b = 2     | unexpected-token     | AND or OR missing      | SELECT 1 WHERE a = 1 AND b = 2
            trino      | SELECT sum(CASE WHEN a THEN 1‸) | unexpected-token     | CASE at line 1, column 12 | SELECT sum(CASE WHEN a THEN 1 END)
            flink      | SELECT CASE WHEN a THEN 1‸, WHEN b THEN 2 END | unexpected-token | Expected WHEN, ELSE, END | SELECT CASE WHEN a THEN 1 WHEN b THEN 2 END
            trino      | SELECT 1 FROM t JOIN u t‸.a = 1 | unexpected-token     | ON missing before 't'  | SELECT 1 FROM t JOIN u ON t.a = 1
            trino      | SELECT * ‸t                     | unexpected-token     | FROM missing           | SELECT * FROM t
            postgresql | select top ‸5 a from t order by a | unexpected-token   | 'TOP' is valid in SQL Server | select a from t order by a limit 5
            hive       | SELECT max(t.a)‸::decimal(9, 2) | unexpected-token | Write CAST(            | SELECT CAST(max(t.a) AS decimal(9, 2))
            trino      | SELECT a RLIKE ‸'x' AND b       | unexpected-token     | regexp_like            | SELECT regexp_like(a, 'x') AND b
            postgresql | SELECT 1 FROM t QUALIFY ‸a      | unexpected-token     | in an outer query      |
            postgresql | SELECT `a` ‸FROM t              | unexpected-token     | write "a"              | SELECT "a" FROM t
            trino      | SELECT ‸`a b` FROM t            | unexpected-character | write "a b"            | SELECT "a b" FROM t
            mysql      | SELECT ‸[a] FROM t              | unexpected-character | write `a`              | SELECT `a` FROM t
            spark      | SELECT a FROM ‸"users" u        | unexpected-token     | write `users`          | SELECT a FROM `users` u
            trino      | SELECT 'it's‸' FROM t           | unclosed-quote       | write it twice         | SELECT 'it''s' FROM t
            hive       | SELECT 1 WHERE a = 'O'‸Brien'   | unexpected-token     | write it as \\'       | SELECT 1 WHERE a = 'O\\'Brien'
            hive       | SELECT * FROM t_‸${dt}          | templates-off        | --templates            |
            mysql      | SELECT * FROM t WHERE a ‸= #{b} | templates-off        | #{b}                   |
            postgresql | SELECT * FROM ‸{{ ref('x') }}   | templates-off        | {{ ref('x') }}         |
            hive       | SELECT * FROM t WHERE a = ‸:b   | templates-off        | :b                     |
            """)
    void givesTheCure(String dialect, String marked, String code, String advice, String cured) {
        Sql sql = Sql.dialect(dialect);
        Diagnostic error = only(sql, marked);
        assertThat(error.code()).isEqualTo(code);
        assertThat(error.message()).contains(advice);
        List<String> fixed = error.fixes().stream()
                .map(fix -> new StringBuilder(text(marked))
                        .replace(fix.position().startIndex(), fix.position().endIndex() + 1, fix.replacement())
                        .toString())
                .toList();
        assertThat(fixed).isEqualTo(cured == null ? List.of() : List.of(text(cured)));
        assertThat(fixed).allMatch(text -> sql.validate(text).isEmpty());
    }

    /** Each line of the file is an example of the same line of {@code foreign.txt}. */
    @Test
    void namesOnlyDialectsThatHaveTheForeignSyntax() throws IOException {
        List<String> examples = Files.readAllLines(Path.of("src/test/resources/errors/foreign.sql"));
        List<String> lines = Resources.lines(Diagnoser.class, "foreign.txt");
        assertThat(examples).hasSameSizeAs(lines);
        for (int line = 0; line < lines.size(); line++) {
            String example = examples.get(line);
            String engines = lines.get(line).split("\\|")[1].toLowerCase(Locale.ROOT);
            assertThat(Examples.DIALECTS)
                    .as(example)
                    .filteredOn(engines::contains)
                    .allMatch(dialect -> Sql.dialect(dialect).validate(example).isEmpty());
            assertThat(Examples.DIALECTS.stream().flatMap(dialect -> Sql.dialect(dialect).validate(example).stream()))
                    .as(example)
                    .anyMatch(error -> error.message().contains("' is valid in "));
        }
    }

    @ParameterizedTest
    @CsvSource({"SELECT a FORM t, FORM", "SELECT a FROM t GRUOP BY a, GRUOP", "SELECT a b c, c", "SELEC 1, SELEC"})
    void theSlipIsTheEarlierWordThatTheFixReplaces(String text, String marked) {
        Position slip = Sql.trino().validate(text).get(0).slip();
        assertThat(text.substring(slip.startIndex(), slip.endIndex() + 1)).isEqualTo(marked);
    }

    @Test
    void aCheckNamesTheSlipBehindUnknownNames() {
        String ddl = "CREATE TABLE t (a INT, b INT)";
        assertThat(Sql.spark().withCatalog(Sql.spark().catalogOf(ddl)).check("SELECT a, b,\nFROM t"))
                .singleElement()
                .matches(error -> error.code().equals("trailing-comma")
                        && error.position().startIndex() == 11);
        assertThat(Sql.mysql().withCatalog(Sql.mysql().catalogOf(ddl)).check("SELECT a，b FROM t"))
                .singleElement()
                .matches(error -> error.message().contains("full-width"))
                .matches(error -> error.fixes().equals(List.of(new Fix(new Position(8, 8, 1, 1, 9, 10), ","))));
    }

    @Test
    void namesNoDialectThatWouldMisreadTheStatement() {
        assertThat(only(Sql.trino(), "SELECT a FROM t ‸WHERE").message()).doesNotContain("Spark");
    }

    @Test
    void speaksSimplifiedChinese() {
        Sql chinese = Sql.mysql().withLocale(Locale.SIMPLIFIED_CHINESE);
        assertThat(only(chinese, "‸selec 1").message()).isEqualTo("语句不能以“selec”开头。是否想写 SELECT？");
        assertThat(only(chinese, "SELECT 1 +‸;").message()).startsWith("语句不完整。此处应为：表达式");
        assertThat(only(Sql.mysql().withLocale(Locale.GERMAN), "‸selec 1").message())
                .startsWith("'selec' does not");
    }

    @EveryDialect
    void noMessageIsAListOfKeywords(String dialect) {
        for (String marked : Examples.invalid(dialect)) {
            assertThat(Sql.dialect(dialect).validate(text(marked)).get(0).message())
                    .hasSizeLessThan(330);
        }
    }

    private static String text(String marked) {
        return marked.replace(Examples.MARK, "").replace("⏎", "\n");
    }

    private static Diagnostic only(Sql sql, String marked) {
        List<Diagnostic> errors = sql.validate(text(marked));
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).position().startIndex()).isEqualTo(marked.indexOf(Examples.MARK));
        return errors.get(0);
    }
}
