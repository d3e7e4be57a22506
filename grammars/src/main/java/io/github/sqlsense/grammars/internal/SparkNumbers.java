package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.syntax.TokenKind;

/**
 * Reads what starts with a digit or a dot. A name may start with a digit: 1L is a number, 1LX and db.2024_q1 are names.
 */
final class SparkNumbers {
    private SparkNumbers() {}

    static boolean read(Cursor cursor) {
        int start = cursor.position();
        int whole = Lookahead.digitsEnd(cursor, start);
        if (cursor.charAt(whole) == '.' && readFraction(cursor, whole)) {
            return true;
        }
        if (whole == start) {
            cursor.emit(".", TokenKind.PUNCTUATION, start + 1);
            return true;
        }
        int number = cursor.charAt(whole) == '.' ? whole : cursor.numberEnd(start);
        int end = Lookahead.suffixEnd(cursor, number, number == whole ? "FDLSY" : "FD");
        int wordEnd = cursor.wordEnd(start);
        if (wordEnd > end) {
            cursor.emitWord(wordEnd);
        } else {
            String plain = number == whole ? "IntegerLiteral" : "FloatLiteral";
            cursor.emit(end > number ? "SuffixedNumber" : plain, TokenKind.NUMBER, end);
        }
        return true;
    }

    /** A dot belongs to a number only if no word goes on after that number. */
    private static boolean readFraction(Cursor cursor, int dot) {
        int fraction = Lookahead.digitsEnd(cursor, dot + 1);
        if (fraction == cursor.position() + 1) {
            return false;
        }
        int number = cursor.numberEnd(cursor.position());
        int end = Lookahead.suffixEnd(cursor, number, "FD");
        if (cursor.wordEnd(end) > end) {
            return false;
        }
        String plain = number == fraction ? "DecimalLiteral" : "FloatLiteral";
        cursor.emit(end > number ? "SuffixedNumber" : plain, TokenKind.NUMBER, end);
        return true;
    }
}
