package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.syntax.TokenKind;

/** Reads what starts with a digit. The longest reading wins, so 1L is a number and 1LX a name. */
final class HiveNumbers {
    private HiveNumbers() {}

    static boolean read(Cursor cursor) {
        int start = cursor.position();
        int digitsEnd = Lookahead.digitsEnd(cursor, start);
        int numberEnd = cursor.numberEnd(start);
        int wordEnd = cursor.wordEnd(start);
        int end = Lookahead.suffixEnd(cursor, numberEnd, numberEnd == digitsEnd ? "DLSY" : "D");
        if (isHex(cursor, start, wordEnd)) {
            cursor.emit("HexLiteral", TokenKind.NUMBER, wordEnd);
        } else if (wordEnd == digitsEnd + 1 && end == digitsEnd && isOneOf(cursor, digitsEnd, "BKMG")) {
            cursor.emit("ByteSize", TokenKind.NUMBER, wordEnd);
        } else if (wordEnd > end) {
            cursor.emitWord(wordEnd);
        } else if (end > numberEnd) {
            cursor.emit("SuffixedNumber", TokenKind.NUMBER, end);
        } else if (isOneOf(cursor, end, "BE")) {
            // After a fraction Hive takes these letters for the start of BD or of an exponent.
            cursor.emit("MalformedNumber", TokenKind.ERROR, cursor.wordEnd(end));
        } else {
            cursor.emit(plainType(cursor, digitsEnd, end), TokenKind.NUMBER, end);
        }
        return true;
    }

    private static String plainType(Cursor cursor, int digitsEnd, int end) {
        for (int index = digitsEnd; index < end; index++) {
            if (isOneOf(cursor, index, "E")) {
                return "FloatLiteral";
            }
        }
        return end > digitsEnd ? "DecimalLiteral" : "IntegerLiteral";
    }

    private static boolean isHex(Cursor cursor, int start, int end) {
        if (end <= start + 2 || !cursor.startsWith(start, "0x")) {
            return false;
        }
        for (int index = start + 2; index < end; index++) {
            if (Character.digit(cursor.charAt(index), 16) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOneOf(Cursor cursor, int index, String capitals) {
        return capitals.indexOf(Character.toUpperCase(cursor.charAt(index))) >= 0;
    }
}
