package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.scan.Alphabet;
import io.github.sqlsense.spi.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * What an item replaces.
 *
 * @param form how it is written
 * @param start where it starts in the user's text
 * @param end where it ends
 * @param typed what stands before the caret, without quotes
 * @param closer the quote that a string still lacks, or empty
 */
record CaretWord(Form form, int start, int end, String typed, String closer) {
    enum Form {
        /** A word, or nothing yet. */
        PLAIN,
        /** A name with its quotes. */
        QUOTED_NAME,
        /** The inside of a string. */
        STRING
    }

    /**
     * Null unless a word's first letters stand between the start and the caret. A caret just before a word is not in
     * it.
     */
    static @Nullable CaretWord plain(Alphabet alphabet, String text, int start, int caret) {
        String typed = text.substring(start, caret);
        if (typed.isEmpty()) {
            return new CaretWord(Form.PLAIN, caret, caret, "", "");
        }
        if (Lexicon.isDigit(typed.charAt(0)) || !typed.chars().allMatch(c -> alphabet.continuesWord((char) c))) {
            return null;
        }
        int end = caret;
        while (end < text.length() && alphabet.continuesWord(text.charAt(end))) {
            end++;
        }
        return new CaretWord(Form.PLAIN, start, end, typed, "");
    }

    /** A setting's key, which some scanners read as one token with its dots and dashes; null if this is none. */
    static @Nullable CaretWord key(String text, int start, int caret, int end) {
        String typed = text.substring(start, caret);
        return typed.matches("[A-Za-z][\\w.-]*") ? new CaretWord(Form.PLAIN, start, end, typed, "") : null;
    }

    static CaretWord quotedName(String text, int start, int caret, int end) {
        String quote = text.substring(start, start + 1);
        return new CaretWord(
                Form.QUOTED_NAME, start, end, text.substring(start + 1, caret).replace(quote + quote, quote), "");
    }

    static CaretWord string(String text, int start, int caret, int end, String closer) {
        return new CaretWord(
                Form.STRING, start + 1, Math.max(caret, end - 1), text.substring(start + 1, caret), closer);
    }

    /** A text as a string in this word's place. */
    String asString(String text) {
        String inside = text.replace("'", "''");
        return form == Form.STRING ? inside + closer : "'" + inside + "'";
    }

    /** Whether a label starts with what is typed, in any letter case. */
    boolean starts(String label) {
        return label.regionMatches(true, 0, typed, 0, typed.length());
    }

    /**
     * Whether what is typed runs through the starts of a name's words, of which it may skip some: {@code uid} and
     * {@code id} both find {@code user_id}. One letter would find too much.
     */
    boolean abbreviates(String name) {
        if (typed.length() < 2 || typed.length() > name.length()) {
            return false;
        }
        // matched[n] says that the first n typed letters end at the previous character; ended[n], at or before it.
        boolean[] matched = new boolean[typed.length() + 1];
        boolean[] ended = new boolean[typed.length() + 1];
        ended[0] = true;
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            char before = at == 0 ? '_' : name.charAt(at - 1);
            boolean startsWord =
                    !Character.isLetterOrDigit(before) || (Character.isUpperCase(c) && Character.isLowerCase(before));
            for (int count = typed.length(); count > 0; count--) {
                matched[count] = Character.toLowerCase(c) == Character.toLowerCase(typed.charAt(count - 1))
                        && (matched[count - 1] || (startsWord && ended[count - 1]));
                ended[count] |= matched[count];
            }
        }
        return ended[typed.length()];
    }
}
