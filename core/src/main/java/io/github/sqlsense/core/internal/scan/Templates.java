package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;

/**
 * Reads the marks of schedulers, drivers and clients, and those that {@link Masks} has covered. A placeholder is one
 * token, with any word characters that touch it.
 */
public final class Templates {
    /** No placeholder is longer. It keeps a text full of unclosed marks linear. */
    private static final int LONGEST = 4000;

    private static final List<String> OPERATORS = List.of("<=", ">=", "<>", "!=", "||", "=", "<", ">", "+", "-", "*");

    private Templates() {}

    /** The end of the placeholder, tag or parameter at an index, or -1. It serves the hint that templates are off. */
    public static int markEnd(String text, int index) {
        if (text.startsWith("{{", index) || text.startsWith("{%", index) || text.startsWith("{#", index)) {
            String closer = text.charAt(index + 1) == '{' ? "}}" : text.charAt(index + 1) + "}";
            int close = text.substring(index, Math.min(text.length(), index + LONGEST))
                    .indexOf(closer, 2);
            return close < 0 ? -1 : index + close + 2;
        }
        int end = placeholderEnd(text, index);
        return end >= 0 ? end : parameterEnd(text, index);
    }

    static boolean read(Scanner scanner) {
        String text = scanner.text;
        int start = scanner.position();
        if (scanner.alphabet.isWhitespace(text.charAt(start))) {
            return false;
        }
        if (text.charAt(start) == Masks.HIDDEN) {
            scanner.emitHidden(TokenKind.TEMPLATE, runEnd(text, start));
            return true;
        }
        if (text.charAt(start) == '{' && (text.startsWith("{%", start) || text.startsWith("{#", start))) {
            scanner.emitUnclosed();
            return true;
        }
        int end = nameEnd(scanner);
        if (end < 0 && parameterEnd(text, start) >= 0 && standsForValue(scanner)) {
            end = parameterEnd(text, start);
            end = text.charAt(start) != '?' && text.charAt(start) != ':' ? gluedEnd(scanner, end) : end;
        }
        if (end >= 0) {
            scanner.add(TokenTypes.PLACEHOLDER, TokenKind.TEMPLATE, end);
        }
        return end >= 0 || readOperator(scanner);
    }

    /** The end of the word at the scanner's position if it holds a placeholder, or -1. */
    static int nameEnd(Scanner scanner) {
        int start = scanner.position();
        int end = partEnd(scanner, start);
        // A dollar sign that starts no placeholder starts a quote, as in $${"a": 1}$$.
        int word = end >= 0 || scanner.charAt(start) == '$' ? start : wordEnd(scanner, start);
        end = word > start ? partEnd(scanner, word) : end;
        return end < 0 ? -1 : gluedEnd(scanner, end);
    }

    /** The end of the words and placeholders that touch a placeholder's end. */
    private static int gluedEnd(Scanner scanner, int from) {
        int end = from;
        for (int more = from; more >= 0; more = partEnd(scanner, end)) {
            end = wordEnd(scanner, more);
        }
        return end;
    }

    /** The end of a placeholder that may be part of a name, or -1. */
    private static int partEnd(Scanner scanner, int start) {
        char first = scanner.charAt(start);
        if (first == Masks.PLACEHOLDER) {
            return runEnd(scanner.text, start);
        }
        int end = placeholderEnd(scanner.text, start);
        boolean dollarQuote = first == '$'
                && scanner.charAt(end) == '$'
                && isWordPart(scanner.charAt(end - 1))
                && (scanner.alphabet.continuesWord('$') || scanner.previousIs("AS"));
        if (end < 0 && (first == '%' || first == '{') && scanner.charAt(start - 1) == '_') {
            return parameterEnd(scanner.text, start);
        }
        // Some schedulers close the name too, as in $day$. In $a$b the sign starts the next.
        boolean closed = first == '$'
                && scanner.charAt(end) == '$'
                && isWordPart(scanner.charAt(end - 1))
                && placeholderEnd(scanner.text, end) < 0;
        return dollarQuote ? -1 : closed ? end + 1 : end;
    }

    /** The end of a word, short of a placeholder's {@code $} where that is a word character. */
    private static int wordEnd(Scanner scanner, int from) {
        int end = scanner.wordEnd(from);
        return end > from && scanner.charAt(end - 1) == '$' && placeholderEnd(scanner.text, end - 1) >= 0
                ? end - 1
                : end;
    }

    /** In PostgreSQL's {@code a=%s}, the operator would take the placeholder's first character. */
    private static boolean readOperator(Scanner scanner) {
        int start = scanner.position();
        if ("<>!|=+-*".indexOf(scanner.charAt(start)) < 0) {
            return false;
        }
        for (String operator : OPERATORS) {
            int end = start + operator.length();
            if (scanner.text.startsWith(operator, start)
                    && "%#@?".indexOf(scanner.charAt(end)) >= 0
                    && markEnd(scanner.text, end) >= 0) {
                boolean known = scanner.alphabet.types.type(operator) != TokenTypes.STRAY;
                scanner.emit(known ? operator : "OperatorSymbol", TokenKind.OPERATOR, end);
                return true;
            }
        }
        return false;
    }

    /**
     * After an operand, a colon is a label, a slice or a path, a question mark and a percent sign are operators, and
     * braces are a pattern's quantifier.
     */
    private static boolean standsForValue(Scanner scanner) {
        char first = scanner.charAt(scanner.position());
        if (scanner.atStatementStart()) {
            return first != '?';
        }
        boolean touches = scanner.previousEnd() == scanner.position();
        return switch (scanner.previousKind()) {
            case IDENTIFIER, QUOTED_IDENTIFIER, STRING, NUMBER, PARAMETER, TEMPLATE -> false;
            case KEYWORD -> !touches || first == '?';
            case PUNCTUATION -> !scanner.previousIs(")") && !scanner.previousIs("]");
            default -> !touches || scanner.charAt(scanner.position() - 1) != ':';
        };
    }

    /**
     * The marks that are SQL too where an operand stands before them: {@code ?}, {@code :a}, {@code %s}, {@code {0}}.
     */
    private static int parameterEnd(String text, int start) {
        char next = charAt(text, start + 1);
        return switch (charAt(text, start)) {
            case '?' -> digitsEnd(text, start + 1);
            case ':' -> next == '\'' || next == '"' ? nameBefore(text, start + 2, next) : nameEnd(text, start + 1);
            case '%' ->
                (next == 's' || next == 'd') && !Character.isLetterOrDigit(charAt(text, start + 2)) ? start + 2 : -1;
            case '{' -> charAt(text, digitsEnd(text, start + 1)) == '}' ? digitsEnd(text, start + 1) + 1 : -1;
            default -> -1;
        };
    }

    /** The marks that are placeholders wherever they stand. */
    private static int placeholderEnd(String text, int start) {
        char next = charAt(text, start + 1);
        return switch (charAt(text, start)) {
            case '$' -> next == '{' || next == '[' ? bracketEnd(text, start + 1) : nameEnd(text, start + 1);
            case '#' -> next == '{' ? bracketEnd(text, start + 1) : -1;
            case '@' -> nameBefore(text, start + 1, '@');
            case '{' -> nameBefore(text, start + 1, '}');
            case '%' -> {
                int close = next == '(' ? nameBefore(text, start + 2, ')') : -1;
                yield close >= 0 && "sdf".indexOf(charAt(text, close)) >= 0 ? close + 1 : -1;
            }
            default -> -1;
        };
    }

    /** The end of brackets that close on their line. */
    private static int bracketEnd(String text, int opening) {
        char opener = text.charAt(opening);
        char closer = opener == '{' ? '}' : ']';
        int depth = 0;
        for (int at = opening; at < Math.min(text.length(), opening + LONGEST); at++) {
            char c = text.charAt(at);
            if (c == opener) {
                depth++;
            } else if (c == closer && --depth == 0) {
                return at + 1;
            } else if (c == '\n' || c == '\r') {
                break;
            }
        }
        return -1;
    }

    /** The end of a name and the character that closes it, or -1. */
    private static int nameBefore(String text, int start, char closer) {
        int end = nameEnd(text, start);
        return end >= 0 && charAt(text, end) == closer ? end + 1 : -1;
    }

    private static int nameEnd(String text, int start) {
        int end = start;
        while (isWordPart(charAt(text, end))) {
            end++;
        }
        return Lexicon.isAsciiLetter(charAt(text, start)) ? end : -1;
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (Lexicon.isDigit(charAt(text, end))) {
            end++;
        }
        return end;
    }

    private static int runEnd(String text, int start) {
        int end = start;
        while (charAt(text, end) == text.charAt(start)) {
            end++;
        }
        return end;
    }

    private static boolean isWordPart(char c) {
        return Lexicon.isAsciiLetter(c) || Lexicon.isDigit(c);
    }

    private static char charAt(String text, int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
