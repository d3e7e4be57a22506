package io.github.sqlsense.analysis.internal.scope;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that can only be added to. A copy shares its array for as long as the two agree, so that each step of a chain
 * of joins costs what it adds and not all that came before. No two threads may add to copies of one list.
 */
final class GrowingList<T> extends AbstractList<T> implements RandomAccess {
    private static final @Nullable Object[] NONE = {};

    private @Nullable Object[] items = NONE;
    private int size;

    GrowingList<T> copy() {
        GrowingList<T> copy = new GrowingList<>();
        copy.items = items;
        copy.size = size;
        return copy;
    }

    /** A list of these items and then those. */
    static <T> GrowingList<T> concat(List<T> first, List<T> second) {
        GrowingList<T> both =
                first instanceof GrowingList<T> shared ? shared.copy() : new GrowingList<T>().append(first);
        return both.append(second);
    }

    private GrowingList<T> append(List<T> more) {
        for (int at = 0; at < more.size(); at++) {
            add(more.get(at));
        }
        return this;
    }

    @Override
    public boolean add(T item) {
        // A slot past the end that is not empty belongs to a longer copy.
        if (size == items.length || (items[size] != null && items[size] != item)) {
            @Nullable Object[] own = new Object[Math.max(4, 2 * size)];
            System.arraycopy(items, 0, own, 0, size);
            items = own;
        }
        items[size++] = item;
        return true;
    }

    @Override
    @SuppressWarnings("unchecked")
    public T get(int index) {
        return (T) Objects.requireNonNull(items[Objects.checkIndex(index, size)]);
    }

    @Override
    public int size() {
        return size;
    }
}
