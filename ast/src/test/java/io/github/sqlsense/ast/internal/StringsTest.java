package io.github.sqlsense.ast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class StringsTest {
    static Stream<Arguments> strings() {
        return Stream.of(
                Arguments.of("'a\\n'", TextRules.Escapes.NONE, "a\\n"),
                Arguments.of("'a\\'\\n'", TextRules.Escapes.QUOTES, "a'\\n"),
                Arguments.of("'\\0\\Z\\n\\%\\_\\x'", TextRules.Escapes.LETTERS, "\0\032\n\\%\\_x"),
                Arguments.of("'\\001\\u4e2d\\U0001F600'", TextRules.Escapes.LETTERS_AND_CODES, "\001中😀"),
                Arguments.of("'a''b'\"c\"", TextRules.Escapes.UNDOUBLED, "abc"),
                Arguments.of("E'\\xe4\\xb8\\255\\f\\%'", TextRules.Escapes.NONE, "中\f%"),
                Arguments.of("R'\\n'", TextRules.Escapes.LETTERS_AND_CODES, "\\n"),
                Arguments.of("'a' -- it's\r\n 'b'", TextRules.Escapes.NONE, "ab"),
                Arguments.of("U&'!+01F600!!\\' UESCAPE '!'", TextRules.Escapes.NONE, "😀!\\"),
                Arguments.of("$x$ $$ ' $x$", TextRules.Escapes.C, " $$ ' "),
                Arguments.of("`a``b`", TextRules.Escapes.NONE, "a`b"));
    }

    @ParameterizedTest
    @MethodSource("strings")
    void decodes(String token, TextRules.Escapes escapes, String expected) {
        assertThat(Strings.decode(token, escapes)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "rule string-escapes = simple, LETTERS",
        "rule string-escapes = numeric, LETTERS_AND_CODES",
        "'# rule string-escapes = simple', QUOTES"
    })
    void aDialectsFileDeclaresItsEscapes(String line, TextRules.Escapes expected) {
        assertThat(DeclaredText.read("type a = text\r\n" + line + "\r\n").declared())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(TextRules.Escapes.class)
    void noTextMakesItThrowOrGrow(TextRules.Escapes escapes) {
        List<String> pieces = List.of("'", "\"", "\\", "u", "U&", "E", "x", "0", "7", "F", "+", "$", " ", "--", "\n");
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String token = random.ints(random.nextInt(12), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(Strings.decode(token, escapes)).as(token).hasSizeLessThanOrEqualTo(token.length());
        }
    }
}
