package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.TokenReader;

/**
 * A reader that starts at a letter but leaves most words alone, so that the scanner need not ask it about them. It is
 * asked about the words that it lists, about a word that a quote or an ampersand follows, and about a keyword that
 * follows an at sign or comes before a dot.
 *
 * @param words keywords and single letters, separated by white space; a dot among them stands for the keywords after
 *     one
 */
public record WordReader(String words, TokenReader reader) implements TokenReader {
    /** For a reader of strings with a prefix, such as {@code X'1F'}. */
    public static WordReader ofPrefix(TokenReader reader) {
        return new WordReader("", reader);
    }

    @Override
    public boolean read(Cursor cursor) {
        return reader.read(cursor);
    }
}
