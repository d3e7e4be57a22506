package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.TokenReader;
import io.github.sqlsense.syntax.TokenKind;

/** Reads a quoted token. The opener matches in any case, and ends with the quote. */
public record QuoteReader(String opener, Lexicon.Escape escape, String type, TokenKind kind) implements TokenReader {
    @Override
    public boolean read(Cursor cursor) {
        if (!cursor.startsWith(cursor.position(), opener)) {
            return false;
        }
        int end = cursor.quoteEnd(cursor.position() + opener.length(), opener.charAt(opener.length() - 1), escape);
        if (end < 0) {
            cursor.emitUnclosed();
        } else {
            cursor.emit(type, kind, end);
        }
        return true;
    }
}
