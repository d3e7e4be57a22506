package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.spi.Lexicon;

/**
 * The scanner's quick way through the blanks, words, integers, quotes and symbols that concern none of a lexicon's
 * readers. It reads a copy of a stretch of the text, because each character of a string costs several checks.
 */
final class OrdinaryTokens {
    private static final int WIDEST_WINDOW = 2048;
    private static final int MOST_DIGITS = 9;
    /** Stands after a window at which the text goes on. The token before it may go on too, so it is not ordinary. */
    private static final char MORE = Character.MAX_VALUE;

    private final String text;
    private final char[] window;
    private int windowStart;
    private int windowEnd;

    OrdinaryTokens(String text) {
        this.text = text;
        window = new char[Math.min(text.length(), WIDEST_WINDOW) + 2];
    }

    /** Adds those that start from one index on, but before another, and gives the index at which it stopped. */
    int read(Alphabet alphabet, Tokens out, int from, int limit) {
        OrdinaryTables tables = alphabet.ordinary;
        if (from >= windowEnd) {
            slide(from);
        }
        char[] chars = window;
        short[] starts = tables.starts;
        byte[] inWords = tables.inWords;
        int base = windowStart;
        int last = Math.min(limit, windowEnd) - base;
        int at = from - base;
        while (at < last) {
            char c = chars[at];
            int start = c < starts.length ? starts[c] : OrdinaryTables.ASK;
            int end = at + 1;
            int type = start;
            if (start == OrdinaryTables.SKIP) {
                at = end;
                continue;
            } else if (start == OrdinaryTables.READ_WORD) {
                long key = Keywords.key(0, c);
                char first = c;
                while ((c = chars[end]) < inWords.length && inWords[c] == OrdinaryTables.GOES_ON) {
                    key = Keywords.key(key, c);
                    end++;
                }
                type = tables.keywords.find(key, text, base + at, base + end);
                if (c >= inWords.length
                        || tables.asksAboutWord(type, chars[at - 1], inWords[c])
                        || (tables.watchedLetters[first] && end == at + 1)) {
                    break;
                }
            } else if (start == OrdinaryTables.READ_DIGITS) {
                type = TokenTypes.INTEGER;
                while (Lexicon.isDigit(chars[end]) && end - at < MOST_DIGITS) {
                    end++;
                }
                if (tables.asksBefore(c, chars[end])) {
                    break;
                }
            } else if (start == OrdinaryTables.READ_QUOTED) {
                type = tables.quotedTypes[c];
                end = quotedEnd(at);
                if (end < 0) {
                    break;
                }
            } else if (start == OrdinaryTables.ASK || tables.asksBefore(c, chars[end])) {
                break;
            }
            if (!out.offer(type, tables.kinds[type], base + at, base + end)) {
                break;
            }
            // Half of all tokens have a space after them, and a branch would be foreseen wrongly.
            at = end + tables.widthOfSpace(chars[end]);
        }
        return base + at;
    }

    /** The end of a quoted token that is not empty and has no escape; else -1. */
    private int quotedEnd(int start) {
        char quote = window[start];
        int at = start + 1;
        int last = windowEnd - windowStart;
        while (at < last && window[at] != quote && window[at] != '\\') {
            at++;
        }
        return at > start + 1 && at < last && window[at] == quote && window[at + 1] != quote && window[at + 1] != MORE
                ? at + 1
                : -1;
    }

    private void slide(int from) {
        // It starts with the character before.
        windowStart = from - 1;
        windowEnd = from + Math.min(window.length - 2, text.length() - from);
        text.getChars(Math.max(0, windowStart), windowEnd, window, from == 0 ? 1 : 0);
        if (from > 0) {
            Interrupts.check();
        }
        window[windowEnd - windowStart] = windowEnd < text.length() ? MORE : '\0';
    }
}
