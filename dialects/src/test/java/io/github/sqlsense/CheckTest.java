package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.CatalogException;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CheckTest {
    private static final String SHOP =
            "CREATE TABLE orders (id INT, total INT); CREATE TABLE users (id INT, email VARCHAR(80))";

    @TestFactory
    Stream<DynamicTest> faults() throws IOException {
        return AnalysisCases.of("faults.txt", CheckTest::described);
    }

    @TestFactory
    Stream<DynamicTest> typeFaults() throws IOException {
        return AnalysisCases.of("type-faults.txt", CheckTest::described);
    }

    @TestFactory
    Stream<DynamicTest> goodSqlRaisesNoAlarm() throws IOException {
        return AnalysisCases.of("no-faults.txt", CheckTest::described);
    }

    @Test
    void messagesNameTheCure() {
        assertThat(shop(Sql.postgresql()).check("SELECT totl, id FROM orders o, users u; TABLE ordrs"))
                .map(Diagnostic::message)
                .containsExactly(
                        "There is no column 'totl' here. Did you mean total?",
                        "'id' is a column of more than one table. Write o.id or u.id.",
                        "There is no table or view 'ordrs'. Did you mean orders?");
    }

    @Test
    void messagesComeInChinese() {
        assertThat(shop(Sql.mysql()).withLocale(Locale.SIMPLIFIED_CHINESE).check("SELECT totl FROM orders"))
                .map(Diagnostic::message)
                .containsExactly("此处不存在列“totl”。是否想写 total？");
    }

    @Test
    void theCatalogIsAskedOnceForEachTableNamedAndIsNeverListed() {
        List<List<String>> asked = new ArrayList<>();
        Catalog metastore = new Catalog() {
            @Override
            public Optional<Table> table(List<String> name) {
                asked.add(name);
                return Optional.of(new Table(name, List.of(new Column("id", "int"))));
            }

            @Override
            public List<String> tables(List<String> database, String prefix, int limit) {
                throw new AssertionError("listed");
            }
        };

        assertThat(Sql.hive()
                        .withCatalog(metastore)
                        .check("USE Shop; WITH c AS (SELECT id FROM A) SELECT id FROM c; SELECT id FROM a"))
                .isEmpty();
        assertThat(asked).containsExactly(List.of("shop", "a"));
    }

    @Test
    void aCatalogThatFailsIsNotTakenForAnEmptyOne() {
        Sql sql = Sql.trino().withCatalog(name -> {
            throw new CatalogException("down", new IOException());
        });

        assertThatThrownBy(() -> sql.check("SELECT a FROM t")).isInstanceOf(CatalogException.class);
    }

    @Test
    void aTableWhoseDefinitionIsBrokenMayHaveAnyColumn() {
        Sql sql = Sql.mysql()
                .withCatalog(Sql.mysql().catalogOf("CREATE TABLE t (a INT,, b INT); CREATE TABLE u (a INT)"));

        assertThat(described(sql, "SELECT c FROM t; SELECT c FROM u")).containsExactly("unknown-column c");
    }

    @Test
    void placeholdersAreNotLookedUp() {
        Sql sql = shop(Sql.spark()).withTemplates(true);

        assertThat(
                        described(
                                sql,
                                "INSERT INTO orders SELECT ${columns} FROM ${source}; SELECT totl FROM orders WHERE id = ${id}"))
                .containsExactly("unknown-column totl -> total");
    }

    @Test
    void faultsStopAtTheLimit() {
        Sql sql = shop(Sql.trino()).withLimits(Limits.DEFAULT.withMaxErrors(2));

        assertThat(sql.check("SELECT aaa, bbb, ccc, ddd FROM orders; SELECT eee FROM orders"))
                .map(Diagnostic::code)
                .containsExactly("unknown-column", "unknown-column", "too-many-errors");
    }

    @Test
    void aCatalogOfDdlIsSerializedWithItsSql() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(shop(Sql.flink()));
        }
        Sql copy = (Sql) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(described(copy, "SELECT totl FROM orders")).containsExactly("unknown-column totl -> total");
    }

    private static Sql shop(Sql sql) {
        return sql.withCatalog(sql.catalogOf(SHOP));
    }

    /** Each fault as its code, the text that it marks, and what its fixes would write. */
    private static List<String> described(Sql sql, String text) {
        List<String> faults = sql.check(text).stream()
                .map(fault -> fault.code() + " "
                        + text.substring(
                                fault.position().startIndex(), fault.position().endIndex() + 1)
                        + fault.fixes().stream()
                                .map(fix -> " -> " + fix.replacement())
                                .collect(Collectors.joining()))
                .toList();
        return faults.isEmpty() ? List.of("clean") : faults;
    }
}
