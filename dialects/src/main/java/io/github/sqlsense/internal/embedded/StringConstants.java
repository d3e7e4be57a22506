package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.SourceMap;
import org.jspecify.annotations.Nullable;

/** Reads the value of a string token, and keeps the place of each character. */
public final class StringConstants {
    private static final String ESCAPES = "nrtbf";
    private static final String ESCAPED = "\n\r\t\b\f";

    private StringConstants() {}

    /**
     * The value of the token from {@code start} up to {@code end}; null if it has a prefix other than {@code E}, or an
     * escape by number.
     *
     * @param backslashes whether a backslash escapes in a string without a prefix
     */
    public static @Nullable Source value(Source source, int start, int end, boolean backslashes) {
        String text = source.text();
        char first = text.charAt(start);
        if (first == '$') {
            int tag = text.indexOf('$', start + 1) + 1 - start;
            return new SourceMap(source).copy(start + tag, end - tag).source();
        }
        boolean prefixed = first == 'e' || first == 'E';
        int opening = prefixed ? start + 1 : start;
        char quote = text.charAt(opening);
        if (quote != '\'' && quote != '"') {
            return null;
        }
        // The empty piece gives an empty value its place.
        SourceMap value = new SourceMap(source).copy(opening + 1, opening + 1);
        for (int at = opening + 1; at < end - 1; at++) {
            char c = text.charAt(at);
            char next = text.charAt(at + 1);
            if (c == '\\' && (backslashes || prefixed)) {
                if (Character.isDigit(next) || "xuU".indexOf(next) >= 0) {
                    return null;
                }
                int escape = ESCAPES.indexOf(next);
                value.put(String.valueOf(escape < 0 ? next : ESCAPED.charAt(escape)), at, ++at + 1);
            } else if (c != quote) {
                int from = at;
                while (at + 2 < end && text.charAt(at + 1) != quote && text.charAt(at + 1) != '\\') {
                    at++;
                }
                value.copy(from, at + 1);
            } else if (next == quote) {
                value.put(String.valueOf(quote), at, ++at + 1);
            } else {
                at = continuation(text, at + 1, end, quote);
            }
        }
        return value.source();
    }

    /** The quote with which PostgreSQL's string goes on, after line ends and comments. */
    private static int continuation(String text, int from, int end, char quote) {
        int at = from;
        while (at < end && text.charAt(at) != quote) {
            at = text.startsWith("--", at) ? Source.lineEnd(text, at) : at + 1;
        }
        return at;
    }
}
