package io.github.sqlsense.internal.template;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values of placeholders at one place in a script: the caller's, and over them those that the script has set. */
public final class Variables {
    /** A longer value counts as unknown, so that values which are set from each other stay small. */
    private static final int LONGEST = 100_000;

    private static final Set<String> NAMESPACES = Set.of("hivevar", "hiveconf", "spark", "sparkconf", "var");

    private final Map<String, String> given;
    private final Map<String, @Nullable String> set = new HashMap<>();

    Variables(Map<String, String> given) {
        this.given = given;
    }

    /** Sets a variable; null says that its value is unknown from here on. */
    public void set(String name, @Nullable String value) {
        set.put(name, value == null || value.length() > LONGEST ? null : value);
    }

    /** Makes unknown the variables that a statement may set, which are those whose names it holds. */
    public void forgetThoseIn(String statement) {
        for (String word : statement.split("\\W+", -1)) {
            for (String name : new String[] {word, word.toLowerCase(Locale.ROOT)}) {
                if (set.containsKey(name) || given.containsKey(name)) {
                    set(name, null);
                }
            }
        }
    }

    /** The value of a name such as {@code day} or {@code hivevar:day}; null if it is unknown. */
    public @Nullable String get(String name) {
        int colon = name.indexOf(':');
        String namespace = colon < 0 ? "" : name.substring(0, colon).toLowerCase(Locale.ROOT);
        String bare = NAMESPACES.contains(namespace) ? name.substring(colon + 1) : name;
        // Impala's names have no letter case.
        for (String key : new String[] {name, bare, namespace.equals("var") ? name.toLowerCase(Locale.ROOT) : name}) {
            if (set.containsKey(key)) {
                return set.get(key);
            }
        }
        return given.getOrDefault(name, given.get(bare));
    }

    /** The caller's value, for the marks that are replaced before the script runs. */
    @Nullable
    String given(String name) {
        return given.get(name);
    }
}
