package io.github.sqlsense.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** For the short lists of one statement, where setting up a stream would cost several times the work. */
public final class Lists {
    private Lists() {}

    public static <T> boolean any(List<T> items, Predicate<? super T> test) {
        return first(items, test) != null;
    }

    public static <T> boolean all(List<T> items, Predicate<? super T> test) {
        for (int at = 0, size = items.size(); at < size; at++) {
            if (!test.test(items.get(at))) {
                return false;
            }
        }
        return true;
    }

    public static <T> List<T> filter(List<T> items, Predicate<? super T> test) {
        List<T> kept = new ArrayList<>();
        for (int at = 0, size = items.size(); at < size; at++) {
            if (test.test(items.get(at))) {
                kept.add(items.get(at));
            }
        }
        return kept;
    }

    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> change) {
        List<R> changed = new ArrayList<>(items.size());
        for (int at = 0, size = items.size(); at < size; at++) {
            changed.add(change.apply(items.get(at)));
        }
        return changed;
    }

    public static <T> @Nullable T first(List<T> items, Predicate<? super T> test) {
        for (int at = 0, size = items.size(); at < size; at++) {
            if (test.test(items.get(at))) {
                return items.get(at);
            }
        }
        return null;
    }

    /** Adds an item to a list that this method gave, or to an empty one. Most such lists get only one. */
    public static <T> List<T> with(List<T> found, T item) {
        if (found.isEmpty()) {
            return List.of(item);
        }
        List<T> more = found.size() == 1 ? new ArrayList<>(found) : found;
        more.add(item);
        return more;
    }
}
