package io.github.sqlsense.ast.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;

/** Decodes the text of a string or of a quoted name. */
public final class Strings {
    private final String token;
    private final StringBuilder text = new StringBuilder();
    /** Escaped bytes wait here, since several make one character of UTF-8. */
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);

    private int at;

    private Strings(String token) {
        this.token = token;
    }

    /** The name inside a quoted name token. */
    public static String unquoteName(String token) {
        return decode(token, TextRules.Escapes.NONE);
    }

    /** The text inside a string token whose dialect's escapes do not matter. */
    public static String unquoteString(String token) {
        return decode(token, TextRules.Escapes.QUOTES);
    }

    /** What stands before the first quote, in upper case, such as {@code N} or {@code U&}. */
    static String prefix(String token) {
        return token.substring(0, Math.max(0, opening(token))).toUpperCase(Locale.ROOT);
    }

    private static int opening(String token) {
        for (int at = 0; at < token.length(); at++) {
            char c = token.charAt(at);
            if (c == '\'' || c == '"' || c == '`' || c == '$') {
                return at;
            }
        }
        return -1;
    }

    /** Decodes one token, with any continuation and UESCAPE that are part of it. */
    static String decode(String token, TextRules.Escapes plain) {
        if (opening(token) == 0 && isBare(token, 0)) {
            return token.substring(1, token.length() - 1);
        }
        Strings parts = new Strings(token);
        String text = parts.inside(plain);
        return prefix(token).equals("U&") ? unicode(text, parts.escapeCharacter()) : text;
    }

    /** Whether the quote at an index is next met at the token's end, and no backslash is in it. */
    private static boolean isBare(String token, int open) {
        char quote = token.charAt(open);
        return quote != '$' && token.indexOf(quote, open + 1) == token.length() - 1 && token.indexOf('\\') < 0;
    }

    /** The text between the quotes, in which the escapes of a {@code U&} string still stand. */
    static String inside(String token, TextRules.Escapes plain) {
        return new Strings(token).inside(plain);
    }

    private String inside(TextRules.Escapes plain) {
        int open = opening(token);
        if (open < 0) {
            return token;
        }
        char quote = token.charAt(open);
        if (quote == '$') {
            int tag = token.indexOf('$', open + 1) + 1;
            return tag > 0 && token.length() >= 2 * tag ? token.substring(tag, token.length() - tag) : token;
        }
        if (isBare(token, open)) {
            at = token.length();
            return token.substring(open + 1, at - 1);
        }
        String prefix = prefix(token);
        TextRules.Escapes escapes =
                switch (prefix) {
                    case "E" -> TextRules.Escapes.C;
                    case "R", "U&", "X", "B" -> TextRules.Escapes.NONE;
                    default -> plain;
                };
        at = open;
        do {
            readTo(token.charAt(at++), escapes);
            skipBlank();
        } while (at < token.length() && (token.charAt(at) == '\'' || token.charAt(at) == '"'));
        flushBytes();
        return text.toString();
    }

    private void readTo(char quote, TextRules.Escapes escapes) {
        while (at < token.length()) {
            char c = token.charAt(at++);
            if (c == '\\' && startsEscape(quote, escapes)) {
                escape(escapes);
            } else if (c != quote) {
                append(c);
            } else if (at < token.length() && token.charAt(at) == quote && escapes != TextRules.Escapes.UNDOUBLED) {
                append(token.charAt(at++));
            } else {
                return;
            }
        }
    }

    private boolean startsEscape(char quote, TextRules.Escapes escapes) {
        if (escapes == TextRules.Escapes.QUOTES) {
            return at < token.length() - 1 && (token.charAt(at) == quote || token.charAt(at) == '\\');
        }
        return escapes != TextRules.Escapes.NONE && at < token.length();
    }

    private void escape(TextRules.Escapes escapes) {
        boolean likeC = escapes == TextRules.Escapes.C;
        char c = token.charAt(at);
        if (escapes != TextRules.Escapes.LETTERS && (c == 'u' || c == 'U')) {
            int width = c == 'u' ? 4 : 8;
            long code = digits(at + 1, width, 16) == width ? Long.parseLong(token, at + 1, at + 1 + width, 16) : -1;
            if (code >= 0 && code <= Character.MAX_CODE_POINT) {
                flushBytes();
                text.appendCodePoint((int) code);
                at += 1 + width;
                return;
            }
        }
        int octal = digits(at, 3, 8);
        int hex = likeC && c == 'x' ? digits(at + 1, 2, 16) : 0;
        if (likeC ? octal > 0 : escapes != TextRules.Escapes.LETTERS && octal == 3 && c <= '1') {
            bytes.write(Integer.parseInt(token, at, at + octal, 8));
            at += octal;
        } else if (hex > 0) {
            bytes.write(Integer.parseInt(token, at + 1, at + 1 + hex, 16));
            at += 1 + hex;
        } else {
            at++;
            if (!likeC && (c == '%' || c == '_')) {
                append('\\');
            }
            int letter = (likeC ? "bnrtf" : "bnrt0Z").indexOf(c);
            append(letter < 0 ? c : (likeC ? "\b\n\r\t\f" : "\b\n\r\t\0\032").charAt(letter));
        }
    }

    /** How many digits stand from an index on, up to a most. */
    private int digits(int from, int most, int radix) {
        int count = 0;
        while (count < most
                && from + count < token.length()
                && token.charAt(from + count) < 128
                && Character.digit(token.charAt(from + count), radix) >= 0) {
            count++;
        }
        return count;
    }

    private void append(char c) {
        flushBytes();
        text.append(c);
    }

    private void flushBytes() {
        if (bytes.size() > 0) {
            text.append(bytes.toString(StandardCharsets.UTF_8));
            bytes.reset();
        }
    }

    private void skipBlank() {
        while (at < token.length()) {
            if (Character.isWhitespace(token.charAt(at))) {
                at++;
            } else if (token.startsWith("--", at)) {
                while (at < token.length() && token.charAt(at) != '\n' && token.charAt(at) != '\r') {
                    at++;
                }
            } else {
                return;
            }
        }
    }

    /** The character of a UESCAPE that follows what was read. */
    private char escapeCharacter() {
        return at < token.length() && token.length() > 2 ? token.charAt(token.length() - 2) : '\\';
    }

    /** Decodes the escapes of {@code U&'d\0061t\+000061'}. */
    static String unicode(String text, char escape) {
        StringBuilder decoded = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            int from = text.startsWith("+", at) ? at + 1 : at;
            int to = from + (from > at ? 6 : 4);
            if (c == escape && isCodePoint(text, from, to)) {
                decoded.appendCodePoint(HexFormat.fromHexDigits(text, from, to));
                at = to;
            } else {
                decoded.append(c);
                at += c == escape && at < text.length() && text.charAt(at) == escape ? 1 : 0;
            }
        }
        return decoded.toString();
    }

    private static boolean isCodePoint(String text, int from, int to) {
        return to <= text.length()
                && text.substring(from, to).chars().allMatch(HexFormat::isHexDigit)
                && Character.isValidCodePoint(HexFormat.fromHexDigits(text, from, to));
    }
}
