package io.github.sqlsense.core.internal.profile;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;

/** A statement that is not parsed yet, for reading a {@code SET} off its tokens. Past its end every word is empty. */
public final class StatementWords {
    private final String text;
    private final Tokens tokens;
    private final int count;

    public StatementWords(String text, Tokens tokens) {
        this.text = text;
        this.tokens = tokens;
        count = tokens.count() - (tokens.type(tokens.count() - 1) == TokenTypes.SEMICOLON ? 1 : 0);
    }

    /** How many tokens there are, without the semicolon. */
    public int count() {
        return count;
    }

    /** Whether a token is spelt so, in any letter case. */
    public boolean is(int index, String word) {
        return index < count
                && tokens.end(index) - tokens.start(index) == word.length()
                && text.regionMatches(true, tokens.start(index), word, 0, word.length());
    }

    public TokenKind kind(int index) {
        return index < count ? tokens.kind(index) : TokenKind.WHITESPACE;
    }

    /** A token as it is written. */
    public String text(int index) {
        return index < count ? text.substring(tokens.start(index), tokens.end(index)) : "";
    }

    /** A token without the quotes around it, if it has any. */
    public String value(int index) {
        String word = text(index).strip();
        String quote = word.length() < 2 ? "" : word.substring(0, 1);
        boolean quoted = !quote.isEmpty() && "'\"`".contains(quote) && word.endsWith(quote);
        return quoted ? word.substring(1, word.length() - 1).replace(quote + quote, quote) : word;
    }
}
