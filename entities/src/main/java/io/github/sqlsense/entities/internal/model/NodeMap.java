package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map from the rules of one statement's tree: an array, by {@link Node#number}. Tokens have no place in it. */
public final class NodeMap<V> {
    private final @Nullable Object[] slots;
    private final int offset;
    private final int capacity;

    private NodeMap(@Nullable Object[] slots, int offset, int capacity) {
        this.slots = slots;
        this.offset = offset;
        this.capacity = capacity;
    }

    /** The first of so many maps, which share one array. */
    static <V> NodeMap<V> first(SqlNode program, int maps) {
        int capacity = number(program) + 1;
        return new NodeMap<>(new Object[maps * capacity], 0, capacity);
    }

    /** The map after this one in their array. */
    <W> NodeMap<W> next() {
        return new NodeMap<>(slots, offset + capacity, capacity);
    }

    @SuppressWarnings("unchecked")
    public @Nullable V get(SqlNode node) {
        int number = number(node);
        return number < 0 || number >= capacity ? null : (V) slots[offset + number];
    }

    public boolean containsKey(SqlNode node) {
        return get(node) != null;
    }

    public void put(SqlNode node, V value) {
        slots[offset + Objects.checkIndex(number(node), capacity)] = value;
    }

    public @Nullable V remove(SqlNode node) {
        V old = get(node);
        if (old != null) {
            slots[offset + number(node)] = null;
        }
        return old;
    }

    /** In the order in which their nodes end. */
    @SuppressWarnings("unchecked")
    public Stream<V> values() {
        return Arrays.stream(slots, offset, offset + capacity)
                .filter(Objects::nonNull)
                .map(value -> (V) value);
    }

    private static int number(SqlNode node) {
        return ((Node) node).number();
    }
}
