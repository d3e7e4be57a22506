package io.github.sqlsense.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that stand for marks while ANTLR reads the grammar of all releases. In the tables each becomes a label
 * whose name starts with {@code @}.
 */
final class Gates {
    private static final String PREFIX = "ReleaseGate";

    private final List<String> conditions = new ArrayList<>();

    String tokenOf(Mark mark) {
        return token(mark.name());
    }

    /** The gate that is open exactly where none of some others is. */
    String unless(List<String> gates) {
        return token(gates.stream().map(this::condition).collect(Collectors.joining("|", "!", "")));
    }

    /** The label for a token, or null if it is no gate. */
    @Nullable
    String labelOf(String token) {
        return isGate(token) ? "@" + condition(token) : null;
    }

    static boolean isGate(String token) {
        return token.startsWith(PREFIX);
    }

    private String condition(String gate) {
        return conditions.get(Integer.parseInt(gate.substring(PREFIX.length())));
    }

    private String token(String condition) {
        if (!conditions.contains(condition)) {
            conditions.add(condition);
        }
        return PREFIX + conditions.indexOf(condition);
    }
}
