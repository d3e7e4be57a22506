package io.github.sqlsense.analysis.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names in any letter case, in which a star is any run of characters. */
public final class NamePatterns {
    private final Set<String> exact = new HashSet<>();
    /** The pieces between the stars of each pattern, by its first character. */
    private final Map<Character, List<List<String>>> patterns = new HashMap<>();

    private NamePatterns() {}

    public static NamePatterns of(List<String> names) {
        NamePatterns all = new NamePatterns();
        for (String name : names) {
            String lower = name.toLowerCase(Locale.ROOT);
            if (lower.contains("*")) {
                all.patterns
                        .computeIfAbsent(lower.charAt(0), first -> new ArrayList<>())
                        .add(List.of(lower.split("\\*", -1)));
            } else {
                all.exact.add(lower);
            }
        }
        return all;
    }

    public boolean matches(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return exact.contains(lower)
                || matchesAny(lower, '*')
                || (!lower.isEmpty() && matchesAny(lower, lower.charAt(0)));
    }

    private boolean matchesAny(String name, char first) {
        for (List<String> pieces : patterns.getOrDefault(first, List.of())) {
            if (matches(name, pieces)) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(String name, List<String> pieces) {
        int at = name.startsWith(pieces.get(0)) ? pieces.get(0).length() : -1;
        for (int next = 1; next < pieces.size() - 1 && at >= 0; next++) {
            int found = name.indexOf(pieces.get(next), at);
            at = found < 0 ? -1 : found + pieces.get(next).length();
        }
        String last = pieces.get(pieces.size() - 1);
        return at >= 0 && name.length() - last.length() >= at && name.endsWith(last);
    }
}
