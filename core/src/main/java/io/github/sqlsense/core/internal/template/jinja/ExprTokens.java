package io.github.sqlsense.core.internal.template.jinja;

import java.util.List;

/** The tokens inside one tag, read one at a time. */
final class ExprTokens {
    enum Kind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        END
    }

    private static final List<String> PAIRS = List.of("==", "!=", "<=", ">=", "//", "**");

    private final String text;
    private final int limit;
    private Kind kind = Kind.END;
    private String value = "";
    private int start;
    private int end;

    ExprTokens(String text, int from, int limit) {
        this.text = text;
        this.limit = limit;
        end = from;
        advance();
    }

    Kind kind() {
        return kind;
    }

    int start() {
        return start;
    }

    /** Whether the current token is this word or symbol. */
    boolean at(String spelling) {
        return kind != Kind.STRING && value.equals(spelling);
    }

    /** Whether the token after the current one is this word or symbol. */
    boolean before(String spelling) {
        return new ExprTokens(text, end, limit).at(spelling);
    }

    /** Takes the current token if it is this word or symbol. */
    boolean accept(String spelling) {
        boolean found = at(spelling);
        if (found) {
            advance();
        }
        return found;
    }

    /** Takes the current token, and gives its spelling or a string's value. */
    String take() {
        String taken = value;
        advance();
        return taken;
    }

    private void advance() {
        start = end;
        while (start < limit && (Character.isWhitespace(charAt(start)) || Character.isSpaceChar(charAt(start)))) {
            start++;
        }
        char first = charAt(start);
        end = Math.min(start + 1, limit);
        if (start == limit) {
            kind = Kind.END;
        } else if (first == '\'' || first == '"') {
            kind = Kind.STRING;
            int closing = TagScanner.closingQuote(text, start, limit);
            end = Math.min(closing + 1, limit);
            value = unescaped(text.substring(start + 1, closing));
            return;
        } else if (isWordPart(first)) {
            kind = Character.isDigit(first) ? Kind.NUMBER : Kind.WORD;
            while (isWordPart(charAt(end))
                    || (kind == Kind.NUMBER && charAt(end) == '.' && Character.isDigit(charAt(end + 1)))) {
                end++;
            }
        } else {
            kind = Kind.SYMBOL;
            end += end < limit && PAIRS.contains(text.substring(start, end + 1)) ? 1 : 0;
        }
        value = text.substring(start, end);
    }

    private static String unescaped(String inside) {
        if (inside.indexOf('\\') < 0) {
            return inside;
        }
        StringBuilder decoded = new StringBuilder();
        for (int at = 0; at < inside.length(); at++) {
            int escape = inside.charAt(at) == '\\' && at + 1 < inside.length()
                    ? "nrt\\'\"".indexOf(inside.charAt(at + 1))
                    : -1;
            decoded.append(escape < 0 ? inside.charAt(at) : "\n\r\t\\'\"".charAt(escape));
            at += escape < 0 ? 0 : 1;
        }
        return decoded.toString();
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private char charAt(int index) {
        return index < limit ? text.charAt(index) : '\0';
    }
}
