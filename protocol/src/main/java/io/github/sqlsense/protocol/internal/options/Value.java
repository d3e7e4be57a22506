package io.github.sqlsense.protocol.internal.options;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.core.internal.errors.Spelling;
import io.github.sqlsense.protocol.internal.CannotRun;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value that a user gave, in the project file or in a request. What is wrong with it is said with its place. */
public final class Value {
    private final String place;
    private final String name;
    private final Object scalar;
    private final @Nullable List<Value> items;
    private final @Nullable Map<String, Value> members;

    private Value(
            String place,
            String name,
            Object scalar,
            @Nullable List<Value> items,
            @Nullable Map<String, Value> members) {
        this.place = place;
        this.name = name;
        this.scalar = scalar;
        this.items = items;
        this.members = members;
    }

    /** The place starts each message, as in {@code "sqlsense.toml:3: "}, and may be empty. */
    public static Value scalar(String place, String name, Object scalar) {
        return new Value(place, name, scalar, null, null);
    }

    public static Value list(String place, String name, List<Value> items) {
        return new Value(place, name, items, items, null);
    }

    public static Value table(String place, String name, Map<String, Value> members) {
        return new Value(place, name, members, null, members);
    }

    /** A request's field. A member that is null counts as missing. */
    public static Value of(String name, JsonNode json) {
        if (json.isObject()) {
            Map<String, Value> members = new LinkedHashMap<>();
            json.properties().stream()
                    .filter(member -> !member.getValue().isNull())
                    .forEach(member -> members.put(member.getKey(), of(member.getKey(), member.getValue())));
            return table("", name, members);
        }
        if (json.isArray()) {
            return list("", name, json.valueStream().map(item -> of(name, item)).toList());
        }
        if (json.isIntegralNumber() && json.canConvertToLong()) {
            return scalar("", name, json.longValue());
        }
        return scalar("", name, json.isTextual() ? json.asText() : json.isBoolean() ? json.asBoolean() : json);
    }

    public boolean isTable() {
        return members != null;
    }

    public String string() {
        if (scalar instanceof String text) {
            return text;
        }
        throw must("be a string");
    }

    public boolean flag() {
        if (scalar instanceof Boolean on) {
            return on;
        }
        throw must("be true or false");
    }

    public int number() {
        if (scalar instanceof Long number && number == number.intValue()) {
            return number.intValue();
        }
        throw must("be a whole number");
    }

    /** One of some words in lower case, however it was written. */
    public String oneOf(Collection<String> words) {
        String word = string().strip().toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw unknown("value", string(), words);
        }
        return word;
    }

    /** The items of a list. One value alone stands for a list of it. */
    public List<Value> items() {
        return items == null ? List.of(this) : items;
    }

    public List<String> strings() {
        return items().stream().map(Value::string).toList();
    }

    public Map<String, Value> members() {
        if (members == null) {
            throw must("hold keys with values");
        }
        return members;
    }

    /** The members of a table that may have no keys but these. */
    public Map<String, Value> members(Collection<String> keys) {
        members().forEach((key, member) -> {
            if (!keys.contains(key)) {
                throw member.unknown("key", key, keys);
            }
        });
        return members();
    }

    /** A table's values as text. TOML reads {@code a.b = 1} as a table in a table, and here it is the key "a.b". */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        members().forEach((key, member) -> {
            if (member.isTable()) {
                member.texts().forEach((inner, text) -> texts.put(key + "." + inner, text));
            } else if (member.items != null) {
                throw member.must("be a string, a number, true or false");
            } else {
                texts.put(key, member.scalar.toString());
            }
        });
        return texts;
    }

    /** A table as tables of one member, each at the member's place; any other value as it is. */
    public List<Value> pieces() {
        return members == null
                ? List.of(this)
                : members.entrySet().stream()
                        .map(member -> table(member.getValue().place, name, Map.ofEntries(member)))
                        .toList();
    }

    public CannotRun wrong(String message) {
        return new CannotRun(place + message);
    }

    private CannotRun must(String need) {
        return wrong("\"" + name + "\" must " + need + ".");
    }

    private CannotRun unknown(String what, String word, Collection<String> known) {
        String typed = word.replace('_', '-');
        return wrong("Unknown " + what + " '" + word + "'. "
                + Stream.concat(
                                Spelling.near(typed, known).stream(),
                                known.stream()
                                        .filter(right -> typed.length() > 2
                                                && (right.startsWith(typed) || typed.startsWith(right))))
                        .findFirst()
                        .map(meant -> "Did you mean '" + meant + "'?")
                        .orElse("The " + what + "s are: " + String.join(", ", known)));
    }
}
