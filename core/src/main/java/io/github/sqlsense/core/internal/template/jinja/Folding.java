package io.github.sqlsense.core.internal.template.jinja;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The results of Jinja's operators, filters, methods and tests on constants. Each gives null where it cannot tell. */
final class Folding {
    /** No value is worked out that has more characters or items. */
    private static final int LARGEST = 100_000;

    private static final int LONGEST_RANGE = 1000;

    private Folding() {}

    static @Nullable Object operator(String operator, Object left, Object right) {
        if (operator.equals("~") || (operator.equals("+") && (left instanceof String || right instanceof String))) {
            return join(List.of(left, right), "");
        }
        if (operator.equals("in")) {
            return contains(right, left);
        }
        if (operator.equals("==")) {
            return (Values.isSimple(left) && Values.isSimple(right)) ? left.equals(right) : null;
        }
        if (operator.equals("+") && left instanceof List<?> first && right instanceof List<?> second) {
            List<Object> both = new ArrayList<>(first);
            both.addAll(second);
            return both.size() > LARGEST ? null : both;
        }
        return left instanceof Long first && right instanceof Long second ? arithmetic(operator, first, second) : null;
    }

    private static @Nullable Object arithmetic(String operator, long left, long right) {
        boolean small = left == (int) left && right == (int) right;
        return switch (operator) {
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            case ">=" -> left >= right;
            case "+" -> small ? left + right : null;
            case "-" -> small ? left - right : null;
            case "*" -> small ? left * right : null;
            case "%" -> right == 0 ? null : Math.floorMod(left, right);
            default -> null;
        };
    }

    private static @Nullable Boolean contains(Object whole, Object item) {
        if (whole instanceof String text && item instanceof String part) {
            return text.contains(part);
        }
        List<?> items = Values.items(whole);
        return (items != null && Values.isSimple(item) && items.stream().allMatch(Values::isSimple))
                ? items.contains(item)
                : null;
    }

    /** An attribute, or an item by its key or index. */
    static @Nullable Object member(Object subject, Object key) {
        if (subject instanceof List<?> list && key instanceof Long index) {
            long at = index < 0 ? index + list.size() : index;
            return at >= 0 && at < list.size() ? list.get((int) at) : null;
        }
        return subject instanceof Map<?, ?> map && Values.isSimple(key) ? map.get(key) : null;
    }

    /** A filter, or a method: where both have a name, they do the same. */
    static @Nullable Object filter(String name, Object subject, List<Object> arguments) {
        if (subject instanceof Values.Unknown) {
            return null;
        }
        if (name.equals("safe") || name.equals("default")) {
            return arguments.size() < 2 ? subject : null;
        }
        if (subject instanceof String text) {
            return ofText(name, text, arguments);
        }
        if (subject instanceof Map<?, ?> map && !name.equals("length")) {
            return ofDict(name, map, arguments);
        }
        List<?> items = Values.items(subject);
        if (items == null) {
            return null;
        }
        return switch (name + "/" + arguments.size()) {
            case "length/0", "count/0" -> (long) items.size();
            case "list/0" -> items;
            case "first/0" -> member(items, 0L);
            case "last/0" -> member(items, -1L);
            case "join/0" -> join(items, "");
            case "join/1" -> arguments.get(0) instanceof String separator ? join(items, separator) : null;
            default -> null;
        };
    }

    private static @Nullable Object ofText(String name, String text, List<Object> arguments) {
        return switch (name + "/" + arguments.size()) {
            case "lower/0" -> text.toLowerCase(Locale.ROOT);
            case "upper/0" -> text.toUpperCase(Locale.ROOT);
            case "trim/0", "strip/0" -> text.strip();
            case "string/0" -> text;
            case "length/0" -> (long) text.length();
            case "join/1" -> arguments.get(0) instanceof List<?> items ? join(items, text) : null;
            case "replace/2" ->
                arguments.get(0) instanceof String old
                                && arguments.get(1) instanceof String replacement
                                && (long) text.length() * replacement.length() < LARGEST
                        ? text.replace(old, replacement)
                        : null;
            default -> null;
        };
    }

    private static @Nullable Object ofDict(String name, Map<?, ?> map, List<Object> arguments) {
        return switch (name) {
            case "keys" -> new ArrayList<>(map.keySet());
            case "values" -> new ArrayList<>(map.values());
            case "items" ->
                map.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList();
            case "get" -> {
                if (arguments.isEmpty() || !Values.isSimple(arguments.get(0))) {
                    yield null;
                }
                Object found = map.get(arguments.get(0));
                yield found != null ? found : arguments.size() > 1 ? arguments.get(1) : Values.NONE;
            }
            default -> null;
        };
    }

    static @Nullable Boolean test(String name, Object subject) {
        if (subject instanceof Values.Unknown) {
            return null;
        }
        return switch (name) {
            case "defined" -> true;
            case "undefined" -> false;
            case "none" -> subject == Values.NONE;
            case "string" -> subject instanceof String;
            case "mapping" -> subject instanceof Map;
            default -> null;
        };
    }

    static @Nullable Object range(List<Object> bounds) {
        Object first = bounds.size() == 2 ? bounds.get(0) : 0L;
        return (bounds.size() == 1 || bounds.size() == 2)
                        && first instanceof Long from
                        && bounds.get(bounds.size() - 1) instanceof Long to
                        && from >= 0
                        && to - from <= LONGEST_RANGE
                ? LongStream.range(from, to).boxed().toList()
                : null;
    }

    /** A dictionary of keys and values in turn. */
    static @Nullable Object dict(List<Object> items) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int at = 0; at < items.size(); at += 2) {
            if (!Values.isSimple(items.get(at))) {
                return null;
            }
            map.put(items.get(at), items.get(at + 1));
        }
        return map;
    }

    /** The texts of some values in a row, which is unknown if one of them is. */
    private static @Nullable Object join(List<?> items, String separator) {
        StringBuilder joined = new StringBuilder();
        for (int at = 0; at < items.size() && joined.length() <= LARGEST; at++) {
            joined.append(at > 0 ? separator : "").append(Values.text(items.get(at)));
        }
        if (joined.length() > LARGEST) {
            return null;
        }
        return items.stream().allMatch(Values::isText) ? joined.toString() : partlyKnown(joined.toString());
    }

    /** A text that holds placeholders. */
    static Values.Unknown partlyKnown(String text) {
        return new Values.Unknown(Values.unknown(Values.describe(text)).description(), text);
    }
}
