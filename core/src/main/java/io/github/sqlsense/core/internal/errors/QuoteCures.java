package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.Fix;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds quotes that went wrong: an apostrophe in a string, a lost quote, and another dialect's quotes around a name.
 */
final class QuoteCures {
    /** A stray apostrophe turns the rest of its string into this many words, at most, before one does not fit. */
    private static final int REACH = 4;

    private final Bench bench;
    private final Tokens tokens;
    private final String text;

    QuoteCures(Bench bench) {
        this.bench = bench;
        this.tokens = bench.tokens;
        this.text = bench.source.text();
    }

    @Nullable
    Cure find() {
        boolean unclosed = tokens.type(tokens.count() - 1) == TokenTypes.UNCLOSED;
        for (int index = 0; index <= Math.min(bench.at, tokens.count() - 1); index++) {
            Cure cure = unclosed || index >= bench.at - REACH ? apostrophe(index) : null;
            cure = cure != null || !unclosed ? cure : lostQuote(index);
            cure = cure != null ? cure : foreignQuotes(index);
            if (cure != null) {
                return cure;
            }
        }
        return null;
    }

    /** A string that ends in the middle of a word, with another quote later on its line. */
    private @Nullable Cure apostrophe(int index) {
        int quote = tokens.end(index) - 1;
        if (tokens.kind(index) != TokenKind.STRING
                || text.charAt(quote) != '\''
                || quote + 1 == text.length()
                || !Character.isLetterOrDigit(text.charAt(quote - 1))
                || !Character.isLetter(text.charAt(quote + 1))) {
            return null;
        }
        int end = text.indexOf('\'', quote + 1);
        // In 'a'AND b = 'c' the later quote opens a string, and stands after a blank or a sign.
        if (end < 0 || end > Source.lineEnd(text, quote) || " =(,".indexOf(text.charAt(end - 1)) >= 0) {
            return null;
        }
        // Some engines that have backslash escapes read a doubled quote as two strings, and the apostrophe is lost.
        boolean doubles = bench.scan("'a\\'b'").count() > 2;
        String key = doubles ? "apostrophe" : "apostrophe-backslash";
        String advice = bench.messages.format(key, Messages.excerpt(text.substring(tokens.start(index), end + 1)));
        return new Cure("", advice, true, bench.fix(quote, quote + 1, doubles ? "''" : "\\'"));
    }

    /** One lost quote turns all later ones inside out, so the first quoted text that spans lines is the suspect. */
    private @Nullable Cure lostQuote(int index) {
        boolean suspect = index < bench.at
                && bench.isQuoted(index)
                && Source.lineEnd(text, tokens.start(index)) < tokens.end(index);
        return suspect ? new Cure("unclosed-quote", bench.aboutPlace("earlier-quote", index), true, List.of()) : null;
    }

    /** PostgreSQL reads a backtick as an operator, so the error may come much later. */
    private @Nullable Cure foreignQuotes(int index) {
        TokenKind kind = tokens.kind(index);
        boolean sign = kind == TokenKind.OPERATOR || kind == TokenKind.ERROR || kind == TokenKind.PUNCTUATION;
        int open = kind == TokenKind.ERROR ? tokens.start(index) : tokens.end(index) - 1;
        if (!sign || tokens.type(index) == TokenTypes.UNCLOSED) {
            return null;
        }
        char mark = text.charAt(open);
        if (mark != '`' && mark != '"' && (mark != '[' || index < bench.at - 2)) {
            return null;
        }
        int close = text.indexOf(mark == '[' ? ']' : mark, open + 1);
        if (close < open + 2 || close > Source.lineEnd(text, open)) {
            return null;
        }
        if (mark != '[') {
            return asName(open, close + 1, true, mark == '"');
        }
        int after = index;
        while (after < tokens.count() && tokens.start(after) <= close) {
            after++;
        }
        boolean named = Character.isLetter(text.charAt(open + 1)) && text.lastIndexOf(',', close) < open;
        return named && bench.gain(index, after, "x") > 0 ? asName(open, close + 1, true, false) : null;
    }

    /** A string where a name would fit, as in {@code FROM "users"} or {@code AS 'total'}. */
    void tryStringAsName() {
        int at = bench.at;
        if (at < tokens.count()
                && tokens.kind(at) == TokenKind.STRING
                && bench.word(at).length() > 2) {
            char mark = text.charAt(tokens.start(at));
            int gain = mark == '"' || mark == '\'' ? bench.gain(at, at + 1, "x") : 0;
            // Each further name in such quotes cuts the gain short.
            bench.consider(
                    asName(tokens.start(at), tokens.end(at), false, false),
                    mark == '"' && gain > 0 ? Math.max(gain, Bench.LEAST_GAIN) : gain);
        }
    }

    private Cure asName(int start, int end, boolean certain, boolean orString) {
        String content = text.substring(start + 1, end - 1);
        String quoted = bench.language.dialect().naming().quoted(content);
        List<Fix> fixes = new ArrayList<>(bench.fix(start, end, quoted));
        String string = "'" + content.replace("'", "''") + "'";
        if (orString) {
            fixes.addAll(bench.fix(start, end, string));
        }
        String advice = bench.messages.format(
                orString ? "foreign-quotes-or-string" : "foreign-quotes",
                Messages.excerpt(text.substring(start, end)),
                bench.language.dialect().title(),
                Messages.excerpt(quoted),
                Messages.excerpt(string));
        return new Cure("", advice, certain, fixes);
    }
}
