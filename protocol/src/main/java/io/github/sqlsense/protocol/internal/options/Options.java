package io.github.sqlsense.protocol.internal.options;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.syntax.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values for some of the {@link Keys}. Immutable, and equal when the values are. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<String, Object> values;

    private Options(Map<String, Object> values) {
        this.values = values;
    }

    /** These options with a later value for a key. Null changes nothing. */
    public <T> Options with(Key<T> key, @Nullable T value) {
        if (value == null || (value instanceof Map<?, ?> table && table.isEmpty())) {
            return this;
        }
        T earlier = get(key);
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(key.name(), earlier == null ? value : key.merge().apply(earlier, value));
        if (key.equals(Keys.VARS)
                || (key.equals(Keys.PLACEHOLDERS) && !List.of().equals(value))) {
            // They would mean nothing otherwise. Only a later "templates" turns it off again.
            changed.put(Keys.TEMPLATES.name(), true);
        }
        return new Options(changed);
    }

    /** The same for a value as a user gave it. */
    public <T> Options read(Key<T> key, Value value) {
        try {
            return with(key, key.read().apply(value));
        } catch (IllegalArgumentException e) {
            throw value.wrong(String.valueOf(e.getMessage()));
        }
    }

    @SuppressWarnings("unchecked") // Only with() stores values.
    public <T> @Nullable T get(Key<T> key) {
        return (T) values.get(key.name());
    }

    public <T> T get(Key<T> key, T fallback) {
        T value = get(key);
        return value == null ? fallback : value;
    }

    public boolean hasDialect() {
        return !get(Keys.DIALECT, "").isEmpty();
    }

    /** These options, with later ones laid over them. */
    public Options overriddenBy(Options later) {
        Options both = this;
        for (Key<?> key : Keys.ALL) {
            both = both.copy(key, later);
        }
        return both;
    }

    private <T> Options copy(Key<T> key, Options from) {
        return with(key, from.get(key));
    }

    public Limits limits() {
        try {
            return LimitsKey.limits(get(Keys.LIMITS, Map.of()));
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
    }

    /** The services of the dialect, with these options and without a catalog. */
    public Sql sql() {
        return applyTo(dialect(get(Keys.DIALECT, "")));
    }

    /** Services with these options, but for the dialect and the catalog. */
    public Sql applyTo(Sql sql) {
        Sql changed = sql;
        for (Key<?> key : Keys.ALL) {
            changed = apply(key, changed);
        }
        return changed;
    }

    private <T> Sql apply(Key<T> key, Sql sql) {
        T value = get(key);
        try {
            return value == null ? sql : key.apply().apply(sql, value);
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
    }

    public static Sql dialect(String name) {
        if (name.isEmpty()) {
            throw new CannotRun("No dialect is given. The dialects are: " + String.join(", ", Sql.dialects()));
        }
        try {
            return Sql.dialect(name);
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
