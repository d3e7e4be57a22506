package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.sqlsense.analysis.QueryResult;
import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.catalog.UserFunction;
import io.github.sqlsense.entities.Entity;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StrictAndDescribeTest {
    private static final Sql SHOP = Sql.spark()
            .withCatalog(Sql.spark().catalogOf("CREATE TABLE orders (id INT NOT NULL, total DECIMAL(9, 2))"));

    @Test
    void aNearMissIsAWarningAndInStrictModeAnError() {
        String text = "SELECT CUONT(id), my_own(id) FROM orders";
        assertThat(SHOP.check(text)).isEmpty();
        assertThat(SHOP.review(text).warnings())
                .map(Diagnostic::message)
                .containsExactly("There is no function 'CUONT'. Did you mean count?");
        assertThat(SHOP.withStrict(true).check(text))
                .map(Diagnostic::code)
                .containsExactly("unknown-function", "unknown-function");
    }

    @Test
    void functionsFollowTheRelease() {
        String text = "SELECT array_prepend(array(1), 0)";
        assertThat(SHOP.withStrict(true).check(text)).isEmpty();
        assertThat(SHOP.withStrict(true).withVersion("3.3").check(text))
                .map(Diagnostic::message)
                .containsExactly("The function 'array_prepend' is not in this release of the engine.");
    }

    @Test
    void onlyStrictModeRefusesAnUnknownTypeAndBrokenDdl() {
        Sql broken = Sql.trino().withCatalog(Sql.trino().catalogOf("CREATE TABLE t (a integer,, b integer)"));
        String text = "SELECT CAST(1 AS bignt)";
        assertThat(broken.check(text)).isEmpty();
        assertThat(broken.withStrict(true).check(text))
                .map(Diagnostic::code)
                .containsExactly("broken-ddl", "unknown-type");
    }

    @Test
    void aCatalogsFunctionsAreTypedAndChecked() {
        Sql sql = Sql.trino().withStrict(true).withCatalog(new Catalog() {
            @Override
            public Optional<Table> table(List<String> name) {
                return Optional.empty();
            }

            @Override
            public List<UserFunction> function(List<String> name) {
                return name.equals(List.of("hide"))
                        ? List.of(UserFunction.named("hide")
                                .withParameters(List.of("varchar"))
                                .withResult("varbinary"))
                        : List.of();
            }
        });
        assertThat(sql.describe("SELECT hide('a')").columns())
                .map(QueryResult.Column::typeName)
                .containsExactly("varbinary");
        assertThat(sql.check("SELECT hide(1), hide(), seek()"))
                .map(Diagnostic::code)
                .containsExactly("argument-type", "argument-count", "unknown-function");
    }

    @Test
    void describeGivesNamesTypesAndNullability() {
        QueryResult result = SHOP.describe("SELECT 0; SELECT o.id, p.id, sum(o.total + 1), count(*) AS n, my_own(1)"
                + " FROM orders o LEFT JOIN orders p ON true GROUP BY 1, 2");
        assertThat(result.columns())
                .map(
                        QueryResult.Column::name,
                        QueryResult.Column::typeName,
                        column -> column.type().isNullable())
                .containsExactly(
                        tuple("id", "int", false),
                        tuple("id", "int", true),
                        tuple("sum((total + 1))", "decimal(20,2)", true),
                        tuple("n", "bigint", false),
                        tuple(null, null, true));
        assertThat(result.columns().get(4).type().kind()).isEqualTo(SqlType.Kind.UNKNOWN);
    }

    @Test
    void aKeyOfARollupMayBeNull() {
        assertThat(SHOP.describe("SELECT id FROM orders GROUP BY ROLLUP (id)")
                        .columns()
                        .get(0)
                        .type()
                        .isNullable())
                .isTrue();
    }

    @Test
    void aStarOverAnUnknownTableIsNotComplete() {
        assertThat(Sql.spark().describe("SELECT 1 AS a, * FROM t").isComplete()).isFalse();
        assertThat(SHOP.describe("SELECT * FROM orders").isComplete()).isTrue();
    }

    @Test
    void entitiesGetInferredTypes() {
        assertThat(SHOP.entities("SELECT sum(total) AS s FROM orders"))
                .flatMap(Entity::columns)
                .map(Entity::dataType)
                .contains("decimal(19,2)");
    }

    @Test
    void typeFaultsComeInChinese() {
        assertThat(SHOP.withLocale(Locale.SIMPLIFIED_CHINESE).check("SELECT CAST(id AS ARRAY<INT>) FROM orders"))
                .map(Diagnostic::message)
                .containsExactly("无法将 int 转换为 array<int>。");
    }
}
