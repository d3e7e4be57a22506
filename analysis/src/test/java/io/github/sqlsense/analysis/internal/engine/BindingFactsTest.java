package io.github.sqlsense.analysis.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BindingFactsTest {
    @Test
    void aFileIsRead() {
        BindingFacts facts =
                new BindingFacts("x", "rules = casts-keep-names\nnumbered _c f = 0\ncolumns a b = col | key value");

        assertThat(facts.has(BindingFacts.Rule.CASTS_KEEP_NAMES)).isTrue();
        assertThat(facts.firstNumber("f")).isZero();
        assertThat(facts.result("b").names()).containsExactly(List.of("col"), List.of("key", "value"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule = casts-keep-names",
                "rules = casts-keep-name",
                "numbered _c = 2",
                "columns explode",
                "one-column = f"
            })
    void aWrongLineIsRefusedWithItsFile(String line) {
        assertThatIllegalStateException()
                .isThrownBy(() -> new BindingFacts("tide/binding.txt", line))
                .withMessageContaining("tide/binding.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "pg_*, PG_class, true",
        "*__*, row__id, true",
        "a*a, a, false",
        "a*b*c, acb, false",
        "ctid, ctids, false"
    })
    void aStarIsAnyRunOfCharacters(String pattern, String name, boolean matches) {
        assertThat(NamePatterns.of(List.of(pattern)).matches(name)).isEqualTo(matches);
    }
}
