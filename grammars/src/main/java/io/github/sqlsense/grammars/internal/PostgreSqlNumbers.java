package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;

/** PostgreSQL's numbers ({@code 1_000}, {@code 0xFF}, {@code .5e3}) and parameters ({@code $1}). */
final class PostgreSqlNumbers {
    private final boolean refusesJunk;
    private final boolean grouped;

    PostgreSqlNumbers(Profile profile) {
        refusesJunk = profile.isAtLeast("15");
        grouped = profile.isAtLeast("16");
    }

    boolean readNumber(Cursor cursor) {
        int start = cursor.position();
        if (cursor.startsWith(start, "..")) {
            cursor.emit(PostgreSqlLexicon.MALFORMED, TokenKind.ERROR, start + 2);
            return true;
        }
        if (cursor.charAt(start) == '.' && !Lexicon.isDigit(cursor.charAt(start + 1))) {
            return false;
        }
        int radix = grouped ? radix(cursor, start) : 10;
        int prefixedEnd = radix == 10 ? start : Lookahead.groupedDigitsEnd(cursor, start + 2, radix);
        if (prefixedEnd > start + 2) {
            emit(cursor, integerType(cursor, start + 2, prefixedEnd, radix), TokenKind.NUMBER, prefixedEnd);
        } else {
            readDecimal(cursor);
        }
        return true;
    }

    boolean readParameter(Cursor cursor) {
        int end = cursor.position() + 1;
        if (!Lexicon.isDigit(cursor.charAt(end))) {
            return false;
        }
        while (Lexicon.isDigit(cursor.charAt(end))) {
            end++;
        }
        emit(cursor, "PositionalParameter", TokenKind.PARAMETER, end);
        return true;
    }

    private void readDecimal(Cursor cursor) {
        int end = digitsEnd(cursor, cursor.position());
        String type = integerType(cursor, cursor.position(), end, 10);
        if (cursor.charAt(end) == '.' && cursor.charAt(end + 1) != '.') {
            end = Lexicon.isDigit(cursor.charAt(end + 1)) ? digitsEnd(cursor, end + 1) : end + 1;
            type = "DecimalLiteral";
        }
        if (cursor.startsWith(end, "e")) {
            int exponent = cursor.charAt(end + 1) == '+' || cursor.charAt(end + 1) == '-' ? end + 2 : end + 1;
            if (Lexicon.isDigit(cursor.charAt(exponent))) {
                end = digitsEnd(cursor, exponent);
                type = "FloatLiteral";
            }
        }
        emit(cursor, type, TokenKind.NUMBER, end);
    }

    private int digitsEnd(Cursor cursor, int start) {
        return grouped ? Lookahead.groupedDigitsEnd(cursor, start, 10) : Lookahead.digitsEnd(cursor, start);
    }

    /** From 15 on, a word that touches the number spoils it: {@code 1a} is not {@code 1 AS a}. */
    private void emit(Cursor cursor, String type, TokenKind kind, int end) {
        if (refusesJunk && cursor.wordEnd(end) > end && cursor.charAt(end) != '$') {
            cursor.emit(PostgreSqlLexicon.MALFORMED, TokenKind.ERROR, cursor.wordEnd(end));
        } else {
            cursor.emit(type, kind, end);
        }
    }

    private static int radix(Cursor cursor, int start) {
        if (cursor.charAt(start) != '0') {
            return 10;
        }
        return switch (cursor.charAt(start + 1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 10;
        };
    }

    /** Where the syntax asks for an integer, as in {@code varchar(n)}, it must fit 32 bits. */
    private static String integerType(Cursor cursor, int start, int end, int radix) {
        long value = 0;
        for (int index = start; index < end && value <= Integer.MAX_VALUE; index++) {
            if (cursor.charAt(index) != '_') {
                value = value * radix + Character.digit(cursor.charAt(index), radix);
            }
        }
        return value <= Integer.MAX_VALUE ? "IntegerLiteral" : "DecimalLiteral";
    }
}
