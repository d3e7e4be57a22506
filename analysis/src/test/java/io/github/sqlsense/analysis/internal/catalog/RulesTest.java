package io.github.sqlsense.analysis.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    static Rules rules(String file, String text) {
        return new Rules(
                new Naming('`', Naming.Folding.INSENSITIVE), Semantics.DEFAULT, name -> name.equals(file) ? text : "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rule cascade",
                "rules cascades",
                "rule key-names = first-colum",
                "rule like = coments",
                "option a = b upper",
                "type int = integer"
            })
    void aMisspeltLineIsRefused(String line) {
        assertThatIllegalStateException()
                .isThrownBy(() -> rules("ddl.txt", line))
                .withMessageStartingWith("ddl.txt: ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "shop = shop",
                "main . Shop = main/Shop",
                "`a.b`.c = a.b/c",
                "`a``b` = a`b",
                "my shop = my shop",
                "main..shop. = main/shop"
            })
    void aDottedNameComesApart(String dotted, String parts) {
        assertThat(rules("ddl.txt", "").stored(dotted)).containsExactly(parts.split("/", -1));
    }

    @Test
    void aSchemaFileOfTheFirstReleaseStillLoads() {
        Rules rules = rules("schema.txt", """
                type money = decimal
                option row size | rowsize = rowSize lower
                rule string-escapes = simple
                rule cascades | shrinking-keys
                rule default-database = main
                """);
        assertThat(rules.option("rowsize")).isEqualTo(new Rules.OptionName("rowSize", true));
        assertThat(rules.has(Rule.SHRINKING_KEYS)).isTrue();
        assertThat(rules.value(Rule.DEFAULT_DATABASE)).isEqualTo("main");
        assertThat(rules.value(Rule.GLOBAL_DATABASE)).isEqualTo("global_temp");
    }
}
