package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.entities.*;
import io.github.sqlsense.syntax.*;
import java.io.IOException;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;

class TraceTest {
    @TestFactory
    Stream<DynamicTest> accesses() throws IOException {
        return AnalysisCases.of(
                "accesses.txt",
                (sql, text) -> sql.trace(text).accesses().stream()
                        .map(TraceTest::described)
                        .toList());
    }

    @TestFactory
    Stream<DynamicTest> derivations() throws IOException {
        return AnalysisCases.of("derivations.txt", (sql, text) -> {
            assertThat(sql.validate(text)).isEmpty();
            return described(sql.trace(text));
        });
    }

    @Test
    void aViewIsLookedThroughOnlyIfThatIsAskedFor() {
        Sql sql = Sql.spark().withCatalog(Sql.spark().catalogOf("""
                USE shop; CREATE TABLE s (a INT, b INT);
                CREATE VIEW inner_view (c) AS SELECT a + 1 FROM s WHERE b > 0;
                CREATE VIEW v AS SELECT c FROM inner_view"""));
        String job = "CREATE TABLE o AS SELECT c FROM shop.v";

        assertThat(described(sql.trace(job))).containsExactly("o < shop.v", "o.c copy shop.v.c by c");
        Trace through = sql.traceThroughViews(job);
        assertThat(described(through))
                .containsExactly("o < shop.s", "o.c compute shop.s.a by a + 1", "filter shop.s.b");
        assertThat(through.lineage().reads()).containsExactly("shop.s");
        assertThat(through.accesses())
                .map(TraceTest::described)
                .containsExactlyInAnyOrder(
                        "create o",
                        "select view shop/v (c)",
                        "select view shop/inner_view (c) through [shop, v]",
                        "select shop/s (a b) through [shop, v]");
    }

    @Test
    void aPlaceholderIsUnknownWhereverItStands() {
        Sql sql = Sql.hive().withTemplates(true);

        assertThat(sql.trace("SELECT a FROM ${db}.s").accesses())
                .map(TraceTest::described)
                .contains("select ${db}/s (a) ?placeholder");
        assertThat(sql.trace("${step}").accesses()).map(Access::unknown).contains(Access.Doubt.PLACEHOLDER);
    }

    @Test
    void aStatementAfterAMissingSemicolonIsNotLeftOut() {
        assertThat(Sql.trino()
                        .trace("SELECT a FROM s WHERE a = 1\nDROP TABLE t")
                        .accesses())
                .map(TraceTest::described)
                .contains("drop t", "other unknown ?broken");
    }

    @Test
    void tooManyFlowsAreRefusedAndTheTablesAreStillListed() {
        String sum = IntStream.range(0, 40).mapToObj(i -> "c" + i).collect(Collectors.joining(" + "));
        String copies = IntStream.range(0, 40).mapToObj(i -> "x y" + i).collect(Collectors.joining(", "));
        Trace trace = Sql.spark()
                .withLimits(Limits.DEFAULT.withMaxTreeTokens(6000))
                .trace("INSERT INTO o SELECT " + copies + " FROM (SELECT " + sum + " x FROM s) d");

        assertThat(trace.lineage().statements().get(0).error().code()).isEqualTo("too-large");
        assertThat(trace.accesses())
                .map(TraceTest::described)
                .containsExactly("other unknown ?broken", "insert o (*)", "select s (*)");
    }

    @Test
    void theGraphOfSeveralScriptsTellsWhatAColumnComesFromAndWhatItAffects() {
        Sql sql = Sql.spark();
        ColumnGraph graph = new ColumnGraph()
                .add("stage", sql.trace("CREATE TABLE Staged AS SELECT * FROM raw.orders"))
                .add(
                        "sums",
                        sql.trace(
                                "CREATE TABLE sums AS SELECT day, sum(Price) AS total, count(*) AS n FROM staged GROUP BY day"))
                .add("loop", sql.trace("INSERT INTO sums (total) SELECT total * 2 FROM sums"));

        assertThat(graph.upstream(graph.find("sums.total").get(0)))
                .map(step -> step.distance() + " " + step.from().dotted() + " " + step.script())
                .containsExactly("1 staged.price sums", "1 sums.total loop", "2 raw.orders.price stage");
        assertThat(graph.downstream(graph.find("orders.price").get(0)))
                .map(step -> step.to().dotted())
                .containsExactly("staged.price", "sums.total", "sums.total");
        assertThat(graph.downstream(graph.find("staged.day").get(0)))
                .map(step -> step.to().dotted() + " " + step.role())
                .startsWith("sums.day null", "sums.* GROUP");
        assertThat(graph.find("sums.nothing")).isEmpty();
    }

    private static List<String> described(Trace trace) {
        List<String> lines = new ArrayList<>();
        for (Output output : trace.outputs()) {
            lines.add(output.dataset().dotted() + " <"
                    + output.inputs().stream()
                            .map(input -> " " + input.dotted())
                            .collect(Collectors.joining()));
            for (Derivation each : output.derivations()) {
                lines.add(each.to().dotted() + " " + word(each.kind()) + " "
                        + each.from().dotted() + (each.expression() == null ? "" : " by " + each.expression()));
            }
            output.unsourced().forEach(column -> lines.add(column.dotted() + " has no source"));
            if (!output.uses().isEmpty()) {
                lines.add(output.uses().stream()
                        .map(use -> word(use.role()) + " " + use.column().dotted())
                        .collect(Collectors.joining(", ")));
            }
        }
        return lines;
    }

    private static String described(Access access) {
        return Stream.of(
                        word(access.operation()),
                        access.kind() == Access.ObjectKind.TABLE ? "" : word(access.kind()),
                        String.join("/", access.name()),
                        access.columns().isEmpty() ? "" : "(" + String.join(" ", new TreeSet<>(access.columns())) + ")",
                        access.partition().isEmpty() ? "" : access.partition().toString(),
                        access.temporary() ? "temporary" : "",
                        access.through().isEmpty() ? "" : "through " + access.through(),
                        access.unknown() == null ? "" : "?" + word(access.unknown()))
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String word(Enum<?> constant) {
        return java.util.regex.Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
