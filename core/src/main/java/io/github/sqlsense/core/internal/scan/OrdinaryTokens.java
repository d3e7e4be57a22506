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
    /** Stands after a window at which the text goes on. No token is ordinary that it follows. */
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
    int read(Alphabet letters, Tokens out, int from, int limit) {
        if (from >= windowEnd) {
            slide(from);
        }
        char[] chars = window;
        short[] starts = letters.starts;
        byte[] inWords = letters.inWords;
        int base = windowStart;
        int last = Math.min(limit, windowEnd) - base;
        int at = from - base;
        while (at < last) {
            char c = chars[at];
            int start = c < starts.length ? starts[c] : Alphabet.ASK;
            int end = at + 1;
            int type = start;
            if (start == Alphabet.SKIP) {
                at = end;
                continue;
            } else if (start == Alphabet.READ_WORD) {
                long key = Keywords.key(0, c);
                char first = c;
                while ((c = chars[end]) < inWords.length && inWords[c] == Alphabet.GOES_ON) {
                    key = Keywords.key(key, c);
                    end++;
                }
                type = letters.keywords.find(key, text, base + at, base + end);
                if (c >= inWords.length
                        || letters.asksAboutWord(type, chars[at - 1], inWords[c])
                        || (letters.watchedLetters[first] && end == at + 1)) {
                    break;
                }
            } else if (start == Alphabet.READ_DIGITS) {
                type = TokenTypes.INTEGER;
                while (Lexicon.isDigit(chars[end]) && end - at < MOST_DIGITS) {
                    end++;
                }
                if (letters.asksBefore(c, chars[end])) {
                    break;
                }
            } else if (start == Alphabet.READ_QUOTED) {
                type = letters.quotedTypes[c];
                end = quotedEnd(at);
                if (end < 0) {
                    break;
                }
            } else if (start == Alphabet.ASK || letters.asksBefore(c, chars[end])) {
                break;
            }
            if (!out.offer(type, letters.kinds[type], base + at, base + end)) {
                break;
            }
            // Half of all tokens have a space after them, and a branch would be foreseen wrongly.
            at = end + letters.widthOfSpace(chars[end]);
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
