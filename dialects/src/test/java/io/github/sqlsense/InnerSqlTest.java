package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.sqlsense.completion.CompletionItem;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SQL that stands inside other text: in a template, a routine's body or a constant. */
class InnerSqlTest {
    @TestFactory
    Stream<DynamicTest> jinja() throws IOException {
        return AnalysisCases.of("jinja.txt", (sql, text) -> summary(sql.withTemplates(true), text));
    }

    @TestFactory
    Stream<DynamicTest> placeholders() throws IOException {
        return AnalysisCases.of("placeholders.txt", (sql, text) -> summary(sql.withTemplates(true), text));
    }

    @TestFactory
    Stream<DynamicTest> embedded() throws IOException {
        return AnalysisCases.of("embedded.txt", InnerSqlTest::summary);
    }

    @Test
    void theTreeAsWrittenKeepsABodyAString() {
        String text = "DO $$ BEGIN DELETE FROM t; END $$";
        assertThat(Sql.postgresql().parse(text).tree().findAll(SqlRule.TOKEN))
                .extracting(token -> token.text())
                .containsExactly("DO", "$$ BEGIN DELETE FROM t; END $$");
    }

    @Test
    void namesStandAtTheirTruePositions() {
        assertThat(Sql.postgresql().entities("DO 'BEGIN PERFORM ''x'' FROM t; END'"))
                .filteredOn(entity -> entity.type() == EntityType.TABLE)
                .extracting(Entity::text, entity -> entity.position().startIndex())
                .containsExactly(tuple("t", 29));
        assertThat(Sql.trino().withTemplates(true).entities("SELECT 1 FROM {{ ref('t') }} {% if a %} x {% endif %}"))
                .filteredOn(entity -> entity.type() == EntityType.TABLE)
                .extracting(Entity::text, entity -> entity.position().startIndex())
                .containsExactly(tuple("{{ ref('t') }}", 14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            postgresql | CREATE FUNCTION f() RETURNS int AS 'SELECT x.‸ FROM t x' LANGUAGE sql                    | aa ab
            postgresql | DO $$ DECLARE abc int; BEGIN UPDATE t SET aa = 1 WHERE ab‸; END $$                       | abc ab
            postgresql | CREATE PROCEDURE p(IN total int) AS $$ BEGIN SELECT 1 INTO to‸; END $$ LANGUAGE plpgsql  | total
            postgresql | DO $$ BEGIN NULL; RAI‸ END $$                                                            | RAISE
            postgresql | DO $$ BEGIN RAISE N‸; END $$                                                             | NOTICE
            postgresql | DO $$ DECLARE n bigi‸; BEGIN END $$                                                      | BIGINT
            postgresql | DO $$ BEGIN CREATE TEMP TABLE scratch (a int); DELETE FROM scr‸; END $$                  | scratch
            mysql      | PREPARE p FROM 'SELECT x.‸ FROM t x'                                                     | aa ab
            trino      | {% if a %} SELECT 1 {% else %} SELECT x.‸ {%- if b %}{% endif %} FROM {{ ref('t') }} x {% endif %} | aa ab
            """)
    void completesInside(String dialect, String marked, String first) {
        String text = "CREATE TABLE t (aa int, ab int); " + marked;
        int caret = text.indexOf(Examples.MARK);
        List<CompletionItem> items = Sql.dialect(dialect)
                .withTemplates(marked.contains("{%"))
                .complete(text.replace(Examples.MARK, ""), caret)
                .items();
        assertThat(items).extracting(CompletionItem::label).startsWith(first.split(" ", -1));
        assertThat(items).allMatch(item -> item.range().endIndex() == caret - 1);
    }

    /** It also holds that all services agree on the errors, and that the tokens lose nothing. */
    private static List<String> summary(Sql sql, String text) {
        List<Diagnostic> errors = sql.validate(text);
        assertThat(sql.parse(text).errors()).isEqualTo(errors);
        assertThat(sql.check(text)).isEqualTo(errors);
        assertThat(sql.tokens(text).stream().map(Token::text).collect(Collectors.joining()))
                .isEqualTo(text);
        List<String> lines = new ArrayList<>();
        errors.forEach(error -> lines.add(error.code() + " " + error.position().startLine() + ":"
                + error.position().startColumn()));
        if (errors.isEmpty()) {
            Lineage lineage = sql.lineage(text);
            addNames("reads", lineage.reads(), lines);
            addNames("writes", lineage.writes(), lines);
            if (lineage.readOnly()) {
                lines.add("read-only");
            }
        }
        return lines.isEmpty() ? List.of("nothing") : lines;
    }

    private static void addNames(String verb, List<String> names, List<String> lines) {
        if (!names.isEmpty()) {
            lines.add(names.stream()
                    .map(name -> name.contains("{") ? name : name.toLowerCase(Locale.ROOT))
                    .sorted()
                    .collect(Collectors.joining(" ", verb + " ", "")));
        }
    }
}
