package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row of nodes, each of which can be removed. A slot keeps its index, and is null once its node is gone.
 *
 * <p>The first 64 slots are removed in a mask, so a short row reads a syntax node's own array and copies nothing.
 */
abstract class Slots {
    private static final int MASKED = Long.SIZE;

    /** An array that is not this row's own is full, and no longer than the mask, so it is never written. */
    private @Nullable Node[] nodes;

    private int size;

    /** A bit for each of the first slots that is filled. */
    private long filled;

    /** No slot between the mask and this index is filled. */
    private int firstUnmasked = MASKED;

    /** A row of the first nodes of an array. It must be a new one unless all are taken. */
    Slots(Node[] nodes, int size) {
        this.nodes = size > MASKED ? nodes.clone() : nodes;
        this.size = size;
        filled = size >= MASKED ? -1 : (1L << size) - 1;
    }

    /** Adds a slot, which may be an empty one. */
    final void append(@Nullable Node node) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size + 4);
        }
        filled |= node != null && size < MASKED ? 1L << size : 0;
        nodes[size++] = node;
    }

    final int slots() {
        return size;
    }

    /** The first slot that is filled, or {@link #slots}. */
    final int firstSlot() {
        if (filled != 0) {
            return Long.numberOfTrailingZeros(filled);
        } else if (size <= MASKED) {
            return size;
        }
        firstUnmasked = nextUnmasked(firstUnmasked);
        return firstUnmasked;
    }

    /** The next slot after one that is filled, or {@link #slots}. */
    final int slotAfter(int slot) {
        long later = slot < MASKED ? filled >>> slot >>> 1 : 0;
        if (later != 0) {
            return slot + 1 + Long.numberOfTrailingZeros(later);
        }
        return size <= MASKED ? size : nextUnmasked(Math.max(slot + 1, firstUnmasked));
    }

    private int nextUnmasked(int from) {
        int slot = from;
        while (slot < size && nodes[slot] == null) {
            slot++;
        }
        return slot;
    }

    final boolean isEmpty() {
        return filled == 0 && (size <= MASKED || firstSlot() == size);
    }

    final @Nullable SqlNode slot(int slot) {
        if ((slot & -MASKED) == 0) {
            return (filled >>> slot & 1) == 0 ? null : nodes[slot];
        }
        return slot > 0 && slot < size ? nodes[slot] : null;
    }

    /** The first node that is left. */
    final @Nullable SqlNode peek() {
        return filled != 0 ? nodes[Long.numberOfTrailingZeros(filled)] : size <= MASKED ? null : slot(firstSlot());
    }

    final @Nullable SqlNode remove(int slot) {
        SqlNode node = slot(slot);
        if (node != null) {
            clear(slot);
        }
        return node;
    }

    /** Empties a slot that there is. */
    final void clear(int slot) {
        if (slot < MASKED) {
            filled &= ~(1L << slot);
        } else {
            nodes[slot] = null;
        }
    }

    final void clear() {
        filled = 0;
        for (int slot = firstUnmasked; slot < size; slot++) {
            nodes[slot] = null;
        }
    }
}
