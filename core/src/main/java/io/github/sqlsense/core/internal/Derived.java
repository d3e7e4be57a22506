package io.github.sqlsense.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One value for each of a few classes. Every call reads several, and a scan is quicker than a concurrent map. */
final class Derived {
    /** Each class, and then its value. */
    private volatile Object[] entries = {};

    @Nullable
    Object get(Class<?> type) {
        Object[] known = entries;
        for (int at = 0; at < known.length; at += 2) {
            if (known[at] == type) {
                return known[at + 1];
            }
        }
        return null;
    }

    /** Keeps a value unless another thread was quicker, and gives the one that is kept. */
    synchronized Object keep(Class<?> type, Object value) {
        Object known = get(type);
        if (known != null) {
            return known;
        }
        Object[] more = Arrays.copyOf(entries, entries.length + 2);
        more[more.length - 2] = type;
        more[more.length - 1] = value;
        entries = more;
        return value;
    }
}
