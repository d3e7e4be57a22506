package io.github.sqlsense.analysis.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Dotted names as lists of the parts that the engine stores. */
public final class Names {
    private Names() {}

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String last(List<String> name) {
        return name.get(name.size() - 1);
    }

    /** All parts but the last. */
    public static List<String> database(List<String> name) {
        return name.subList(0, name.size() - 1);
    }

    /** A database's name with one more part. */
    public static List<String> within(List<String> database, String last) {
        return joined(database, List.of(last));
    }

    public static List<String> joined(List<String> qualifier, List<String> name) {
        if (qualifier.isEmpty()) {
            return name;
        }
        List<String> parts = new ArrayList<>(qualifier);
        parts.addAll(name);
        return List.copyOf(parts);
    }
}
