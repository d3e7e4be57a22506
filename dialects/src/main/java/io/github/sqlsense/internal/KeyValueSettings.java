package io.github.sqlsense.internal;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.Locale;

/** Follows the {@code SET key=value} and {@code RESET key} of Spark, Hive and Flink. */
public final class KeyValueSettings {
    public static final List<String> VERBS = List.of("SET", "RESET");

    private KeyValueSettings() {}

    /** The profile after a statement, where only some keys matter. */
    public static Profile after(Profile profile, StatementWords statement, List<String> keys) {
        String key = statement.value(1).toLowerCase(Locale.ROOT);
        key = key.startsWith("hiveconf:") ? key.substring("hiveconf:".length()) : key;
        if (statement.is(0, "RESET")) {
            // Hive's RESET takes several keys.
            List<String> named = List.of(key.split("\\s+"));
            Profile next = profile;
            for (String each : keys) {
                next = key.isEmpty() || named.contains(each.toLowerCase(Locale.ROOT)) ? next.reset(each) : next;
            }
            return next;
        }
        String value = statement.value(3).strip();
        boolean known = statement.kind(3) != TokenKind.TEMPLATE && !value.contains("${");
        return statement.is(2, "=")
                        && statement.count() == 4
                        && known
                        && keys.stream().anyMatch(key::equalsIgnoreCase)
                ? profile.with(key, value)
                : profile;
    }
}
