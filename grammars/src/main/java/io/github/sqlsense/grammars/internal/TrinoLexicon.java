package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.scan.PickyReader;
import io.github.sqlsense.core.internal.scan.WordReader;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;

/** Trino's quotes, comments and numbers. Its client reads no commands from a script. */
public final class TrinoLexicon {
    private TrinoLexicon() {}

    /** Makes the lexicon. */
    public static Lexicon create(Profile profile) {
        return Lexicon.builder()
                .lineComment("--")
                .quoted("'", Escape.DOUBLING, "StringLiteral", TokenKind.STRING)
                .quoted("U&'", Escape.DOUBLING, "UnicodeStringLiteral", TokenKind.STRING)
                .reader("xX", WordReader.ofPrefix(TrinoLexicon::readBinary))
                .reader("$", TrinoLexicon::readDollarString)
                .reader("\"", TrinoLexicon::readEmptyName)
                .quoted("\"", Escape.DOUBLING, "QuotedName", TokenKind.QUOTED_IDENTIFIER)
                // Never valid, but one token, so that a semicolon or a quote inside it does no further harm.
                .quoted("`", Escape.DOUBLING, "BackquotedName", TokenKind.ERROR)
                .reader(".0123456789", PickyReader.ofNumbers(new TrinoNumbers(profile)::read))
                .build();
    }

    private static boolean readBinary(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start + 1) != '\'') {
            return false;
        }
        int end = cursor.quoteEnd(start + 2, '\'', Escape.NONE);
        if (end < 0) {
            cursor.emitUnclosed();
        } else if (holdsWholeBytes(cursor, start + 2, end - 1)) {
            cursor.emit("BinaryLiteral", TokenKind.STRING, end);
        } else {
            cursor.emit("MalformedBinaryLiteral", TokenKind.ERROR, end);
        }
        return true;
    }

    private static boolean holdsWholeBytes(Cursor cursor, int start, int end) {
        int digits = 0;
        for (int index = start; index < end; index++) {
            char c = cursor.charAt(index);
            if (TrinoNumbers.isDigit(c, 16)) {
                digits++;
            } else if (" \t\r\n".indexOf(c) < 0) {
                return false;
            }
        }
        return digits % 2 == 0;
    }

    // The body of a Python function. Unlike PostgreSQL's, the quotes take no tag.
    private static boolean readDollarString(Cursor cursor) {
        if (!cursor.startsWith(cursor.position(), "$$")) {
            return false;
        }
        int closer = cursor.text().indexOf("$$", cursor.position() + 2);
        if (closer < 0) {
            cursor.emitUnclosed();
        } else {
            cursor.emit("DollarString", TokenKind.STRING, closer + 2);
        }
        return true;
    }

    private static boolean readEmptyName(Cursor cursor) {
        int start = cursor.position();
        if (cursor.charAt(start + 1) != '"' || cursor.charAt(start + 2) == '"') {
            return false;
        }
        cursor.emit("EmptyName", TokenKind.ERROR, start + 2);
        return true;
    }
}
