package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.entities.Access.Operation;
import io.github.sqlsense.entities.rules.Rule;
import io.github.sqlsense.entities.rules.Rules;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    private static final List<Rule> READY = List.of(
            Rules.selectStar(),
            Rules.missingWhere(),
            Rules.joinWithoutCondition(),
            Rules.nullComparison(),
            Rules.unusedCte(),
            Rules.missingPartitionFilter(),
            Rules.unknownEffect(),
            Rules.forbiddenOperations(List.of(Operation.DROP, Operation.DELETE)));
    private static final Catalog CATALOG = Sql.hive().catalogOf("""
            CREATE TABLE t (a INT, b INT); CREATE TABLE u (a INT, c INT);
            CREATE TABLE p (id INT, n INT) PARTITIONED BY (dt STRING);
            CREATE TABLE q (id INT) PARTITIONED BY (dt STRING, region STRING);
            """);

    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        List<String> heading = List.of();
        for (String line : Files.readAllLines(Path.of("src/test/resources/analysis/rules.txt"))) {
            if (line.startsWith("== ")) {
                heading = List.of(line.replace(" all", " mysql postgresql trino spark hive flink impala")
                        .split(" "));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                for (String dialect : heading.subList(2, heading.size())) {
                    cases.add(Arguments.of(heading.get(1), dialect, line));
                }
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRuleMarksItsFaults(String code, String dialect, String marked) {
        Rule rule = READY.stream()
                .filter(ready -> ready.code().equals(code))
                .findFirst()
                .orElseThrow();
        Sql sql = Sql.dialect(dialect).withTemplates(true).withCatalog(CATALOG);
        String text = marked.replaceAll("[«»]", "");
        assertThat(sql.validate(text)).hasSize(text.endsWith("=") ? 1 : 0);
        assertThat(marks(text, sql.withRule(rule).check(text), code)).isEqualTo(marked);
        assertThat(marks(text, sql.check(text), code)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            -- sqlsense: ignore select-star ¶ SELECT a, ¶ * FROM t; ¶ SELECT «*» FROM t     => true
            SELECT * ¶ FROM t; -- sqlsense: ignore select-star ¶ SELECT «*» FROM t          => true
            SELECT * ¶ FROM t /* SQLSENSE：ignore unused-cte, select-star as agreed */      => true
            SELECT * -- sqlsense: ignore select-star ¶ FROM (SELECT «*» FROM t) x           => true
            SELECT «*» FROM ( ¶ -- sqlsense: ignore select-star ¶ SELECT * FROM t) x        => true
            SELECT «*» FROM t -- sqlsense: ignore missing-where                             => true
            SELECT «*», '-- sqlsense: ignore select-star' FROM t                            => true
            SELECT «*» FROM t -- sqlsense: ignore select-star                               => false
            """)
    void aCommentSilencesItsStatementOrItsLine(String lines, boolean heeded) {
        String marked = lines.replace("¶", "\r\n");
        String text = marked.replaceAll("[«»]", "");
        Sql sql = Sql.spark().withRule(Rules.selectStar()).withIgnoreComments(heeded);
        assertThat(marks(text, sql.check(text), "select-star")).isEqualTo(marked);
    }

    @Test
    void aCommentSilencesAFaultOfNamesButNoneOfSyntax() {
        assertThat(Sql.hive().withCatalog(CATALOG).check("""
                SELECT z FROM t; -- sqlsense: ignore unknown-column
                SELEC 1; -- sqlsense: ignore unexpected-token
                """))
                .map(Diagnostic::code)
                .containsExactly("unexpected-token");
    }

    @Test
    void aUsersRuleSeesTheTypedTreeAndSurvivesSerialization() throws Exception {
        Rule noJdbc = Rule.of("no-jdbc", TableDefinition.class, (table, context) -> {
            if ("jdbc".equals(table.provider())) {
                context.report(table, "Read the database through its CDC topic.");
            }
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(Sql.flink().withRule(noJdbc).withRule(Rules.selectStar()));
        Sql sql = (Sql) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        String text = "CREATE TABLE s (a INT) WITH ('connector' = U&'\\006Adbc'); SELECT * FROM s";
        assertThat(sql.check(text)).map(Diagnostic::code).containsExactly("no-jdbc", "select-star");
        assertThat(sql.analyze(text).errors()).isEqualTo(sql.check(text));
        assertThat(sql.withoutRule("no-jdbc").check(text)).hasSize(1);
        assertThat(sql.validate(text)).isEmpty();
    }

    @Test
    void aWarningIsOnlyInTheReview() {
        Sql sql = Sql.trino()
                .withRule(Rules.nullComparison())
                .withRule(Rules.nullComparison().withSeverity(Rule.Severity.WARNING));
        String text = "SELECT 1 FROM t WHERE NULL != t.a";
        assertThat(sql.check(text)).isEmpty();
        assertThat(sql.withLocale(Locale.CHINESE).review(text).warnings())
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.message()).contains("请写成 IS NOT NULL");
                    assertThat(warning.fixes().get(0).replacement()).isEqualTo("t.a IS NOT NULL");
                });
    }

    @Test
    void theFaultsOfRulesCountTowardsTheLimit() {
        Sql sql = Sql.mysql().withRule(Rules.selectStar()).withLimits(Limits.DEFAULT.withMaxErrors(2));
        assertThat(sql.check("SELEC; " + "SELECT * FROM t;".repeat(5)))
                .map(Diagnostic::code)
                .containsExactly("unexpected-token", "select-star", "too-many-errors");
    }

    @Test
    void aLongChainOfCtesNeedsNoStack() {
        String chain = IntStream.range(1, 5000)
                .mapToObj(n -> ", c" + n + " AS (SELECT * FROM c" + (n - 1) + ")")
                .collect(Collectors.joining());
        Sql sql = Sql.spark()
                .withCatalog(CATALOG)
                .withRule(Rules.missingPartitionFilter())
                .withRule(Rules.unusedCte());
        assertThat(sql.check("WITH c0 AS (SELECT * FROM p)" + chain + " SELECT id FROM c4999 WHERE dt = 'a'"))
                .isEmpty();
    }

    private static String marks(String text, List<Diagnostic> faults, String code) {
        StringBuilder marked = new StringBuilder(text);
        for (int at = faults.size() - 1; at >= 0; at--) {
            if (faults.get(at).code().equals(code)) {
                marked.insert(faults.get(at).position().endIndex() + 1, '»')
                        .insert(faults.get(at).position().startIndex(), '«');
            }
        }
        return marked.toString();
    }
}
