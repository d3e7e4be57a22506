package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import java.util.List;
import java.util.Set;

/** Matches the start of a statement against the patterns of {@link io.github.sqlsense.spi.Blocks}. */
final class Hosts {
    private static final Set<String> OTHER_OBJECTS = Set.of("TABLE", "VIEW", "INDEX");
    /** A run that does not end its pattern is no longer, which keeps matching cheap on a huge statement. */
    private static final int LONGEST_RUN = 200;

    private final TokenTypes types;
    private final List<List<String>> patterns;

    Hosts(TokenTypes types, List<String> patterns) {
        this.types = types;
        this.patterns = patterns.stream()
                .map(pattern -> pattern.isEmpty() ? List.<String>of() : List.of(pattern.split(" ")))
                .toList();
    }

    boolean isEmpty() {
        return patterns.isEmpty();
    }

    /** Whether the tokens before an index match a pattern. */
    boolean precede(Tokens tokens, int index) {
        for (List<String> pattern : patterns) {
            if (matches(pattern, 0, tokens, 0, index)) {
                return true;
            }
        }
        return false;
    }

    private boolean matches(List<String> pattern, int item, Tokens tokens, int at, int end) {
        if (item == pattern.size()) {
            return at == end;
        }
        String wanted = pattern.get(item);
        if (!wanted.equals("*")) {
            return at < end
                    && (wanted.equals("?") || wanted.equals(types.name(tokens.type(at))))
                    && matches(pattern, item + 1, tokens, at + 1, end);
        }
        if (item + 1 == pattern.size()) {
            return true;
        }
        for (int next = at; next < Math.min(end, at + LONGEST_RUN); next++) {
            if (matches(pattern, item + 1, tokens, next, end)) {
                return true;
            }
            if (item > 0 && OTHER_OBJECTS.contains(types.name(tokens.type(next)))) {
                break;
            }
        }
        return false;
    }
}
