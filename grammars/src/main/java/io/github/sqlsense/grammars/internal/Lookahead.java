package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;
import java.util.List;

/** The small steps that the readers of several dialects take alike. */
final class Lookahead {
    private static final int CASE_BIT = 0x20;

    private Lookahead() {}

    static boolean isAnyWord(Cursor cursor, int index, List<String> words) {
        int first = cursor.charAt(index) | CASE_BIT;
        for (int at = 0; at < words.size(); at++) {
            if ((words.get(at).charAt(0) | CASE_BIT) == first && cursor.isWord(index, words.get(at))) {
                return true;
            }
        }
        return false;
    }

    static boolean isQuote(char c) {
        return c == '\'' || c == '"' || c == '`';
    }

    static int digitsEnd(Cursor cursor, int start) {
        int end = start;
        while (Lexicon.isDigit(cursor.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The end of digits in a radix, where one underscore may stand before each. */
    static int groupedDigitsEnd(Cursor cursor, int start, int radix) {
        int end = start;
        while (true) {
            int next = cursor.charAt(end) == '_' ? end + 1 : end;
            if (cursor.charAt(next) >= 0x80 || Character.digit(cursor.charAt(next), radix) < 0) {
                return end;
            }
            end = next + 1;
        }
    }

    /** The end of a number's suffix: BD, or one of the given capitals, in any case. */
    static int suffixEnd(Cursor cursor, int index, String capitals) {
        if (cursor.startsWith(index, "BD")) {
            return index + 2;
        }
        char c = cursor.charAt(index);
        return Lexicon.isAsciiLetter(c) && capitals.indexOf(Character.toUpperCase(c)) >= 0 ? index + 1 : index;
    }
}
