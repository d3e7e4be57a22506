package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Follows the assignments of one {@code SET} to {@code sql_mode}, and to the variables in which a dump saves it. A
 * value that cannot be worked out changes nothing.
 */
final class SqlModeSetting {
    static final String KEY = "sql_mode";
    /** The one default mode that matters here. */
    static final String DEFAULT = "ONLY_FULL_GROUP_BY";

    private static final int MOST_SAVED = 16;
    private static final int MOST_DEPTH = 16;
    private static final int LONGEST = 2000;

    private final Profile before;
    private final StatementWords words;
    private int at = 1;
    private boolean readsMode;

    private SqlModeSetting(Profile before, StatementWords words) {
        this.before = before;
        this.words = words;
    }

    static Profile after(Profile profile, StatementWords statement) {
        return new SqlModeSetting(profile, statement).assignments();
    }

    private Profile assignments() {
        Profile profile = before;
        // A scope's keyword holds for the later assignments too.
        boolean session = true;
        while (at < words.count()) {
            if (take("GLOBAL") || take("PERSIST") || take("PERSIST_ONLY")) {
                session = false;
            } else if (take("SESSION") || take("LOCAL")) {
                session = true;
            }
            int start = at;
            String variable = words.text(at).toLowerCase(Locale.ROOT);
            boolean user = variable.startsWith("@") && !variable.equals("@@");
            boolean mode = words.is(at, "@@")
                    ? takeSystemMode(false)
                    : words.value(at++).equalsIgnoreCase(KEY) && session;
            if ((mode || user) && (take("=") || take(":="))) {
                profile = assign(profile, mode ? KEY : variable);
            }
            skipAssignment(start);
        }
        return profile;
    }

    private Profile assign(Profile profile, String key) {
        boolean mode = key.equals(KEY);
        if (mode && take("DEFAULT")) {
            return profile.reset(KEY);
        }
        readsMode = false;
        String value = value(0);
        value = at == words.count() || words.is(at, ",") ? value : null;
        if (mode) {
            return value == null ? profile : profile.with(KEY, value);
        }
        boolean saves = readsMode && value != null && (profile.setting(key) != null || profile.size() <= MOST_SAVED);
        return profile.with(key, saves ? value : null);
    }

    private @Nullable String value(int depth) {
        if (words.is(at, "@@")) {
            boolean global = words.is(at + 1, "GLOBAL");
            readsMode = true;
            return takeSystemMode(true) ? modeOf(global ? before.reset(KEY) : before) : null;
        }
        if (depth < MOST_DEPTH && take("(")) {
            take("SELECT");
            String inner = value(depth + 1);
            return take(")") ? inner : null;
        }
        at += words.is(at, "sys") && words.is(at + 1, ".") ? 2 : 0;
        TokenKind kind = words.kind(at);
        String word = words.value(at++);
        if (take("(")) {
            return depth < MOST_DEPTH ? call(word.toLowerCase(Locale.ROOT), depth) : null;
        }
        return switch (kind) {
            case STRING, IDENTIFIER, QUOTED_IDENTIFIER, KEYWORD -> word;
            case NUMBER -> word.equals("0") ? "" : null;
            case PARAMETER -> before.setting(word);
            default -> null;
        };
    }

    private @Nullable String call(String function, int depth) {
        List<String> arguments = new ArrayList<>();
        do {
            String argument = value(depth + 1);
            if (argument == null || argument.length() > LONGEST) {
                return null;
            }
            arguments.add(argument);
        } while (take(","));
        if (!take(")")) {
            return null;
        }
        String first = arguments.get(0);
        int count = arguments.size();
        return switch (function) {
            case "concat" -> String.join("", arguments);
            case "concat_ws" -> String.join(first, arguments.subList(1, count));
            case "list_add" -> String.join(",", arguments);
            case "list_drop" -> count == 2 ? without(first, arguments.get(1)) : null;
            case "replace" ->
                count == 3 && !arguments.get(1).isEmpty() ? first.replace(arguments.get(1), arguments.get(2)) : null;
            default -> null;
        };
    }

    private static String without(String list, String item) {
        return String.join(
                ",",
                List.of(list.split(",")).stream()
                        .filter(each -> !each.equalsIgnoreCase(item))
                        .toList());
    }

    /** The server keeps modes in upper case, which matters to REPLACE. */
    static String modeOf(Profile profile) {
        String mode = profile.setting(KEY);
        return mode == null ? DEFAULT : mode.toUpperCase(Locale.ROOT);
    }

    /** Reads {@code @@name} or {@code @@scope.name}, and tells whether it is the mode. */
    private boolean takeSystemMode(boolean anyScope) {
        at++;
        boolean inScope = true;
        if (words.is(at + 1, ".")) {
            inScope = anyScope || words.is(at, "SESSION") || words.is(at, "LOCAL");
            at += 2;
        }
        return words.value(at++).equalsIgnoreCase(KEY) && inScope;
    }

    private void skipAssignment(int start) {
        at = start;
        int depth = 0;
        while (at < words.count() && (depth > 0 || !words.is(at, ","))) {
            depth += words.is(at, "(") ? 1 : words.is(at, ")") ? -1 : 0;
            at++;
        }
        at++;
    }

    private boolean take(String word) {
        boolean found = words.is(at, word);
        at += found ? 1 : 0;
        return found;
    }
}
