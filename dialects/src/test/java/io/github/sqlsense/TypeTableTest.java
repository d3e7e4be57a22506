package io.github.sqlsense;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.internal.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeTableTest {
    private static Type read(String dialect, String text) {
        return TypeTable.of(Languages.named(dialect)).read(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            spark      | NUMERIC                                     | decimal(10,0)
            spark      | ARRAY<STRUCT<id: LONG COMMENT 'a, b', `x y` STRING>> | array<struct<id:bigint,x y:string>>
            hive       | uniontype<int,map<string,double precision>> | uniontype<int,map<string,double>>
            trino      | ROW(a INT, double precision, timestamp with time zone) | row(a integer, double, timestamp(3) with time zone)
            flink      | ROW<a INT NOT NULL 'note', b DEC(5)> ARRAY  | ARRAY<ROW<`a` INT NOT NULL, `b` DECIMAL(5, 0)>>
            postgresql | pg_catalog.int4[]                           | integer[]
            postgresql | timestamptz                                 | timestamp with time zone
            postgresql | timestamp(3)                                | timestamp(3) without time zone
            postgresql | float(10)                                   | real
            mysql      | INT(11) UNSIGNED                            | int unsigned
            mysql      | enum('a','it''s')                           | enum('a','it''s')
            mysql      | LONGTEXT                                    | longtext
            """)
    void spellsATypeAsItsEngineDoes(String dialect, String text, String spelt) {
        assertThat(read(dialect, text)).hasToString(spelt);
        assertThat(read(dialect, text).sql()).isEqualTo(text);
    }

    @Test
    void keepsTheNameOfATypeThatItDoesNotKnow() {
        assertThat(read("postgresql", "geography").kind()).isEqualTo(Kind.UNKNOWN);
        assertThat(read("postgresql", "geography")).hasToString("geography");
    }

    @Test
    void readsBrokenAndTooDeepTextsAsUnknown() {
        assertThat(read("spark", "array<struct<a:").isKnown()).isFalse();
        assertThat(read("spark", "array<".repeat(10_000) + "int" + ">".repeat(10_000))
                        .isKnown())
                .isFalse();
        assertThat(read("postgresql", "int" + "[]".repeat(10_000)).isKnown()).isFalse();
    }
}
