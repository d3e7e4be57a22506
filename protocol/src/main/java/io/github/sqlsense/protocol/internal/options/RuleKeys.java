package io.github.sqlsense.protocol.internal.options;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Access.Operation;
import io.github.sqlsense.entities.rules.Rule;
import io.github.sqlsense.entities.rules.Rules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The options that turn the ready rules on. */
final class RuleKeys {
    private static final String FORBIDDEN = "forbidden-operation";
    private static final String OFF = "off";
    private static final List<String> SEVERITIES = List.of("error", "warning", OFF);
    private static final Map<String, Supplier<Rule>> READY = new TreeMap<>(Map.of(
            "select-star",
            Rules::selectStar,
            "missing-where",
            Rules::missingWhere,
            "join-without-condition",
            Rules::joinWithoutCondition,
            "null-comparison",
            Rules::nullComparison,
            "unused-cte",
            Rules::unusedCte,
            "missing-partition-filter",
            Rules::missingPartitionFilter,
            "unknown-effect",
            Rules::unknownEffect,
            FORBIDDEN,
            () -> Rules.forbiddenOperations(List.of(Operation.DROP, Operation.TRUNCATE))));

    private RuleKeys() {}

    /** The table {@code rules}: a severity for each code. */
    static Key<Map<String, String>> rules() {
        return Key.table("rules", RuleKeys::severities, RuleKeys::withSeverity);
    }

    /** The list {@code forbid}, which turns its rule on. It is applied before the severities. */
    static Key<List<Operation>> forbid() {
        return Key.of(
                "forbid",
                RuleKeys::operations,
                (sql, operations) -> operations.isEmpty()
                        ? sql.withoutRule(FORBIDDEN)
                        : sql.withRule(Rules.forbiddenOperations(operations)));
    }

    private static List<Operation> operations(Value list) {
        List<String> names = Stream.of(Operation.values())
                .map(operation -> operation.name().toLowerCase(Locale.ROOT))
                .toList();
        return list.items().stream()
                .map(item -> Operation.values()[names.indexOf(item.oneOf(names))])
                .toList();
    }

    private static Map<String, String> severities(Value table) {
        Map<String, String> severities = new LinkedHashMap<>();
        table.members(READY.keySet()).forEach((code, severity) -> severities.put(code, severity.oneOf(SEVERITIES)));
        return severities;
    }

    private static Sql withSeverity(Sql sql, String code, String severity) {
        if (severity.equals(OFF)) {
            return sql.withoutRule(code);
        }
        Rule rule = sql.rules().stream()
                .filter(on -> on.code().equals(code))
                .findFirst()
                .orElseGet(Objects.requireNonNull(READY.get(code)));
        return sql.withRule(rule.withSeverity(Rule.Severity.valueOf(severity.toUpperCase(Locale.ROOT))));
    }
}
