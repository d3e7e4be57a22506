package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;

/** Reads Trino's numbers: {@code 1_000}, {@code 0xFF}, {@code 0o17}, {@code 0b101}, {@code 1_0.5} and {@code 1e3}. */
final class TrinoNumbers {
    /** Whether underscores and the prefixes of a radix are taken. */
    private final boolean grouped;

    TrinoNumbers(Profile profile) {
        grouped = profile.isAtLeast("407");
    }

    boolean read(Cursor cursor) {
        int start = cursor.position();
        boolean leadingPoint = cursor.charAt(start) == '.';
        if (leadingPoint && !Lexicon.isDigit(cursor.charAt(start + 1))) {
            return false;
        }
        String type = "IntegerLiteral";
        int end = leadingPoint ? start : digitsEnd(cursor, start);
        if (cursor.charAt(end) == '.') {
            type = "DecimalLiteral";
            end = Lexicon.isDigit(cursor.charAt(end + 1)) ? digitsEnd(cursor, end + 1) : end + 1;
        } else if (grouped) {
            end = Math.max(end, prefixedEnd(cursor, start));
        }
        // A number with an exponent takes no underscores, so it is the scanner's plain kind.
        int plainEnd = cursor.numberEnd(start);
        if (plainEnd > end) {
            type = "FloatLiteral";
            end = plainEnd;
        }
        // 1st is a faulty name, and not a number with an alias.
        int wordEnd = cursor.wordEnd(start);
        if (wordEnd > end) {
            cursor.emit("NameStartingWithDigit", TokenKind.ERROR, wordEnd);
        } else {
            cursor.emit(type, TokenKind.NUMBER, end);
        }
        return true;
    }

    private int digitsEnd(Cursor cursor, int start) {
        return grouped ? Lookahead.groupedDigitsEnd(cursor, start, 10) : Lookahead.digitsEnd(cursor, start);
    }

    static boolean isDigit(char c, int radix) {
        return c < 128 && Character.digit(c, radix) >= 0;
    }

    private static int prefixedEnd(Cursor cursor, int start) {
        int radix =
                switch (cursor.charAt(start + 1)) {
                    case 'x', 'X' -> 16;
                    case 'o', 'O' -> 8;
                    case 'b', 'B' -> 2;
                    default -> 0;
                };
        if (cursor.charAt(start) != '0' || radix == 0) {
            return start;
        }
        int end = Lookahead.groupedDigitsEnd(cursor, start + 2, radix);
        return end > start + 2 ? end : start;
    }
}
