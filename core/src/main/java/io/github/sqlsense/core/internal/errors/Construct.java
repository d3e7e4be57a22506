package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.TokenKind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of {@code foreign.txt}, found in a statement.
 *
 * @param from the index of its first token
 * @param to the index past its last token
 * @param parts the text of each of the pattern's variables
 */
record Construct(int from, int to, Map<String, String> parts) {
    static boolean isVariable(String element) {
        return Character.isLowerCase(element.charAt(0));
    }

    /** The construct whose first word stands at an index, or null. */
    static @Nullable Construct at(Bench bench, List<String> pattern, int word) {
        Map<String, String> parts = new HashMap<>();
        boolean infix = isVariable(pattern.get(0));
        int from = infix ? operandStart(bench, word - 1) : word;
        if (from < 0) {
            return null;
        }
        if (infix) {
            parts.put(pattern.get(0), bench.text(from, word));
        }
        int next = word;
        for (String element : pattern.subList(infix ? 1 : 0, pattern.size())) {
            int end = next < bench.tokens.count() ? end(bench, element, next) : -1;
            if (end <= next) {
                return null;
            }
            if (isVariable(element)) {
                parts.put(element, bench.text(next, end));
            }
            next = end;
        }
        return new Construct(from, next, parts);
    }

    private static int end(Bench bench, String element, int index) {
        Tokens tokens = bench.tokens;
        return switch (element) {
            case "m", "n" -> tokens.kind(index) == TokenKind.NUMBER ? index + 1 : -1;
            case "a", "b", "c" -> operandEnd(bench, index);
            case "rest" -> queryEnd(bench, index);
            default -> {
                // A sign that the dialect lacks falls into several tokens.
                int end = index + 1;
                while (end < tokens.count() && tokens.end(end - 1) - tokens.start(index) < element.length()) {
                    end++;
                }
                yield bench.text(index, end).equalsIgnoreCase(element) ? end : -1;
            }
        };
    }

    /** An operand is a constant, a dotted name, a call or brackets. */
    private static int operandEnd(Bench bench, int start) {
        int end = start;
        if (isAtom(bench, end)) {
            end++;
            while (bench.tokens.type(end) == TokenTypes.DOT && isAtom(bench, end + 1)) {
                end += 2;
            }
        }
        for (int depth = 0; end < bench.tokens.count() && (depth > 0 || bench.nesting(end) > 0); ) {
            depth += bench.nesting(end++);
        }
        return end;
    }

    private static int operandStart(Bench bench, int last) {
        int start = last;
        for (int depth = bench.nesting(start); depth < 0 && start > 0; ) {
            depth += bench.nesting(--start);
        }
        if (start < last) {
            boolean called = isAtom(bench, start - 1) && bench.tokens.end(start - 1) == bench.tokens.start(start);
            start -= called ? 1 : 0;
        } else if (!isAtom(bench, start) || bench.keyword(start).equals("END")) {
            return -1;
        }
        while (bench.tokens.type(start - 1) == TokenTypes.DOT && isAtom(bench, start - 2)) {
            start -= 2;
        }
        return start;
    }

    private static boolean isAtom(Bench bench, int index) {
        if (index < 0 || index >= bench.tokens.count()) {
            return false;
        }
        TokenKind kind = bench.tokens.kind(index);
        return kind != TokenKind.OPERATOR && kind != TokenKind.PUNCTUATION && kind != TokenKind.ERROR;
    }

    private static int queryEnd(Bench bench, int start) {
        int end = bench.clauseEnd(start);
        while (end < bench.tokens.count()
                && bench.startsClause(end)
                && !List.of("UNION", "INTERSECT", "EXCEPT").contains(bench.keyword(end))) {
            end = bench.clauseEnd(end);
        }
        return end;
    }

    /**
     * A form with the construct's parts put in.
     *
     * @param shown whether it is for a message, where a long part is left out
     */
    String fill(String form, boolean shown, boolean lowerCase) {
        StringBuilder filled = new StringBuilder();
        int at = 0;
        while (at < form.length()) {
            int end = at + 1;
            while (isWordPart(form.charAt(at)) && end < form.length() && isWordPart(form.charAt(end))) {
                end++;
            }
            String word = form.substring(at, end);
            String part = parts.get(word);
            if (part == null) {
                filled.append(lowerCase ? word.toLowerCase(Locale.ROOT) : word);
            } else {
                filled.append(
                        shown && (word.equals("rest") || !Messages.excerpt(part).equals(part)) ? "…" : part);
            }
            at = end;
        }
        return filled.toString();
    }

    private static boolean isWordPart(char c) {
        return Character.isLetter(c) || c == '_';
    }
}
