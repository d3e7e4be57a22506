package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.rewrite.Rewritten;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteTest {
    private static final String DDL =
            "CREATE TABLE orders (id int, tenant int, email varchar(9)); CREATE TABLE items (id int, order_id int);"
                    + "CREATE VIEW everything AS SELECT * FROM orders; CREATE VIEW recent AS SELECT id FROM everything";

    static Stream<Arguments> cases() throws IOException {
        return Arrays.stream(Files.readString(Path.of("src/test/resources/analysis/rewrites.txt"))
                        .split("\n\n"))
                .skip(1)
                .flatMap(block -> {
                    List<String> lines = block.lines().toList();
                    String[] head = lines.get(0).split(": ");
                    return (head[0].equals("*") ? Examples.DIALECTS : List.of(head[0].split(" ")))
                            .stream()
                                    .map(dialect -> Arguments.of(
                                            dialect,
                                            head[1],
                                            lines.get(1),
                                            lines.get(2).substring(3)));
                });
    }

    private static RewriteRules rules(String words) {
        RewriteRules rules = RewriteRules.NONE;
        for (String word : words.split(" ")) {
            rules = switch (word) {
                case "filter" -> rules.withFilters(Map.of("orders", "tenant = 1"));
                case "allowed" ->
                    rules.withFilters(
                            Map.of("orders", "EXISTS (SELECT 1 FROM allowed WHERE allowed.t = orders.tenant)"));
                case "setting" -> rules.withFilters(Map.of("orders", "tenant = current_setting('app.tenant')::int"));
                case "mask" -> rules.withMasks(Map.of("orders.email", "md5(email)"));
                case "rename" -> rules.withTables(Map.of("orders", "dev.sales"));
                case "limit" -> rules.withLimit(10);
                default -> rules;
            };
        }
        return rules;
    }

    @ParameterizedTest(name = "{0}, {1}: {2}")
    @MethodSource("cases")
    void rewritesOrRefusesAtThePlace(String dialect, String words, String text, String expected) {
        Sql sql = Sql.dialect(dialect).withTemplates(words.contains("templates"));
        Rewritten result =
                (words.contains("catalog") ? sql.withCatalog(sql.catalogOf(DDL)) : sql).rewrite(text, rules(words));
        String shown = result.errors().stream()
                .map(Diagnostic::position)
                .map(place -> "!" + text.substring(place.startIndex(), place.endIndex() + 1))
                .findFirst()
                .orElse(result.text());
        assertThat(shown).as("%s", result.errors()).isEqualTo(expected);
        assertThat(result.text() == null).isEqualTo(expected.startsWith("!"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "true) OR (true",
                "a ORDER BY 1",
                "a; DROP TABLE t",
                "a UNION SELECT 1",
                "a -- c",
                "a /*",
                "a = ?",
                "a, b",
                ""
            })
    void aFilterIsOneExpression(String filter) {
        Rewritten result = Sql.mysql().rewrite("SELECT 1", RewriteRules.NONE.withFilters(Map.of("t", filter)));
        assertThat(result.text()).isNull();
        assertThat(result.errors()).extracting(Diagnostic::code).containsExactly("invalid-rule");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "a, b", "a; DROP TABLE b", "(SELECT 1) a", "a -- c", "\"a", ""})
    void aNameIsOneName(String name) {
        for (Map<String, String> tables : List.of(Map.of("t", name), Map.of(name, "t"))) {
            assertThat(Sql.trino()
                            .rewrite("SELECT 1", RewriteRules.NONE.withTables(tables))
                            .errors())
                    .extracting(Diagnostic::code)
                    .containsExactly("invalid-rule");
        }
    }

    @Test
    void tooManyMaskedTablesAreRefused() {
        String text = "SELECT id FROM orders" + " UNION ALL SELECT id FROM orders".repeat(3000);
        assertThat(Sql.trino().rewrite(text, rules("mask")).errors())
                .extracting(Diagnostic::code)
                .containsExactly("too-large");
        assertThat(Sql.trino().rewrite(text, rules("filter rename")).errors()).isEmpty();
    }

    @EveryDialect
    void anyTextIsRewrittenToValidSqlOrRefused(String dialect) {
        Sql sql = Sql.dialect(dialect);
        List<String> texts = new ArrayList<>(Examples.valid(dialect));
        texts.addAll(Mutants.of(dialect, 200));
        for (String text : texts) {
            Map<String, String> filters = new HashMap<>();
            sql.lineage(text).reads().stream()
                    .filter(name -> name.matches("\\w+"))
                    .forEach(name -> filters.put(name, "tenant = 1"));
            Map<String, String> masks =
                    filters.keySet().stream().collect(Collectors.toMap(name -> name + ".id", name -> "0"));
            for (RewriteRules rules :
                    List.of(RewriteRules.NONE.withFilters(filters).withLimit(5), RewriteRules.NONE.withMasks(masks))) {
                Rewritten result = sql.rewrite(text, rules);
                assertThat(
                                result.text() == null
                                        ? !result.errors().isEmpty()
                                        : sql.validate(result.text()).isEmpty())
                        .as(text)
                        .isTrue();
            }
        }
    }
}
