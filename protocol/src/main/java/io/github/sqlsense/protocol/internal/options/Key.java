package io.github.sqlsense.protocol.internal.options;

import io.github.sqlsense.Sql;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * One option.
 *
 * @param name its key in the project file, and its field in a request
 * @param read checks a given value and makes it a {@code T}
 * @param merge joins an earlier value and a later one
 * @param apply gives the services that heed it, or throws {@link IllegalArgumentException} for a value that they refuse
 */
public record Key<T>(String name, Function<Value, T> read, BinaryOperator<T> merge, BiFunction<Sql, T, Sql> apply) {
    /** An option of the services. A later value replaces an earlier one. */
    static <T> Key<T> of(String name, Function<Value, T> read, BiFunction<Sql, T, Sql> apply) {
        return new Key<>(name, read, (earlier, later) -> later, apply);
    }

    /** An option that whoever needs it asks for. */
    static <T> Key<T> of(String name, Function<Value, T> read) {
        return of(name, read, (sql, value) -> sql);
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
