package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.TokenReader;

/**
 * A reader that starts at a symbol or a digit, and that the scanner need ask only before certain characters. Before any
 * other, the token is the grammar's symbol or a plain integer. Up to nine digits count as one character, and a reader
 * of digits is also asked before whatever continues a word.
 *
 * @param followers the ASCII characters before which it is asked
 */
public record PickyReader(String followers, TokenReader reader) implements TokenReader {
    /** For a reader of numbers, which may start with a point. */
    public static PickyReader ofNumbers(TokenReader reader) {
        return new PickyReader(".0123456789", reader);
    }

    @Override
    public boolean read(Cursor cursor) {
        return reader.read(cursor);
    }
}
