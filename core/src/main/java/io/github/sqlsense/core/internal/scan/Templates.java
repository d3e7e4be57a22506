package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.Map;

/**
 * Reads the marks of schedulers, MyBatis, JDBC and Jinja. A placeholder is one token, with any word characters that
 * touch it. Jinja's tags and comments are hidden, and so is every branch of an {@code if} but the first.
 */
public final class Templates {
    /** No placeholder is longer. It keeps a text full of unclosed marks linear. */
    private static final int LONGEST = 4000;

    /** Tags whose body is not SQL that stands in their place. */
    private static final Map<String, String> DEFINITIONS =
            Map.of("macro", "endmacro", "call", "endcall", "set", "endset", "docs", "enddocs");

    private static final List<String> OTHER_BRANCHES = List.of("else", "elif");

    /** Set once a tag or comment was found to have no end, after which none can. */
    private boolean tagsExhausted;

    Templates() {}

    /** The end of the placeholder, tag or parameter at an index, or -1. It serves the hint that templates are off. */
    public static int markEnd(String text, int index) {
        if (text.startsWith("{%", index) || text.startsWith("{#", index)) {
            return closed(text, index, text.charAt(index + 1) + "}");
        }
        int end = placeholderEnd(text, index);
        return end >= 0 ? end : parameterEnd(text, index);
    }

    boolean read(Scanner scanner) {
        String text = scanner.text;
        int start = scanner.position();
        if (text.startsWith("{%", start) || text.startsWith("{#", start)) {
            return readTag(scanner);
        }
        int end = nameEnd(scanner);
        if (end < 0 && !scanner.atStatementStart() && standsForValue(scanner)) {
            end = parameterEnd(text, start);
        }
        if (end >= 0) {
            scanner.add(TokenTypes.PLACEHOLDER, TokenKind.TEMPLATE, end);
        }
        return end >= 0;
    }

    /** The end of the word at the scanner's position if it holds a placeholder, or -1. */
    static int nameEnd(Scanner scanner) {
        int end = placeholderEnd(scanner.text, wordEnd(scanner, scanner.position()));
        for (int more = end; more >= 0; more = placeholderEnd(scanner.text, end)) {
            end = wordEnd(scanner, more);
        }
        return end;
    }

    /** The end of a word, short of a placeholder's {@code $} where that is a word character. */
    private static int wordEnd(Scanner scanner, int from) {
        int end = scanner.wordEnd(from);
        return end > from && scanner.text.startsWith("${", end - 1) ? end - 1 : end;
    }

    /** After an operand, a colon is a label, a slice or a path, and a question mark is PostgreSQL's operator. */
    private static boolean standsForValue(Scanner scanner) {
        boolean touches = scanner.previousEnd() == scanner.position();
        return switch (scanner.previousKind()) {
            case IDENTIFIER, QUOTED_IDENTIFIER, STRING, NUMBER, PARAMETER, TEMPLATE -> false;
            case KEYWORD -> !touches || scanner.charAt(scanner.position()) == '?';
            case PUNCTUATION -> !scanner.previousIs(")") && !scanner.previousIs("]");
            default -> !touches || !scanner.previousIs(":");
        };
    }

    private static int parameterEnd(String text, int start) {
        boolean named = text.startsWith(":", start)
                && start + 1 < text.length()
                && Lexicon.isAsciiLetter(text.charAt(start + 1));
        if (!named && !text.startsWith("?", start)) {
            return -1;
        }
        int end = start + 1;
        while (end < text.length()
                && (Lexicon.isDigit(text.charAt(end)) || (named && Lexicon.isAsciiLetter(text.charAt(end))))) {
            end++;
        }
        return end;
    }

    private static int placeholderEnd(String text, int start) {
        if (text.startsWith("{{", start)) {
            return closed(text, start, "}}");
        }
        if (!text.startsWith("${", start) && !text.startsWith("#{", start)) {
            return -1;
        }
        int depth = 0;
        for (int at = start + 1; at < Math.min(text.length(), start + LONGEST); at++) {
            char c = text.charAt(at);
            if (c == '{') {
                depth++;
            } else if (c == '}' && --depth == 0) {
                return at + 1;
            } else if (c == '\n' || c == '\r') {
                break;
            }
        }
        return -1;
    }

    private static int closed(String text, int start, String closer) {
        for (int at = start + 2; at < Math.min(text.length(), start + LONGEST); at++) {
            if (text.startsWith(closer, at)) {
                return at + closer.length();
            }
        }
        return -1;
    }

    private boolean readTag(Scanner scanner) {
        String text = scanner.text;
        int start = scanner.position();
        int close = text.indexOf(text.charAt(start + 1) + "}", start + 2);
        if (close < 0) {
            scanner.emitUnclosed();
            return true;
        }
        int end = close + 2;
        if (text.charAt(start + 1) == '%') {
            String tag = tagName(text, start);
            boolean assigns = tag.equals("set") && text.substring(start, end).contains("=");
            if (OTHER_BRANCHES.contains(tag)) {
                end = skipBody(text, end, List.of("if", "for"), List.of("endif", "endfor"));
            } else if (DEFINITIONS.containsKey(tag) && !assigns) {
                end = skipBody(text, end, List.of(), List.of(DEFINITIONS.get(tag)));
            } else if (tag.equals("if") && isSeparatorGuard(text.substring(start, end))) {
                end = skipBody(text, end, List.of("if"), List.of("endif", "else"));
            }
        }
        scanner.emitHidden(TokenKind.TEMPLATE, end);
        return true;
    }

    /** A loop's body is read once, as its first turn and its last, so a separator between turns is left out. */
    private static boolean isSeparatorGuard(String tag) {
        return tag.contains("not loop.last") || tag.contains("not loop.first");
    }

    /** The end of the tag that closes a body; the body's start if there is none. */
    private int skipBody(String text, int from, List<String> openers, List<String> closers) {
        int depth = 1;
        for (int at = tagsExhausted ? -1 : text.indexOf("{%", from); at >= 0; at = text.indexOf("{%", at + 2)) {
            String tag = tagName(text, at);
            if (openers.contains(tag)) {
                depth++;
            } else if (closers.contains(tag) && (depth == 1 || tag.startsWith("end")) && --depth == 0) {
                int close = text.indexOf("%}", at);
                return close < 0 ? from : close + 2;
            }
        }
        tagsExhausted = true;
        return from;
    }

    private static String tagName(String text, int tag) {
        int start = tag + 2;
        while (start < text.length() && "-+ \t\r\n".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        int end = start;
        while (end < text.length() && Lexicon.isAsciiLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }
}
