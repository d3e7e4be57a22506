package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.catalog.*;
import io.github.sqlsense.entities.*;
import io.github.sqlsense.syntax.*;
import java.util.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    private static final String JOB = """
            CREATE TABLE orders (id INT, total BIGINT);
            BEGIN STATEMENT SET;
            INSERT INTO a SELECT o.total FROM orders o WHERE totl > 0;
            INSERT INTO b SELECT id FROM (SELECT * FROM orders) d;
            END;
            SELECT FROM""";

    @Test
    void itGivesWhatTheSingleCallsGive() {
        Sql sql = Sql.flink();
        Analysis analysis = sql.analyze(JOB);
        Caret caret = new Caret(3, 26);

        assertThat(analysis.errors()).hasSize(2).isEqualTo(sql.check(JOB));
        assertThat(analysis.entities()).isEqualTo(sql.entities(JOB));
        assertThat(analysis.entities(caret)).isEqualTo(sql.entities(JOB, caret));
        assertThat(analysis.lineage()).isEqualTo(sql.lineage(JOB));
        assertThat(analysis.trace()).isEqualTo(sql.trace(JOB));
        assertThat(analysis.resolve(caret)).isPresent().isEqualTo(sql.resolve(JOB, caret));
    }

    @Test
    void theCatalogIsAskedOnceHoweverManyQuestionsFollow() {
        List<List<String>> asked = new ArrayList<>();
        Analysis analysis = Sql.trino()
                .withCatalog(name -> {
                    asked.add(name);
                    return Optional.of(new Table(name, List.of(new Column("a", "integer"))));
                })
                .analyze("SELECT a FROM s; SELECT a + 1 FROM s");
        Operation sum = analysis.ast().findAll(Operation.class).get(0);

        assertThat(analysis.typeOf(sum).kind()).isEqualTo(SqlType.Kind.INTEGER);
        assertThat(analysis.references()).map(Reference::name).containsExactly("a", "s", "a", "s");
        assertThat(analysis.lineage().reads()).containsExactly("s");
        assertThat(asked).containsExactly(List.of("s"));
    }

    @Test
    void aNodeOfAnotherTreeIsRefused() {
        Name foreign = Sql.trino().ast("SELECT a").findAll(Name.class).get(0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sql.trino().analyze("SELECT a").resolve(foreign));
    }

    @Test
    void aCatalogThatAnswersNullIsNamed() {
        Sql sql = Sql.trino().withCatalog(name -> null);

        org.assertj.core.api.Assertions.assertThatThrownBy(() -> sql.analyze("SELECT a FROM orders"))
                .hasMessageContainingAll("null", "orders");
    }

    /** Brackets mark the words that stand for the same thing as the first of them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CREATE TABLE t ([a] INT, b INT); SELECT [a] FROM (SELECT * FROM t) d WHERE d.[a] > 0; SELECT a FROM u
            SELECT [n], [n] + 1 FROM (SELECT n AS [n] FROM t) d ORDER BY [n]
            WITH [c] AS (SELECT 1 AS a FROM c) SELECT [c].a FROM [c]; SELECT 1 FROM c
            SELECT [o].id, [o].* FROM orders [o]; SELECT o.id FROM orders o
            INSERT INTO shop.[t] SELECT [t].a FROM shop.[t], other.t x
            CREATE TABLE [t] (a INT); DROP TABLE [t]; CREATE TABLE t (b INT); SELECT 1 FROM t
            WITH c ([x]) AS (SELECT a FROM t) SELECT [x] FROM c
            """)
    void aNameHasItsOccurrences(String marked) {
        String text = marked.replaceAll("[\\[\\]]", "");
        StringBuilder found = new StringBuilder(text);
        List<Position> places = Sql.trino().analyze(text).occurrences(new Caret(1, marked.indexOf('[') + 1));
        for (int at = places.size() - 1; at >= 0; at--) {
            found.insert(places.get(at).endIndex() + 1, ']')
                    .insert(places.get(at).startIndex(), '[');
        }

        assertThat(found).hasToString(marked);
    }
}
