package io.github.sqlsense.completion.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.Alphabet;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.splitter.internal.Splitter;
import io.github.sqlsense.syntax.TokenKind;
import org.jspecify.annotations.Nullable;

/**
 * The caret's statement, found by typing a mark at the caret and splitting the text. The mark makes a word where there
 * is none, keeps a half-typed word from being a keyword, and lands in a comment or string exactly if the caret is in
 * one.
 *
 * @param language that of the caret's statement, after the settings before it
 * @param text the text with the mark; its indexes up to the caret are those of the user's text
 * @param tokens the splitter's range around the mark
 * @param index the token that holds the mark
 * @param word that token, in the user's text
 * @param history the statements before the range
 */
record Probe(Language language, String text, Tokens tokens, int index, CaretWord word, History history) {
    /** No keyword ends like this, and no number or string prefix goes on with it. */
    private static final String MARK = "zq_";

    /** Null where nothing can be offered: in a comment, a number, a parameter or a template. */
    static @Nullable Probe find(Language language, Settings settings, String text, int caret) {
        return find(language, settings, text, caret, "");
    }

    private static @Nullable Probe find(Language language, Settings settings, String text, int caret, String closer) {
        Alphabet alphabet = language.alphabet();
        boolean midWord =
                closer.isEmpty() && isWordPart(alphabet, text, caret - 1) && isWordPart(alphabet, text, caret);
        String inserted = midWord ? MARK : MARK + closer + " ";
        String marked = text.substring(0, caret) + inserted + text.substring(caret);
        History history = new History(language, marked);
        Splitter splitter = new Splitter(language, marked, settings).skimmingUpTo(caret);
        Tokens tokens = splitter.tokens();
        boolean found = splitter.next();
        while (found && tokens.end(tokens.count() - 1) <= caret) {
            history.add(tokens, 0, tokens.count());
            found = splitter.next();
        }
        int index = found && !tokens.overflowed() ? tokenAt(tokens, caret) : -1;
        if (index < 0) {
            return null;
        }
        int start = tokens.start(index);
        int end = Math.max(caret, tokens.end(index) - inserted.length());
        TokenKind kind = tokens.kind(index);
        TokenKind touched = index > 0 && tokens.end(index - 1) == start ? tokens.kind(index - 1) : null;
        char nameQuote = splitter.language().dialect().naming().quote();
        if (touched == TokenKind.QUOTED_IDENTIFIER && start == caret && text.charAt(caret - 1) == nameQuote) {
            return find(language, settings, text, caret - 1, "");
        }
        CaretWord word;
        if (kind == TokenKind.IDENTIFIER || kind == TokenKind.RAW) {
            word = touched == TokenKind.NUMBER ? null : CaretWord.plain(alphabet, text, start, caret);
            if (word == null && index == 1 && marked.regionMatches(true, tokens.end(0) - 3, "SET", 0, 3)) {
                word = CaretWord.key(text, start, caret, end);
            }
        } else {
            char quote = marked.charAt(start);
            boolean quoted = quote == nameQuote || quote == '\'';
            if (!quoted || Source.lineEnd(marked, start) < caret) {
                return null;
            }
            // An editor that does not pair quotes leaves this one open, or closed by the next line's opening one.
            boolean open =
                    tokens.type(index) == TokenTypes.UNCLOSED || Source.lineEnd(marked, caret) < tokens.end(index);
            if (open) {
                return closer.isEmpty() ? find(language, settings, text, caret, String.valueOf(quote)) : null;
            }
            word = kind == TokenKind.STRING
                    ? CaretWord.string(text, start, caret, end, closer)
                    : CaretWord.quotedName(text, start, caret, end);
        }
        if (word == null) {
            return null;
        }
        // The client's readers take the mark after SET or ADD for raw text, where a keyword would have been a keyword.
        return new Probe(
                splitter.language(),
                marked,
                kind == TokenKind.RAW ? withWord(tokens, index) : tokens,
                index,
                word,
                history);
    }

    /** The tokens from an index on, as the user wrote them. */
    Tokens withoutMark(int first) {
        Tokens written = new Tokens(tokens.count(), Integer.MAX_VALUE);
        for (int token = first; token < tokens.count(); token++) {
            if (token != index) {
                written.add(tokens, token);
            }
        }
        return written;
    }

    /** The text of a token. */
    String spelling(int token) {
        return text.substring(tokens.start(token), tokens.end(token));
    }

    /** Whether a token is the first of its line. */
    static boolean startsLine(String text, Tokens tokens, int token) {
        return token == 0 || lineBreaksBefore(text, tokens, token) > 0;
    }

    /** How many lines end between a token and the one before it. */
    static int lineBreaksBefore(String text, Tokens tokens, int token) {
        int breaks = 0;
        for (int at = tokens.end(token - 1); at < tokens.start(token); at++) {
            char c = text.charAt(at);
            breaks += c == '\n' || (c == '\r' && text.charAt(at + 1) != '\n') ? 1 : 0;
        }
        return breaks;
    }

    private static boolean isWordPart(Alphabet alphabet, String text, int at) {
        return at >= 0 && at < text.length() && alphabet.continuesWord(text.charAt(at));
    }

    private static int tokenAt(Tokens tokens, int caret) {
        for (int index = 0; index < tokens.count() && tokens.start(index) <= caret; index++) {
            if (tokens.end(index) > caret) {
                return index;
            }
        }
        return -1;
    }

    private static Tokens withWord(Tokens tokens, int index) {
        Tokens changed = new Tokens(index + 1, Integer.MAX_VALUE);
        for (int before = 0; before < index; before++) {
            changed.add(tokens, before);
        }
        changed.add(TokenTypes.WORD, TokenKind.IDENTIFIER, tokens.start(index), tokens.end(index));
        return changed;
    }
}
