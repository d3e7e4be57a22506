package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.entities.rules.Rule;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a gate asks of a script.
 *
 * @param ignoreComments whether the script's own comments can silence a fault
 */
public record Policy(List<Rule> rules, boolean ignoreComments) implements Serializable {
    public static final Policy DEFAULT = new Policy(List.of(), true);

    public Policy with(Rule rule) {
        return new Policy(
                Stream.concat(without(rule.code()).rules.stream(), Stream.of(rule))
                        .toList(),
                ignoreComments);
    }

    public Policy without(String code) {
        return new Policy(
                rules.stream().filter(rule -> !rule.code().equals(code)).toList(), ignoreComments);
    }
}
