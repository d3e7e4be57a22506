package io.github.sqlsense.schema.internal.forms;

import io.github.sqlsense.analysis.internal.catalog.Formula;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object in the making. As a map it is unmodifiable. */
public final class Fields extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** Sets a field, unless the value is null. */
    Fields with(String name, @Nullable Object value) {
        return value == null ? this : withNullable(name, value);
    }

    Fields withNullable(String name, @Nullable Object value) {
        fields.put(name, frozen(value));
        return this;
    }

    /** Sets a field if a condition holds. */
    Fields withIf(boolean condition, String name, @Nullable Object value) {
        return condition ? with(name, value) : this;
    }

    /** Sets a field, unless it would be empty. */
    Fields withAny(String name, Collection<?> values) {
        return withIf(!values.isEmpty(), name, values);
    }

    Fields withAny(String name, Map<String, ?> values) {
        return withIf(!values.isEmpty(), name, values);
    }

    Fields withAll(Map<String, ?> values) {
        values.forEach(this::with);
        return this;
    }

    private static @Nullable Object frozen(@Nullable Object value) {
        if (value instanceof Formula formula) {
            return formula.text();
        }
        if (value instanceof Collection<?> list) {
            return list.stream().toList();
        }
        return value instanceof Map<?, ?> map && !(value instanceof Fields) ? Collections.unmodifiableMap(map) : value;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return Collections.unmodifiableMap(fields).entrySet();
    }
}
