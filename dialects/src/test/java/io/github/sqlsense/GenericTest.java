package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.syntax.Token;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialect of a user who has not chosen an engine. */
class GenericTest {
    private static final Sql GENERIC = Sql.dialect("generic");
    private static final String MIXED = """
            INSERT INTO a SELECT x::int FROM "b" WHERE x ~ $$;$$;
            INSERT INTO `c` SELECT 'it\\'s;' FROM d ON DUPLICATE KEY UPDATE x = 1;
            INSERT OVERWRITE TABLE e SELECT y FROM f LATERAL VIEW explode(x) v AS y;
            """;

    @Test
    void eachStatementMayBeOfAnotherEngine() {
        assertThat(GENERIC.validate(MIXED)).isEmpty();
        assertThat(GENERIC.split(MIXED)).hasSize(3);
        assertThat(GENERIC.lineage(MIXED).reads()).containsExactly("b", "d", "f");
        assertThat(GENERIC.lineage(MIXED).writes()).containsExactly("a", "c", "e");
        assertThat(GENERIC.tokens(MIXED).stream().map(Token::text).collect(Collectors.joining()))
                .isEqualTo(MIXED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SELEC 1", "SELECT a FROM t WHERE", "SELECT * FROM", "SELECT (1", "DROP TABLE a b c"})
    void whatNoEngineMeansIsRefused(String text) {
        assertThat(GENERIC.validate(text + "; SELECT 1")).hasSize(1);
    }

    @Test
    void theErrorIsThatOfTheEngineThatGetsFurthest() {
        String text = "SELECT y FROM f LATERAL VIEW explode(x) v AS y WHERE y = = 1";
        assertThat(GENERIC.validate(text).get(0).position().startIndex()).isEqualTo(text.lastIndexOf('='));
    }

    @Test
    void completionKnowsTablesOfEarlierStatements() {
        String text = "CREATE TABLE `orders` (total INT) ENGINE = InnoDB; SELECT tot FROM orders";
        assertThat(GENERIC.complete(text, text.indexOf(" FROM")).items())
                .anyMatch(item -> item.label().equals("total"));
    }
}
