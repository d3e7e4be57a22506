package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sqlsense.splitter.Statement;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * FROM ${db}.t_${dt}_x WHERE dt = ${hivevar:dt} LIMIT ${n}",
                "SELECT * FROM t WHERE dt = ${fmt(${day}, -1)} AND d > DATE ${day}",
                "SELECT * FROM t WHERE a = #{a,jdbcType=INTEGER} AND b IN (:b, ?) AND c=:c LIMIT ?",
                "SELECT ${columns} FROM t WHERE ${filter} ORDER BY a ${direction}",
                "SELECT * FROM t WHERE a ${operator} 1 ${more}",
                "SELECT * FROM t WHERE a IN ${list}",
                "SELECT * FROM t WHERE a > 2024${month}01 AND b = -${n}",
                "${preamble}; SELECT 1",
                "{{ config(kind='table') }}\nSELECT {{ a }}, x_{{ b }} FROM {{ ref('t') }}",
                "{# it's; a note #}{% set n = 3 %} SELECT 1 {%- if x %} FROM a {% elif y %} FROM b {% else %} FROM c {% endif -%}",
                "SELECT {% for c in cs %} {{ c }} {% if not loop.last %},{% endif %} {% endfor %} FROM t",
                "SELECT {% for c in cs %} sum({{ c }}) AS s {{ ',' if not loop.last }} {% endfor %} FROM t",
                "{% macro m(x) %} a + {% endmacro %}{% set s %} ( {% endset %} SELECT 1",
                "INSERT INTO t VALUES (${a}, {{ b }}, #{c})",
                "CREATE TABLE t_${dt} (a ${type}, b DECIMAL(${p}, 2))"
            })
    void areReadInEveryDialectOnlyWhenTurnedOn(String sql) {
        for (String dialect : Examples.DIALECTS) {
            assertThat(Sql.dialect(dialect).withTemplates(true).validate(sql))
                    .as(dialect)
                    .isEmpty();
            assertThat(Sql.dialect(dialect).withTemplates(true).parse(sql).errors())
                    .as(dialect)
                    .isEmpty();
            assertThat(Sql.dialect(dialect).validate(sql)).as(dialect).isNotEmpty();
        }
    }

    @EveryDialect
    void changeNothingForPlainSql(String dialect) {
        Sql templated = Sql.dialect(dialect).withTemplates(true);
        assertThat(Examples.valid(dialect))
                .filteredOn(sql -> !templated.validate(sql).isEmpty())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            postgresql | SELECT a::int, b[c:d], e ? 'k', :f     | :f
            spark      | SELECT v:field, '${quoted}', t_${a}${b} | t_${a}${b}
            mysql      | SELECT @a:=1, t_${dt}                   | t_${dt}
            """)
    void leaveTheDialectsOwnSyntaxAlone(String dialect, String sql, String placeholder) {
        assertThat(Sql.dialect(dialect).withTemplates(true).tokens(sql))
                .filteredOn(token -> token.kind() == TokenKind.TEMPLATE)
                .extracting(Token::text)
                .containsExactly(placeholder);
    }

    @Test
    void errorsKeepTheirPlaceInTheUsersText() {
        assertThat(Sql.trino()
                        .withTemplates(true)
                        .validate("{% if a %}\nSELECT {{ long_name }} FROM t WHERE ) {% endif %}"))
                .singleElement()
                .matches(error -> error.position().equals(new Position(47, 47, 2, 2, 37, 38)));
    }

    @Test
    void semicolonsInsideMarksEndNothing() {
        assertThat(Sql.hive().withTemplates(true).split("SELECT {{ f(';') }} {# a; b #}; SELECT 2"))
                .extracting(Statement::text)
                .containsExactly("SELECT {{ f(';') }} {# a; b #};", "SELECT 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${db}",
                "${hivevar:db}",
                "$db",
                "@db@",
                "{db}",
                ":db",
                "{{ db }}",
                "{{ var('db', 'other') }}",
                "<<db>>"
            })
    void takeTheCallersValues(String mark) {
        Sql sql = Sql.hive().withTemplatePattern("<<(\\w+)>>").withTemplateValue("db", "shop");
        assertThat(sql.lineage("SELECT a FROM " + mark + ".t").reads()).containsExactly("shop.t");
        assertThat(sql.lineage("SELECT a FROM " + mark + ".t").readOnly()).isTrue();
        assertThat(sql.format("select a from " + mark + ".t")).contains(mark + ".t");
    }

    @Test
    void aBoundValueIsAConstantWhateverItHolds() {
        Sql sql = Sql.postgresql().withTemplateValue("who", "x'; DROP TABLE t; --");
        assertThat(sql.lineage("SELECT #{who}, %(who)s, :'who' FROM t").readOnly())
                .isTrue();
    }

    @Test
    void aValueDecidesItsBranchAndTheScriptOverridesIt() {
        Sql sql = Sql.hive().withTemplateValue("full", "false").withTemplateValue("t", "given");
        assertThat(sql.lineage("SELECT 1 FROM {% if full %} a {% else %} b {% endif %}, ${t};"
                                + " SET hivevar:t=own; SELECT 1 FROM ${t}")
                        .reads())
                .containsExactly("b", "given", "own");
    }

    @Test
    void aCallersPatternWithoutAValueIsAPlaceholder() {
        Sql sql = Sql.trino().withTemplatePattern("&&?\\w+");
        assertThat(sql.validate("SELECT &a FROM t_&&day WHERE b IN &list")).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> sql.withTemplatePattern("(a"));
        assertThatIllegalArgumentException().isThrownBy(() -> sql.withTemplatePattern("a*"));
    }

    @EveryDialect
    void aPlatformsOwnStatementPassesThrough(String dialect) {
        Sql sql = Sql.dialect(dialect).withPassThrough("ADD CUSTOMJAR");
        String text = "add /* ours */ CustomJar 'a;b' lib/*.jar -- it's here\n; SELECT 1";
        assertThat(sql.validate(text)).isEmpty();
        assertThat(sql.split(text)).extracting(Statement::text).hasSize(2).endsWith("SELECT 1");
        assertThat(sql.lineage(text).readOnly()).isFalse();
        assertThat(sql.validate("ADD CUSTOMJARS x y")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flag_N", "kind == 'N'"})
    void theLastOfManyBranchesIsChecked(String condition) {
        StringBuilder text = new StringBuilder("SELECT a");
        for (int n = 0; n < 300; n++) {
            text.append("{% if " + condition.replace("N", "" + n) + " %}, b {% else %}, c {% endif %}\n");
        }
        Sql sql = Sql.trino().withTemplates(true);
        assertThat(sql.validate(text.toString())).isEmpty();
        assertThat(sql.validate(text.insert(text.lastIndexOf(", b"), ",").toString()))
                .singleElement()
                .matches(error -> error.position().startLine() == 300);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ ",
                "{{ ' ",
                "{% if a %}",
                "{# ",
                "{{ (",
                "{% for a in range(999) %}{{ a }} ",
                "${",
                "${a} ",
                "{% set a = a ~ a ~ 'x' %}{{ a }}",
                "{% set a = [a, a, a] %}{{ a }}",
                "{% if a %}{% else %}"
            })
    void anyRunOfMarksGetsAnAnswer(String mark) {
        String text = "SELECT " + mark.repeat(5000) + " FROM )";
        assertThat(Sql.trino().withTemplates(true).validate(text)).isNotEmpty();
    }

    @Test
    void eachBranchIsCheckedAgainstTheCatalog() {
        Sql sql = Sql.trino().withTemplates(true).withCatalog(Sql.trino().catalogOf("CREATE TABLE t (a int)"));
        assertThat(sql.check(
                        "SELECT wrong, {% if p %} a {% else %} lost {% endif %} FROM {{ ref('t') }} WHERE a = ${n}"))
                .extracting(fault -> fault.code() + " " + fault.position().startColumn())
                .containsExactly("unknown-column 8", "unknown-column 39");
    }
}
