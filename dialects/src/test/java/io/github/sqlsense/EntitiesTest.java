package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.entities.EntityType;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Position;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class EntitiesTest {
    @EveryDialect
    void halfTypedSqlKeepsItsTables(String dialect) {
        for (String marked : List.of("SELECT u.‸ FROM users u", "SELECT u.‸ FROM users", "SELECT id, ‸ FROM users")) {
            assertThat(Sql.dialect(dialect).entities(marked.replace("‸", ""), new Caret(1, marked.indexOf('‸') + 1)))
                    .as(marked)
                    .anyMatch(entity -> entity.type().name().equals("TABLE")
                            && entity.text().equals("users"));
        }
        assertThat(Sql.dialect(dialect).entities("SELECT u. FROM app.users u"))
                .anyMatch(entity -> entity.text().equals("app.users"));
    }

    @TestFactory
    Stream<DynamicTest> entities() throws IOException {
        return AnalysisCases.of(
                "entities.txt",
                (sql, text) -> List.of(sql.entities(text).stream()
                        .filter(entity -> entity.type() != EntityType.QUERY_RESULT)
                        .map(entity -> entity.type().name().toLowerCase(Locale.ROOT) + " " + entity.text()
                                + (entity.alias() == null
                                        ? ""
                                        : " as " + entity.alias().name()))
                        .collect(Collectors.joining(", "))));
    }

    @TestFactory
    Stream<DynamicTest> relationsInScopeAtTheCaret() throws IOException {
        return AnalysisCases.of("scopes.txt", (sql, text) -> {
            Set<EntityType> relations =
                    EnumSet.of(EntityType.TABLE, EntityType.CTE, EntityType.CTE_CREATE, EntityType.DERIVED_TABLE);
            return List.of(sql.entities(text.replace("‸", ""), new Caret(1, text.indexOf('‸') + 1)).stream()
                    .filter(entity -> entity.accessible() && relations.contains(entity.type()))
                    .map(Entity::text)
                    .toList()
                    .toString());
        });
    }

    @Test
    void aTableHasItsPosition() {
        List<Entity> tables = only(EntityType.TABLE, Sql.flink().entities("SELECT * FROM tb;"));

        assertThat(tables).map(Entity::text).containsExactly("tb");
        assertThat(tables.get(0).position()).isEqualTo(new Position(14, 15, 1, 1, 15, 17));
    }

    @Test
    void aSemiJoinKeepsItsOwnScopeWhenAnotherJoinFollows() {
        String head = "SELECT 1 FROM a LEFT SEMI JOIN b ON tr";

        assertThat(Sql.spark().entities(head + "ue JOIN c ON true", new Caret(1, head.length() + 1)))
                .filteredOn(entity -> entity.type() == EntityType.TABLE && entity.accessible())
                .map(Entity::text)
                .containsExactly("a", "b");
    }

    @Test
    void namesComeAsWrittenAndAsUnquotedParts() {
        Entity table = only(EntityType.TABLE, Sql.postgresql().entities("TABLE Shop . \"my.\"\"t\""))
                .get(0);

        assertThat(table.text()).isEqualTo("Shop . \"my.\"\"t\"");
        assertThat(table.parts()).containsExactly("Shop", "my.\"t");
    }

    @Test
    void aCreatedTableHasItsColumnsWithTypesAndComments() {
        Entity table = Sql.hive()
                .entities(
                        "CREATE TABLE t (id INT COMMENT 'it\\'s the key', tags ARRAY<STRING>) COMMENT 'all' PARTITIONED BY (dt STRING)")
                .get(0);

        assertThat(table.comment()).isEqualTo("all");
        assertThat(table.columns())
                .map(column -> column.text() + " " + column.dataType() + " " + column.comment())
                .containsExactly("id INT it's the key", "tags ARRAY<STRING> null", "dt STRING null");
    }

    @Test
    void aCreatedTableIsRelatedToWhatItIsMadeFrom() {
        List<Entity> created = only(
                EntityType.TABLE_CREATE,
                Sql.mysql()
                        .entities(
                                "CREATE TABLE a AS WITH c AS (SELECT x FROM s) SELECT x AS y FROM c JOIN t; CREATE TABLE b LIKE u"));

        assertThat(created.get(0).related()).map(Entity::text).containsExactly("s", "t", "SELECT x AS y");
        assertThat(created.get(0).columns()).map(Entity::parts).containsExactly(List.of("y"));
        assertThat(created.get(1).related()).map(Entity::text).containsExactly("u");
    }

    @Test
    void aQueryResultHasItsColumnsAndACatalogExpandsStars() {
        Catalog catalog =
                name -> Optional.of(new Table(name, List.of(new Column("a", "int"), new Column("b", "date"))));
        Entity result = Sql.trino()
                .withCatalog(catalog)
                .entities("SELECT t.*, a + 1 AS c, b d, count(*) FROM t")
                .get(0);

        assertThat(result.columns())
                .map(column -> column.text() + " " + column.parts() + " " + column.dataType() + " " + column.table())
                .containsExactly(
                        "t.* [a] int [t]",
                        "t.* [b] date [t]",
                        "a + 1 [c] int []",
                        "b [d] date [t]",
                        "count(*) [] bigint []");
    }

    @Test
    void anEntityKnowsItsStatementAndThoseAroundIt() {
        String text = "INSERT INTO o SELECT * FROM (SELECT a FROM s) d; DROP TABLE x";
        List<Entity> tables = only(EntityType.TABLE, Sql.spark().entities(text, new Caret(1, 22)));
        EntityStatement inner = tables.get(1).statement();

        assertThat(inner.type()).isEqualTo(EntityStatement.Type.SELECT);
        assertThat(inner.depth()).isEqualTo(2);
        assertThat(inner.root()).isEqualTo(tables.get(0).statement());
        assertThat(inner.root().type()).isEqualTo(EntityStatement.Type.INSERT);
        assertThat(inner.parent().containsCaret()).isTrue();
        assertThat(tables).map(table -> table.statement().containsCaret()).containsExactly(true, false, false);
    }

    @Test
    void eachBranchOfAMultiInsertIsRelatedToTheSharedSourceAndItsOwnResult() {
        List<Entity> tables = only(
                EntityType.TABLE,
                Sql.hive().entities("USE d; FROM s INSERT INTO a SELECT x INSERT INTO b SELECT y, z"));

        assertThat(tables)
                .map(table -> table.text() + " "
                        + table.related().stream().map(Entity::text).toList())
                .containsExactly("s []", "a [s, SELECT x]", "b [s, SELECT y, z]");
    }

    @Test
    void aNameThatIsYetToBeTypedIsNoColumn() {
        Entity table = Sql.trino().entities("CREATE TABLE t (a, b,").get(0);

        assertThat(table.columns()).map(Entity::text).containsExactly("a", "b");
    }

    @EveryDialect
    void statementsAndTheCaretAreToldAtAnyDepth(String dialect) {
        String text = "SELECT a FROM (".repeat(50) + "SELECT a FROM s" + ") d".repeat(50);
        List<Entity> entities = Sql.dialect(dialect).entities(text, new Caret(1, text.indexOf("a FROM s") + 1));

        assertThat(only(EntityType.TABLE, entities).get(0).statement().depth()).isEqualTo(50);
        assertThat(entities).filteredOn(Entity::accessible).map(Entity::text).containsExactly("SELECT a", "a", "s");
    }

    private static List<Entity> only(EntityType type, List<Entity> entities) {
        return entities.stream().filter(entity -> entity.type() == type).toList();
    }
}
