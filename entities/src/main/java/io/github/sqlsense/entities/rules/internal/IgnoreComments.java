package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The comments {@code -- sqlsense: ignore CODE, …} of a text. One before a statement or after its end counts for all of
 * it. One inside counts for its line, or for the next if it stands alone.
 */
public final class IgnoreComments {
    private static final Pattern DIRECTIVE = Pattern.compile(
            "(?i)(?:--|#|/\\*)\\s*+sqlsense\\s*+[:：]\\s*+ignore\\s++([\\w.-]++(?:\\s*+[,，]\\s*+[\\w.-]++)*+)");

    private static final String NAME = "sqlsense";

    /** For each code, the lines and the stretches of text in which it is silenced. */
    private final Map<String, NavigableSet<Integer>> lines = new HashMap<>();

    private final Map<String, NavigableMap<Integer, Integer>> stretches = new HashMap<>();

    /** Most texts have no such comment, and need not be scanned for one. */
    static boolean mayBeIn(String text) {
        return followsName(text, ':') || followsName(text, '：');
    }

    private static boolean followsName(String text, char colon) {
        for (int at = text.indexOf(colon); at >= 0; at = text.indexOf(colon, at + 1)) {
            int end = at;
            while (end > 0 && text.charAt(end - 1) <= ' ') {
                end--;
            }
            if (text.regionMatches(true, end - NAME.length(), NAME, 0, NAME.length())) {
                return true;
            }
        }
        return false;
    }

    /** @param statements where the statements stand, in order */
    public IgnoreComments(List<Token> tokens, List<Position> statements) {
        NavigableMap<Integer, Position> byStart = new TreeMap<>();
        statements.forEach(statement -> byStart.put(statement.startIndex(), statement));
        List<String> waiting = new ArrayList<>();
        Position last = null;
        for (Token token : tokens) {
            if (token.kind() == TokenKind.COMMENT) {
                Matcher directive = DIRECTIVE.matcher(token.text());
                List<String> codes =
                        directive.lookingAt() ? List.of(directive.group(1).split("[\\s,，]+")) : List.of();
                if (last != null && last.endLine() == token.position().startLine()) {
                    Position statement = around(byStart, last);
                    silence(
                            codes,
                            last.endLine(),
                            statement != null && statement.endIndex() <= last.endIndex() ? statement : null);
                } else {
                    waiting.addAll(codes);
                }
            } else if (token.kind() != TokenKind.WHITESPACE) {
                last = token.position();
                silence(waiting, last.startLine(), byStart.get(last.startIndex()));
                waiting.clear();
            }
        }
    }

    private static @Nullable Position around(NavigableMap<Integer, Position> statements, Position token) {
        Map.Entry<Integer, Position> statement = statements.floorEntry(token.startIndex());
        return statement == null ? null : statement.getValue();
    }

    private void silence(List<String> codes, int line, @Nullable Position statement) {
        for (String code : codes) {
            if (statement == null) {
                lines.computeIfAbsent(code, absent -> new TreeSet<>()).add(line);
            } else {
                stretches
                        .computeIfAbsent(code, absent -> new TreeMap<>())
                        .put(statement.startIndex(), statement.endIndex());
            }
        }
    }

    boolean silences(Diagnostic fault) {
        Position at = fault.position();
        Integer line = lines.getOrDefault(fault.code(), Collections.emptyNavigableSet())
                .ceiling(at.startLine());
        Map.Entry<Integer, Integer> stretch = stretches
                .getOrDefault(fault.code(), Collections.emptyNavigableMap())
                .floorEntry(at.startIndex());
        return (line != null && line <= at.endLine()) || (stretch != null && at.startIndex() <= stretch.getValue());
    }
}
