package io.github.sqlsense.protocol.internal.options;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * One option.
 *
 * @param name its key in the project file
 * @param read checks a given value and makes it a {@code T}
 * @param merge joins an earlier value and a later one
 * @param apply gives the services that heed it, or throws {@link IllegalArgumentException} for a value that they refuse
 */
public record Key<T>(String name, Function<Value, T> read, BinaryOperator<T> merge, BiFunction<Sql, T, Sql> apply) {
    /** Its field in a request: {@code passThrough} for {@code pass-through}. */
    public String field() {
        return Json.camelCase(name, '-');
    }

    /** An option of the services. A later value replaces an earlier one. */
    static <T> Key<T> of(String name, Function<Value, T> read, BiFunction<Sql, T, Sql> apply) {
        return new Key<>(name, read, (earlier, later) -> later, apply);
    }

    /** An option that whoever needs it asks for. */
    static <T> Key<T> of(String name, Function<Value, T> read) {
        return of(name, read, (sql, value) -> sql);
    }

    /** A list of strings, each of which changes the services. A later list replaces an earlier one. */
    static Key<List<String>> list(String name, BiFunction<Sql, String, Sql> item) {
        return of(name, Value::strings, (sql, items) -> {
            Sql changed = sql;
            for (String one : items) {
                changed = item.apply(changed, one);
            }
            return changed;
        });
    }

    /** Changes the services for one member of a table. */
    @FunctionalInterface
    interface Member<V> {
        Sql apply(Sql sql, String key, V value);
    }

    /** A table, in which a later value replaces only the members that it has. */
    static <V> Key<Map<String, V>> table(String name, Function<Value, Map<String, V>> read, Member<V> member) {
        return new Key<>(name, read, Key::merged, (sql, members) -> {
            Sql changed = sql;
            for (Map.Entry<String, V> entry : members.entrySet()) {
                changed = member.apply(changed, entry.getKey(), entry.getValue());
            }
            return changed;
        });
    }

    static <V> Map<String, V> merged(Map<String, V> earlier, Map<String, V> later) {
        Map<String, V> both = new LinkedHashMap<>(earlier);
        both.putAll(later);
        return both;
    }
}
