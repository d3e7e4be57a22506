package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.completion.Completion;
import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.completion.FunctionSignature;
import io.github.sqlsense.completion.NameSlot;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the cases of {@link CompletionCasesTest} cannot say. */
class CompletionTest {
    @Test
    void offersOnlyTheFunctionsOfTheRelease() {
        assertThat(Sql.dialect("spark@3.5").complete("SELECT zeroif", 13).items())
                .isEmpty();
    }

    private static final int TEXTS = Integer.getInteger("sqlsense.mutants", 200);

    @Test
    void aCaretCountsLinesAndColumnsFromOne() {
        Position tb = new Position(14, 15, 1, 1, 15, 17);
        assertThat(Sql.flink().complete("SELECT * FROM tb", new Caret(1, 16)).syntax())
                .contains(
                        new NameSlot(NameSlot.Type.TABLE, List.of("tb"), tb),
                        new NameSlot(NameSlot.Type.VIEW, List.of("tb"), tb));

        String script = "USE a;\r\nSHOW \r\n";
        assertThat(labels(Sql.flink().complete(script, new Caret(2, 5)))).containsExactly("SHOW");
        assertThat(labels(Sql.flink().complete(script, new Caret(2, 6))))
                .contains("TABLES")
                .doesNotContain("SHOW");
    }

    @Test
    void anIndexPastTheEndStandsThereAndANegativeOneIsRefused() {
        assertThat(labels(Sql.trino().complete("SELECT 1 FR", 99))).containsExactly("FROM");
        assertThatIllegalArgumentException().isThrownBy(() -> Sql.trino().complete("SELECT", -1));
    }

    @Test
    void aColumnComesWithItsTypeTableAndComment() {
        Column id = new Column("id", "bigint", Column.Role.ORDINARY, "The key");
        Sql sql = Sql.trino().withCatalog(name -> Optional.of(new Table(name, List.of(id))));
        assertThat(sql.complete("SELECT o.i FROM orders o", 10).items())
                .containsExactly(new CompletionItem(
                        "id",
                        CompletionItem.Kind.COLUMN,
                        "bigint · o",
                        "The key",
                        "id",
                        null,
                        new Position(9, 9, 1, 1, 10, 11)));
    }

    @Test
    void aLongListOfTablesIsNotLookedUpOneByOne() {
        List<List<String>> lookedUp = new ArrayList<>();
        Catalog large = new Catalog() {
            @Override
            public Optional<Table> table(List<String> name) {
                lookedUp.add(name);
                return Optional.empty();
            }

            @Override
            public List<String> tables(List<String> database, String prefix, int limit) {
                return IntStream.range(0, limit)
                        .mapToObj(number -> prefix + number)
                        .toList();
            }
        };
        assertThat(Sql.hive()
                        .withCatalog(large)
                        .complete("SELECT * FROM sales_", 20)
                        .items())
                .hasSize(1000);
        assertThat(lookedUp).isEmpty();
    }

    @Test
    void aBuiltInFunctionHasSignatures() {
        assertThat(Sql.trino().signatures("ABS"))
                .containsExactly(new FunctionSignature(FunctionSignature.Kind.SCALAR, "abs(number) -> any"));
        assertThat(Sql.trino().signatures("no_such_function")).isEmpty();
    }

    @Test
    void aTableFarUpALongScriptIsStillKnown() {
        String script = IntStream.range(0, 4000)
                .mapToObj(number -> "CREATE TABLE t" + number + " (c" + number + " INT);\n")
                .collect(Collectors.joining());
        assertThat(labels(Sql.mysql().complete(script + "SELECT x. FROM t7 x", script.length() + 9)))
                .containsExactly("c7");
        assertThat(labels(Sql.mysql().complete(script + "SELECT * FROM t100", Integer.MAX_VALUE)))
                .hasSize(11);
    }

    @Test
    void textPastALimitGetsNothing() {
        assertThat(Sql.mysql()
                        .withLimits(Limits.DEFAULT.withMaxLength(5))
                        .complete("SELECT ", 7)
                        .items())
                .isEmpty();
        assertThat(Sql.mysql()
                        .complete("SELECT " + "(".repeat(100_000), Integer.MAX_VALUE)
                        .items())
                .isEmpty();
    }

    @EveryDialect
    void twoHundredTermsAreNoTrouble(String dialect) {
        String text = "SELECT * FROM t WHERE " + "a = 1 AND ".repeat(200) + "a = 1 ";
        assertThat(Sql.dialect(dialect).complete(text, text.length()).keywords())
                .contains("AND", "ORDER BY");
    }

    @EveryDialect
    void everySnippetIsValid(String dialect) {
        Sql sql = Sql.dialect(dialect);
        assertThat(sql.complete("", 0).items())
                .filteredOn(item -> item.kind() == CompletionItem.Kind.SNIPPET)
                .hasSizeGreaterThan(8)
                .allSatisfy(item -> assertThat(sql.validate(item.insertText())).isEmpty());
    }

    @EveryDialect
    void anyTextAndCaretGetAnAnswerThatAnEditorCanApply(String dialect) {
        Table table =
                new Table(List.of("t"), List.of(new Column("a", "struct<b:int>"), new Column("odd `name\"", null)));
        Sql sql = Sql.dialect(dialect).withCatalog(name -> Optional.of(table));
        Random random = new Random(2);
        for (String text : Mutants.of(dialect, TEXTS)) {
            for (int caret :
                    List.of(text.length(), random.nextInt(text.length() + 1), random.nextInt(text.length() + 1))) {
                Completion completion = sql.withTemplates(random.nextBoolean()).complete(text, caret);
                assertThat(completion.keywords()).isSorted().doesNotHaveDuplicates();
                assertThat(completion.items().stream()
                                .map(CompletionItem::range)
                                .distinct())
                        .as("%s at %d", text, caret)
                        .allMatch(range -> range.startIndex() <= caret && caret <= range.endIndex() + 1)
                        .allMatch(range -> range.endIndex() < text.length() && range.startLine() == range.endLine());
            }
        }
    }

    private static List<String> labels(Completion completion) {
        return completion.items().stream().map(CompletionItem::label).toList();
    }
}
