package io.github.sqlsense.ast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamePartTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t             | t
            db.t          | db/t
            ' db . t '    | db/t
            my shop.t     | my shop/t
            `a.b`.c       | [a.b]/c
            ' ` a ` .`b`' | [ a ]/[b]
            `a``b`        | [a`b]
            ``.t          | []/t
            a..b.         | a//b/
            `open.t       | [open.t]
            ''            | ''
            """)
    void aNameComesApartAtDotsOutsideQuotes(String name, String parts) {
        assertThat(NamePart.split(name, '`'))
                .map(part -> part.quoted() ? "[" + part.word() + "]" : part.word())
                .containsExactly(parts.split("/", -1));
    }
}
