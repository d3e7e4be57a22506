package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.spi.Cursor;
import io.github.sqlsense.spi.Lexicon;

/** The half of a cursor that only looks at the text. */
abstract class TextCursor implements Cursor {
    /** What {@link #commentEnd} gives for a block comment that is never closed. */
    static final int NEVER = -1;

    private static final int CASE_BIT = 0x20;

    final String text;
    Alphabet alphabet;
    /** What ends a statement besides a semicolon; empty if nothing does. */
    String delimiter = "";

    TextCursor(String text, Alphabet alphabet) {
        this.text = text;
        this.alphabet = alphabet;
    }

    @Override
    public final String text() {
        return text;
    }

    @Override
    public final char charAt(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    @Override
    public final boolean startsWith(int index, String prefix) {
        return index >= 0 && index + prefix.length() <= text.length() && TokenTypes.spells(text, index, prefix);
    }

    @Override
    public final boolean isWord(int index, String word) {
        // Most words that are tried differ in their first letter or in their last.
        int last = word.length() - 1;
        return (last < 0 || (mayBe(index, word.charAt(0)) && mayBe(index + last, word.charAt(last))))
                && startsWith(index, word)
                && wordEnd(index) == index + word.length();
    }

    private boolean mayBe(int index, char letter) {
        return (charAt(index) | CASE_BIT) == (letter | CASE_BIT);
    }

    @Override
    public final int wordEnd(int index) {
        int end = index;
        boolean delimited = !delimiter.isEmpty();
        // A delimiter may be made of word characters: END$$.
        while (end < text.length() && alphabet.continuesWord(text.charAt(end)) && !(delimited && isDelimiter(end))) {
            end++;
        }
        return end;
    }

    final boolean isDelimiter(int index) {
        return !delimiter.isEmpty() && text.startsWith(delimiter, index);
    }

    @Override
    public final int numberEnd(int index) {
        int end = digitsEnd(index);
        if (charAt(end) == '.' && (end > index || Lexicon.isDigit(charAt(end + 1)))) {
            end = digitsEnd(end + 1);
        }
        if (end > index && (charAt(end) == 'e' || charAt(end) == 'E')) {
            int exponent = charAt(end + 1) == '+' || charAt(end + 1) == '-' ? end + 2 : end + 1;
            if (Lexicon.isDigit(charAt(exponent))) {
                return digitsEnd(exponent);
            }
        }
        return end;
    }

    final int digitsEnd(int index) {
        int end = index;
        while (Lexicon.isDigit(charAt(end))) {
            end++;
        }
        return end;
    }

    @Override
    public final int lineEnd(int index) {
        return Source.lineEnd(text, index);
    }

    @Override
    public final int skipBlank(int index) {
        int at = whitespaceEnd(index);
        for (int end = commentEnd(at); end > at; end = commentEnd(at)) {
            at = whitespaceEnd(end);
        }
        return at;
    }

    final int whitespaceEnd(int index) {
        int end = index;
        while (end < text.length() && alphabet.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The end of the comment at an index; the index itself if none starts there. */
    final int commentEnd(int index) {
        if (!alphabet.mayStartComment(charAt(index))) {
            return index;
        }
        for (String opener : alphabet.lineComments) {
            if (text.startsWith(opener, index)) {
                return lineEnd(index);
            }
        }
        if (!text.startsWith("/*", index)) {
            return index;
        }
        boolean nests = alphabet.lexicon.nestedComments();
        int depth = 1;
        int at = index + 2;
        while (at + 1 < text.length()) {
            char c = text.charAt(at++);
            if (c == '*' && text.charAt(at) == '/') {
                at++;
                if (--depth == 0) {
                    return at;
                }
            } else if (nests && c == '/' && text.charAt(at) == '*') {
                at++;
                depth++;
            }
        }
        return NEVER;
    }

    @Override
    public final int quoteEnd(int index, char quote, Lexicon.Escape escape) {
        boolean doubling = escape == Lexicon.Escape.DOUBLING || escape == Lexicon.Escape.BOTH;
        boolean backslash = escape == Lexicon.Escape.BACKSLASH || escape == Lexicon.Escape.BOTH;
        int at = index;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == quote) {
                if (!doubling || charAt(at) != quote) {
                    return at;
                }
                at++;
            } else if (backslash && c == '\\') {
                at++;
            }
        }
        return -1;
    }
}
