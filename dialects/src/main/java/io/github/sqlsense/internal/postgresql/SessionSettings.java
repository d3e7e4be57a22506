package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Follows {@code SET}, {@code SET LOCAL}, {@code RESET} and the {@code set_config} with which a dump starts. */
final class SessionSettings {
    static final String STANDARD_STRINGS = "standard_conforming_strings";
    static final List<String> VERBS =
            List.of("SET", "RESET", "DISCARD", "SELECT", "COMMIT", "END", "ROLLBACK", "ABORT");

    private static final String SEARCH_PATH = "search_path";
    private static final List<String> KEYS = List.of(SEARCH_PATH, STANDARD_STRINGS);
    /** Before a key, it names the value that comes back when the transaction ends. */
    private static final String OUTER = "outer ";
    /** As such a value: the key was not set. */
    private static final String UNSET = "\0";

    private SessionSettings() {}

    static Profile after(Profile profile, StatementWords words) {
        if (words.is(0, "SELECT")) {
            return afterCall(profile, words, words.is(1, "pg_catalog") ? 3 : 1);
        }
        if (words.is(0, "SET")) {
            return afterSet(profile, words);
        }
        boolean resets = words.is(0, "RESET") || words.is(0, "DISCARD");
        Profile next = profile;
        for (String key : KEYS) {
            String outer = profile.setting(OUTER + key);
            if (resets && (words.is(1, "ALL") || words.value(1).equalsIgnoreCase(key))) {
                next = next.reset(key).with(OUTER + key, null);
            } else if (!resets && outer != null && !words.is(1, "TO") && !words.is(2, "TO")) {
                next = next.with(key, outer.equals(UNSET) ? null : outer).with(OUTER + key, null);
            }
        }
        return next;
    }

    private static Profile afterSet(Profile profile, StatementWords words) {
        boolean local = words.is(1, "LOCAL");
        int at = local || words.is(1, "SESSION") ? 2 : 1;
        boolean schema = words.is(at, "SCHEMA");
        String key = schema ? SEARCH_PATH : words.value(at).toLowerCase(Locale.ROOT);
        if (!KEYS.contains(key) || !(schema || words.is(at + 1, "TO") || words.is(at + 1, "="))) {
            return profile;
        }
        at += schema ? 1 : 2;
        if (words.is(at, "DEFAULT")) {
            return set(profile, key, profile.reset(key).setting(key), local);
        }
        List<String> items = new ArrayList<>();
        for (; at < words.count(); at += 2) {
            TokenKind kind = words.kind(at);
            if (kind == TokenKind.TEMPLATE
                    || kind == TokenKind.ERROR
                    || !(at + 1 == words.count() || words.is(at + 1, ","))) {
                return profile;
            }
            // A string is one schema's exact name, commas and all.
            boolean exact = kind == TokenKind.STRING || kind == TokenKind.QUOTED_IDENTIFIER;
            items.add(
                    exact && key.equals(SEARCH_PATH)
                            ? '"' + words.value(at).replace("\"", "\"\"") + '"'
                            : words.value(at));
        }
        return items.isEmpty() ? profile : set(profile, key, String.join(", ", items), local);
    }

    private static Profile afterCall(Profile profile, StatementWords words, int at) {
        if (!words.is(at, "set_config") || words.count() != at + 8 || words.kind(at + 4) != TokenKind.STRING) {
            return profile;
        }
        String key = words.value(at + 2).toLowerCase(Locale.ROOT);
        boolean local = words.value(at + 6).toLowerCase(Locale.ROOT).startsWith("t");
        return KEYS.contains(key) ? set(profile, key, words.value(at + 4), local) : profile;
    }

    private static Profile set(Profile profile, String key, @Nullable String value, boolean local) {
        String outer = profile.setting(OUTER + key);
        String now = profile.setting(key);
        String restored = outer != null ? outer : now != null ? now : UNSET;
        return profile.with(OUTER + key, local ? restored : null).with(key, value);
    }
}
