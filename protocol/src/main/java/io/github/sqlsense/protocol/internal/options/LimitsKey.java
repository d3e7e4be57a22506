package io.github.sqlsense.protocol.internal.options;

import io.github.sqlsense.syntax.Limits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The table {@code limits}, whose keys are those of the {@code --max-…} flags. */
public final class LimitsKey {
    private static final Map<String, BiFunction<Limits, Integer, Limits>> SETTERS = new TreeMap<>(Map.of(
            "max-length", Limits::withMaxLength,
            "max-statement-tokens", Limits::withMaxStatementTokens,
            "max-tree-tokens", Limits::withMaxTreeTokens,
            "max-nesting", Limits::withMaxNesting,
            "max-errors", Limits::withMaxErrors));

    private LimitsKey() {}

    static Key<Map<String, Integer>> key() {
        return new Key<>("limits", LimitsKey::read, Key::merged, (sql, given) -> sql.withLimits(limits(given)));
    }

    public static Limits limits(Map<String, Integer> given) {
        Limits limits = Limits.DEFAULT;
        for (Map.Entry<String, Integer> limit : given.entrySet()) {
            limits = Objects.requireNonNull(SETTERS.get(limit.getKey())).apply(limits, limit.getValue());
        }
        return limits;
    }

    private static Map<String, Integer> read(Value table) {
        Map<String, Integer> given = new LinkedHashMap<>();
        table.members(SETTERS.keySet()).forEach((key, value) -> given.put(key, value.number()));
        return given;
    }
}
