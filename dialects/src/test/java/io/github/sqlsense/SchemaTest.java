package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.schema.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaTest {
    @Test
    void problemsNameTheirScriptAndPlace() {
        Schema schema = Sql.mysql().schema(List.of("CREATE TABLE t (a INT);", "\nALTER TABLE t DROP b;"));
        assertThat(schema.problems())
                .extracting(
                        Schema.Problem::script,
                        problem -> problem.diagnostic().position().startLine(),
                        problem -> problem.diagnostic().message())
                .containsExactly(tuple(1, 2, "'t' has no column 'b'."));
    }

    @Test
    void problemsFollowTheLocale() {
        Schema schema = Sql.mysql().withLocale(Locale.CHINESE).schema("DROP TABLE t");
        assertThat(schema.problems().get(0).diagnostic().message()).isEqualTo("前面的语句没有定义表或视图 't'。");
    }

    @Test
    void fileNamesStayInTheirFolderAndApart() {
        String ddl = Stream.of("../up", "a/b\\c", "nul", "T", "t", "订单", "x".repeat(61), "x".repeat(62))
                .map(name -> "CREATE TABLE \"" + name + "\" ();")
                .collect(Collectors.joining());
        assertThat(Sql.postgresql()
                        .schema(ddl + "CREATE TABLE a.same (); CREATE TABLE b.same ()")
                        .documents(Schema.Form.COMPACT))
                .extracting(Schema.Document::fileName)
                .containsExactly(
                        "_..%2Fup.json",
                        "a%2Fb%5Cc.json",
                        "_nul.json",
                        "T.json",
                        "t~2.json",
                        "订单.json",
                        "x".repeat(60) + ".json",
                        "x".repeat(60) + "~2.json",
                        "a.same.json",
                        "b.same.json");
    }

    @Test
    void typesThatDoubleWithEachStatementAreRefused() {
        String ddl = "CREATE TYPE t0 AS (a int);"
                + IntStream.range(0, 16)
                        .mapToObj(n -> "CREATE TYPE t" + (n + 1) + " AS (a t" + n + ", b t" + n + ");")
                        .collect(Collectors.joining());
        assertThat(Sql.postgresql().schema(ddl).problems())
                .extracting(problem -> problem.diagnostic().code())
                .containsExactly("type-too-large");
    }

    @Test
    void aScriptsDefinitionsLieOverTheCatalog() {
        Table orders =
                new Table(List.of("shop", "orders"), List.of(new Column("id", "int"), new Column("old", "date")));
        Sql sql = Sql.mysql().withCatalog(name -> name.contains("orders") ? Optional.of(orders) : Optional.empty());
        assertThat(sql.catalogOf("ALTER TABLE orders DROP INDEX unseen, DROP old, ADD n CHAR(2)")
                        .table(List.of("shop", "orders")))
                .hasValue(new Table(orders.name(), List.of(new Column("id", "int"), new Column("n", "CHAR(2)"))));
        assertThat(sql.catalogOf("DROP TABLE orders").table(List.of("shop", "orders")))
                .isEmpty();
        assertThat(sql.catalogOf("RENAME TABLE orders TO sales")
                        .table(List.of("sales"))
                        .orElseThrow()
                        .columns())
                .isEqualTo(orders.columns());
    }

    @Test
    void aNameInSeveralDatabasesGivesATableWithAnyColumns() {
        Catalog catalog = Sql.mysql()
                .catalogOf("CREATE TABLE a.t (x INT); CREATE TABLE b.t (y INT); CREATE TABLE b.u (z INT); USE a");
        assertThat(Sql.mysql()
                        .catalogOf("CREATE TABLE a.t (x INT); CREATE TABLE b.t (y INT)")
                        .table(List.of("t"))
                        .orElseThrow()
                        .complete())
                .isFalse();
        assertThat(catalog.table(List.of("u")).orElseThrow().name()).containsExactly("b", "u");
        assertThat(catalog.tables(List.of("b"), "", 10)).containsExactly("t", "u");
        assertThat(catalog.databases(List.of(), "", 10)).containsExactly("a", "b");
    }
}
