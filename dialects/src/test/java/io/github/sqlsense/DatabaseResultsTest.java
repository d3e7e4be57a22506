package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.analysis.QueryResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the cases of {@link TypesTest} cannot say of PostgreSQL and MySQL. */
class DatabaseResultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            postgresql    | a + 1                            | ?column?
            postgresql    | COUNT(*)                         | count
            postgresql    | a::text                          | a
            postgresql    | 1::bigint                        | int8
            postgresql    | CASE WHEN true THEN 1 END        | case
            postgresql    | CASE WHEN true THEN 1 ELSE a END | a
            postgresql    | trim(LEADING FROM 'x')           | ltrim
            postgresql    | (SELECT ARRAY[1])[1]             | array
            postgresql    | DATE '2024-01-31'                | date
            postgresql    | true                             | ?column?
            postgresql@14 | true                             | bool
            mysql         | a  +  1                          | a  +  1
            mysql         | (a + 1)                          | (a + 1)
            mysql         | 'abc'                            | abc
            mysql         | null                             | NULL
            """)
    void aColumnHasTheEnginesName(String dialect, String expression, String name) {
        QueryResult result = Sql.dialect(dialect).describe("SELECT " + expression + " FROM t");
        assertThat(result.columns()).extracting(QueryResult.Column::name).containsExactly(name);
    }

    @Test
    void anOperatorOfACommonExtensionIsRefusedOnlyInStrictMode() {
        String query = "SELECT ARRAY[1, 2] - 1";
        assertThat(Sql.postgresql().check(query)).isEmpty();
        assertThat(Sql.postgresql().withStrict(true).check(query)).hasSize(1);
    }
}
