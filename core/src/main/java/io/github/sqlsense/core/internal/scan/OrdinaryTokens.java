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
        window = new char[Math.min(text.length(), WIDEST_WINDOW) + 1];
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
                int effect;
                while ((effect = (c = chars[end]) < inWords.length ? inWords[c] : Alphabet.UNSURE)
                        == Alphabet.GOES_ON) {
                    key = Keywords.key(key, c);
                    end++;
                }
                type = letters.keywords.find(key, text, base + at, base + end);
                if (!isOrdinaryWord(letters, type, at, end, effect)) {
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
            at = end;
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

    /** Whether no {@link WordReader} may want a word, and it is all ASCII. */
    private boolean isOrdinaryWord(Alphabet letters, int type, int start, int end, int next) {
        if (end == start + 1 && letters.watchedLetters[window[start]]) {
            return false;
        } else if (type == TokenTypes.WORD) {
            return next != Alphabet.UNSURE;
        }
        return next == Alphabet.ENDS
                && !letters.watchedKeywords[type]
                && (start == 0 || (window[start - 1] != '@' && window[start - 1] != letters.watchedBefore));
    }

    private void slide(int from) {
        Interrupts.check();
        windowStart = Math.max(0, from - 1);
        windowEnd = windowStart + Math.min(window.length - 1, text.length() - windowStart);
        text.getChars(windowStart, windowEnd, window, 0);
        window[windowEnd - windowStart] = windowEnd < text.length() ? MORE : '\0';
    }
}
