package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long, deep and damaged SQL. */
class AnalysisLimitsTest {
    static List<String> dialects() {
        return Sql.dialects();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aLongChainOfCtesIsFollowedToItsStart(String dialect) {
        String chain = repeat(5000, ", ", i -> "c" + (i + 1) + " AS (SELECT a + 1 AS a FROM c" + i + ")");

        assertThat(results(dialect, "WITH " + chain + " SELECT a FROM c5000")).isEqualTo("a < c0.a");
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void aChainThatUsesEachStepTwiceDoesNotDouble(String dialect) {
        String unions =
                repeat(200, ", ", i -> "c%d AS (SELECT * FROM c%d UNION ALL SELECT * FROM c%d)".formatted(i + 1, i, i));
        String joins =
                repeat(40, ", ", i -> "c%d AS (SELECT x.*, y.*, 1 AS k FROM c%d x, c%d y)".formatted(i + 1, i, i));

        assertThat(results(dialect, "WITH " + unions + " SELECT a FROM c200")).isEqualTo("a < c0.a");
        assertThat(results(dialect, "WITH " + joins + " SELECT * FROM c40")).isEqualTo("* < c0.*");
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void longRunsAreFlat(String dialect) {
        assertThat(results(dialect, "SELECT " + repeat(10_000, " + ", i -> "a") + " AS b FROM s"))
                .isEqualTo("b < s.a");
        assertThat(results(dialect, "SELECT a FROM s WHERE a IN (" + repeat(50_000, ", ", Integer::toString) + ")"))
                .isEqualTo("a < s.a");
        assertThat(results(dialect, repeat(2000, " UNION ALL ", i -> "SELECT a FROM s")))
                .isEqualTo("a < s.a");
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void deepSubqueriesAreBound(String dialect) {
        assertThat(results(dialect, nested(190))).isEqualTo("a < s.a");
    }

    @Test
    void longListsOfUsingInALongChainOfJoinsAreRefused() {
        String columns = repeat(200, ", ", i -> "c" + i);
        String few = "SELECT c1 FROM s" + repeat(20, "", i -> " JOIN t" + i + " USING (" + columns + ")");
        String many = "SELECT c1 FROM s" + repeat(200, "", i -> " JOIN t" + i + " USING (" + columns + ")");

        assertThat(Sql.postgresql().lineage(few).statements().get(0).error()).isNull();
        Lineage refused = Sql.postgresql().lineage(many);
        assertThat(refused.statements().get(0).error().code()).isEqualTo("too-large");
        assertThat(refused.reads()).hasSize(201);
    }

    @Test
    void nestingBeyondTheStackStillGivesTheTablesAndIsNotReadOnly() throws InterruptedException, ExecutionException {
        Sql sql = Sql.trino().withLimits(Limits.DEFAULT.withMaxNesting(1_000_000));
        String text = nested(3000);
        sql.lineage(nested(2));
        FutureTask<Lineage> task = new FutureTask<>(() -> {
            assertThat(sql.entities(text)).extracting(Entity::text).contains("s");
            assertThat(sql.check(text)).isEmpty();
            return sql.lineage(text);
        });
        new Thread(null, task, "small stack", 256 << 10).start();

        assertThat(task.get().reads()).containsExactly("s");
        assertThat(task.get().readOnly()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void damagedSqlGetsAnAnswerAndIsNeverReadOnly(String dialect) {
        Sql sql =
                Sql.dialect(dialect).withCatalog(name -> Optional.of(new Table(name, List.of(new Column("a", "int")))));
        List<String> words = List.of(
                ("WITH c ( x ) AS ( SELECT t . * FROM t ) INSERT INTO o ( a ) SELECT max ( a ) AS m , c . x FROM c"
                                + " JOIN ( VALUES ( 1 ) ) v ( a ) USING ( a ) UNION SELECT 1 , 2 ; UPDATE t SET a = 1 ; CREATE VIEW v AS SELECT 1")
                        .split(" ", -1));
        Random dice = new Random(4);
        for (int round = 0; round < 300; round++) {
            int from = dice.nextInt(words.size());
            List<String> damaged = new ArrayList<>(
                    words.subList(dice.nextBoolean() ? 0 : from, from + 1 + dice.nextInt(words.size() - from)));
            damaged.set(dice.nextInt(damaged.size()), dice.nextBoolean() ? "" : words.get(dice.nextInt(words.size())));
            String text = String.join(" ", damaged);
            List<Diagnostic> errors = sql.validate(text);

            assertThat(sql.entities(text, new Caret(1, 1 + dice.nextInt(text.length() + 1))))
                    .allMatch(entity ->
                            text.startsWith(entity.text(), entity.position().startIndex()));
            assertThat(sql.check(text)).containsAll(errors);
            assertThat(sql.lineage(text).readOnly() && !errors.isEmpty())
                    .as(text)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {", a", ", 1", " + a"})
    void aStatementWhoseModelWouldNotFitTheHeapIsRefused(String item) {
        String text = "SELECT a" + item.repeat(700_000);

        assertThat(Sql.trino().check(text)).map(Diagnostic::code).containsExactly("too-large");
    }

    @Test
    void theLargestModelFitsTheHeap() {
        int items = Limits.DEFAULT.maxTreeTokens() / 6;

        assertThat(Sql.trino()
                        .entities("SELECT 1" + ",1".repeat(items - 1))
                        .get(0)
                        .columns())
                .hasSize(items);
    }

    @ParameterizedTest
    @ValueSource(strings = {", t%d", " JOIN t%1$d ON k%1$d = 1", " JOIN t%d USING (k)", " LATERAL VIEW explode(a) v%d"})
    void joinsAreBoundUpToTheirLimitAndRefusedPastIt(String join) {
        IntFunction<String> query = tables -> "SELECT 1 FROM t" + repeat(tables - 1, "", join::formatted);

        assertThat(Sql.spark().check(query.apply(1732))).isEmpty();
        assertThat(Sql.spark().validate(query.apply(1733))).isEmpty();
        assertThat(Sql.spark().check(query.apply(1733))).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo("too-large");
            assertThat(error.message()).contains("joins too many tables", "maxTreeTokens");
        });
    }

    @Test
    void onlyTablesOfOneQueryCountAsJoined() {
        String branches = repeat(2000, " UNION ALL ", i -> "SELECT a FROM s JOIN t%d ON true".formatted(i));

        assertThat(Sql.trino().lineage(branches).reads()).hasSize(2001);
    }

    @Test
    void aLongJoinOfWideTablesFitsTheHeap() {
        Sql sql = Sql.trino()
                .withCatalog(name -> Optional.of(new Table(
                        name,
                        IntStream.range(0, 200)
                                .mapToObj(i -> new Column(name.get(0) + "_" + i, "int"))
                                .toList())));
        String joins = repeat(1700, "", i -> " JOIN t%1$d ON t%1$d.t%1$d_0 = s.s_0".formatted(i));

        assertThat(sql.check("SELECT t1699_199, missing FROM s" + joins))
                .map(Diagnostic::code)
                .containsExactly("unknown-column");
    }

    @Test
    void constantsDoNotCountTowardsTheSizeOfAModel() {
        Sql sql = Sql.mysql().withLimits(Limits.DEFAULT.withMaxTreeTokens(600));
        Lineage lineage = sql.lineage("INSERT INTO t VALUES (1, 2)" + ", (1, 2)".repeat(90) + "; SELECT a"
                + ", a".repeat(60) + " FROM refused; SELECT a FROM s");

        assertThat(lineage.writes()).containsExactly("t");
        assertThat(lineage.reads()).containsExactly("s");
        assertThat(lineage.readOnly()).isFalse();
    }

    @Test
    void aChainOfTemporariesOrVariablesIsNotWalkedAgainAtEachStep() {
        String views = repeat(400, "", i -> "CREATE TEMP VIEW v%d AS SELECT a FROM v%d;".formatted(i + 1, i));
        String steps = repeat(400, "", i -> "SET @v = @v + 1; INSERT INTO o%d (a) VALUES (@v);".formatted(i));
        // This allows a statement 400 steps.
        Limits few = Limits.DEFAULT.withMaxTreeTokens(100);

        assertThat(LineageTest.described(Sql.spark()
                        .withLimits(few)
                        .lineage(views + "INSERT INTO o SELECT a FROM v400")
                        .columns()))
                .isEqualTo("o.a < v0.a");
        assertThat(Sql.mysql()
                        .withLimits(few)
                        .lineage("SELECT a INTO @v FROM s;" + steps)
                        .columns())
                .hasSize(400);
    }

    @Test
    void starsMultiplyOnlyUpToTheScriptsLimit() {
        Sql sql = Sql.trino().withLimits(Limits.DEFAULT.withMaxTreeTokens(6000));
        String text = "CREATE TABLE t (" + repeat(300, ",", i -> "c" + i + " int") + ");"
                + "SELECT * FROM t;".repeat(40) + "SELECT c1 FROM t";
        Lineage lineage = sql.lineage(text);

        assertThat(lineage.statements().get(1).results()).hasSize(300);
        assertThat(lineage.statements().get(40).error().code()).isEqualTo("too-large");
        assertThat(lineage.statements().get(40).reads()).containsExactly("t");
        assertThat(lineage.statements().get(41).results()).hasSize(1);
        assertThat(sql.entities(text))
                .filteredOn(entity -> entity.text().equals("SELECT *"))
                .map(entity -> entity.columns().size())
                .startsWith(300)
                .endsWith(1);
    }

    @Test
    void aPivotThatWouldBeTooWideIsRefused() {
        String pivot = "SELECT * FROM t PIVOT (" + repeat(150, ",", i -> "sum(a) s" + i) + " FOR b IN ("
                + repeat(150, ",", Integer::toString) + "))";

        assertThat(Sql.spark().check(pivot)).map(Diagnostic::code).containsExactly("too-large");
        assertThat(Sql.spark().lineage(pivot).reads()).containsExactly("t");
    }

    private static String nested(int depth) {
        return "SELECT a FROM (".repeat(depth) + "SELECT a FROM s" + ") d".repeat(depth);
    }

    private static String results(String dialect, String text) {
        Sql sql = Sql.dialect(dialect);
        assertThat(sql.check(text)).isEmpty();
        assertThat(sql.entities(text)).isNotEmpty();
        return LineageTest.described(sql.lineage(text).statements().get(0).results());
    }

    private static String repeat(int count, String separator, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining(separator));
    }
}
