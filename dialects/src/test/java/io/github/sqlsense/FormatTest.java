package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sqlsense.formatter.FormatOptions;
import io.github.sqlsense.formatter.FormatOptions.Commas;
import io.github.sqlsense.formatter.FormatOptions.KeywordCase;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class FormatTest {
    private static final FormatOptions NARROW = FormatOptions.DEFAULT.withWidth(60);

    /** A case is a dialect, a title, and a text or {@code input => text}. A text alone is first put on one line. */
    @TestFactory
    Stream<DynamicTest> layouts() throws IOException {
        String all = Files.readString(Path.of("src/test/resources/format/layouts.txt"));
        return Stream.of(all.split("(?m)^== ")).skip(1).map(block -> {
            String[] head = block.split("\n", 2);
            String[] texts = head[1].split("(?m)^=>\n", 2);
            String input = texts.length == 2 ? texts[0] : texts[0].replaceAll("\\s+", " ");
            String expected = texts[texts.length - 1];
            Sql sql = Sql.dialect(head[0].split(" ", 2)[0]).withFormatOptions(NARROW);
            return DynamicTest.dynamicTest(head[0], () -> {
                assertThat(sql.format(input)).isEqualTo(expected);
                assertThat(sql.format(expected)).isEqualTo(expected);
            });
        });
    }

    @Test
    void followsTheOptions() {
        FormatOptions options = FormatOptions.DEFAULT
                .withWidth(24)
                .withIndent(4)
                .withKeywordCase(KeywordCase.LOWER)
                .withCommas(Commas.LEADING);
        assertThat(Sql.trino().withFormatOptions(options).format("SELECT Alpha, -- first\nCOUNT(*), Year FROM t"))
                .isEqualTo("select\n    Alpha -- first\n    , COUNT(*)\n    , Year\nfrom t\n");
        assertThat(Sql.trino()
                        .withFormatOptions(options.withKeywordCase(KeywordCase.KEEP))
                        .format("Select  1"))
                .isEqualTo("Select 1\n");
        assertThatIllegalArgumentException().isThrownBy(() -> options.withWidth(19));
    }

    @Test
    void keepsLineEndsAndAByteOrderMark() {
        assertThat(Sql.mysql().format("\uFEFFselect 1;\r\nselect a from t join u"))
                .isEqualTo("\uFEFFSELECT 1;\r\nSELECT a\r\nFROM t\r\nJOIN u\r\n");
    }

    @Test
    void countsAChineseCharacterAsTwoColumns() {
        Sql sql = Sql.mysql().withFormatOptions(FormatOptions.DEFAULT.withWidth(20));
        assertThat(sql.format("SELECT 'abcde', b")).isEqualTo("SELECT 'abcde', b\n");
        assertThat(sql.format("SELECT '一二三四五', b")).isEqualTo("SELECT\n  '一二三四五',\n  b\n");
    }

    @Test
    void keepsPlaceholdersAndTags() {
        assertThat(Sql.spark()
                        .withTemplates(true)
                        .format("select a_${n},{{ b }} from {{ ref('t') }}\n{% if x %}\nwhere d='${d}'\n{% endif %}"))
                .isEqualTo("SELECT a_${n}, {{ b }}\nFROM {{ ref('t') }}\n{% if x %}\nWHERE d = '${d}'\n{% endif %}");
    }

    @Test
    void aModelKeepsTheLinesOfItsMacrosAndAlignsItsTags() {
        String model = """
                {{ config(materialized='table') }}

                SELECT
                  id,
                  {% for m in ['a', 'b'] %}
                  sum({{ m }}) AS {{ m }}_sum{% if not loop.last %},{% endif %}
                  {% endfor %}
                FROM {{ ref('t') }}
                WHERE id IN {{ ids }}
                {{ more_filters() }}
                GROUP BY 1
                """;
        assertThat(Sql.postgresql()
                        .withTemplates(true)
                        .format(model.replaceAll("(?m)^ *", "      ").strip()))
                .isEqualTo(model);
    }

    @Test
    void needsNoDeepStack() {
        String deep = "SELECT " + "f(".repeat(390) + "a" + "[1].b".repeat(20_000) + ")".repeat(390);
        String formatted = Sql.spark().format(deep);
        assertThat(formatted).contains("\n  f(\n").isEqualToIgnoringWhitespace(deep);
    }

    @EveryDialect
    void changesNoTreeAndIsStable(String dialect) {
        Sql sql = Sql.dialect(dialect).withFormatOptions(NARROW);
        for (String example : Examples.valid(dialect)) {
            String formatted = sql.format(example);
            assertThat(sql.parse(formatted).tree().toString())
                    .isEqualToIgnoringCase(sql.parse(example).tree().toString());
            assertThat(sql.format(formatted)).isEqualTo(formatted);
        }
    }

    /** A statement that would read otherwise is left as it was, which shows as a keyword that is still upper case. */
    @EveryDialect
    void laysOutEveryStatementThatNoClientReads(String dialect) {
        Sql sql = Sql.dialect(dialect).withFormatOptions(NARROW.withKeywordCase(KeywordCase.LOWER));
        assertThat(Examples.valid(dialect))
                .filteredOn(example -> example.matches("(?s)(SELECT|WITH|INSERT|CREATE|ALTER|GRANT|SHOW) .*"))
                .filteredOn(example -> sql.tokens(example).stream().noneMatch(token -> token.kind() == TokenKind.RAW))
                .filteredOn(example -> sql.parse(example)
                        .tree()
                        .findAll(SqlRule.CLIENT_COMMAND)
                        .isEmpty())
                .filteredOn(example -> Character.isUpperCase(sql.format(example).charAt(0)))
                .isEmpty();
    }

    @EveryDialect
    void keepsCommentsAnywhere(String dialect) {
        Random random = new Random(1);
        List<String> comments = List.of(" -- a\n", "\n-- b\n", " /* c */ ", "\n/* d\n e */\n", " ", " ", " ", " ");
        for (String example : Examples.valid(dialect)) {
            Commas side = Commas.values()[random.nextInt(2)];
            Sql sql = Sql.dialect(dialect).withFormatOptions(NARROW.withCommas(side));
            String noted = sql.tokens(example).stream()
                    .map(token -> token.text().equals(" ") ? comments.get(random.nextInt(8)) : token.text())
                    .collect(Collectors.joining());
            String formatted = sql.format(noted);
            assertThat(texts(sql, formatted, true)).as(noted).isEqualTo(texts(sql, noted, true));
            assertThat(sql.format(formatted)).isEqualTo(formatted);
        }
    }

    @EveryDialect
    void losesNothingOfAnyText(String dialect) {
        for (boolean templates : List.of(false, true)) {
            Sql sql = Sql.dialect(dialect).withTemplates(templates);
            for (String text : Mutants.of(dialect, 500)) {
                String formatted = sql.format(text);
                assertThat(texts(sql, formatted, false)).as(text).isEqualTo(texts(sql, text, false));
                assertThat(texts(sql, formatted, true)).as(text).isEqualTo(texts(sql, text, true));
            }
        }
    }

    private static List<String> texts(Sql sql, String text, boolean comments) {
        return sql.tokens(text).stream()
                .filter(token ->
                        token.kind() != TokenKind.WHITESPACE && (token.kind() == TokenKind.COMMENT) == comments)
                .map(Token::text)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
