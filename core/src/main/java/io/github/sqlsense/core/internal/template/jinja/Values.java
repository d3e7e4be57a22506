package io.github.sqlsense.core.internal.template.jinja;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The values of expressions. A known one is a {@code String}, {@code Long}, {@code Boolean}, {@code List}, {@code Map},
 * {@link TableReference} or {@link #NONE}. Any other is {@link Unknown}.
 */
final class Values {
    static final Object NONE = new Object();

    /** A longer description is cut, so that values which are built from each other stay small. */
    private static final int LONGEST_DESCRIPTION = 160;

    private static final int DEEPEST_DESCRIPTION = 4;

    /**
     * A value that only a run could tell.
     *
     * @param description an expression for it, by which two are known to be the same
     * @param text what it writes: placeholders, and any known text between them
     */
    record Unknown(String description, String text) {}

    private Values() {}

    static Unknown unknown(String description) {
        String cut = description;
        if (description.length() > LONGEST_DESCRIPTION) {
            int word = 0;
            while (word < LONGEST_DESCRIPTION / 2
                    && (Character.isLetterOrDigit(description.charAt(word))
                            || "_.".indexOf(description.charAt(word)) >= 0)) {
                word++;
            }
            cut = description.substring(0, word) + "(" + Integer.toUnsignedString(description.hashCode()) + ")";
        }
        return new Unknown(cut, "{{ " + cut + " }}");
    }

    /** A value that a caller gave as text, where {@code false} and {@code 3} mean what they say. */
    static Object given(String text) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Boolean.valueOf(text);
        }
        return text.matches("0|-?[1-9]\\d{0,17}") ? Long.valueOf(text) : text;
    }

    /** Whether a condition with this value holds; null if that is unknown. */
    static @Nullable Boolean truth(Object value) {
        if (value instanceof Unknown) {
            return null;
        }
        if (value instanceof Boolean || value instanceof Long) {
            return !value.equals(false) && !value.equals(0L);
        }
        List<?> items = value instanceof String ? null : items(value);
        return items != null ? !items.isEmpty() : value != NONE && !value.equals("");
    }

    /** What a loop over a value goes through; null if that is unknown. */
    static @Nullable List<?> items(Object value) {
        if (value instanceof Map<?, ?> map) {
            return new ArrayList<>(map.keySet());
        }
        return value instanceof List<?> list ? list : null;
    }

    /** Whether two of these can be compared as they are. */
    static boolean isSimple(Object value) {
        return value instanceof String || value instanceof Long || value instanceof Boolean || value == NONE;
    }

    /** Whether {@link #text} is all known. */
    static boolean isText(Object value) {
        return value != NONE && isSimple(value);
    }

    /** What a value writes, with a placeholder for whatever is unknown. */
    static String text(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        if (isText(value)) {
            return value.toString();
        }
        return (value instanceof Unknown unknown ? unknown : unknown(describe(value))).text();
    }

    /** An expression with this value. */
    static String describe(Object value) {
        return describe(value, 0);
    }

    /** Expressions with these values, with commas between. */
    static String describeAll(List<?> values) {
        return describeAll(values, 0);
    }

    private static String describe(Object value, int depth) {
        if (value instanceof Unknown unknown) {
            return unknown.description();
        } else if (value instanceof String text) {
            return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
        } else if (value instanceof TableReference table) {
            return (table.parts().size() == 1 ? "ref(" : "source(") + describeAll(table.parts(), depth) + ")";
        } else if (value instanceof List<?> list) {
            return "[" + describeAll(list, depth + 1) + "]";
        } else if (value instanceof Map<?, ?> map) {
            return "dict(" + describeAll(new ArrayList<>(map.values()), depth + 1) + ")";
        }
        return isText(value) ? text(value) : "none";
    }

    private static String describeAll(List<?> values, int depth) {
        StringJoiner all = new StringJoiner(", ");
        for (Object value : values) {
            if (depth > DEEPEST_DESCRIPTION || (depth > 0 && all.length() > LONGEST_DESCRIPTION)) {
                return all.add(String.valueOf(values.size())).toString();
            }
            all.add(describe(value, depth));
        }
        return all.toString();
    }
}
