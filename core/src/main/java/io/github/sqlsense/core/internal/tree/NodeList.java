package io.github.sqlsense.core.internal.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;

/**
 * Nodes, in a list that callers cannot change. Every list of nodes in a syntax tree or a typed tree is of this one
 * class, whatever its size, so that a loop over one compiles to little code and needs no test of its class.
 */
public final class NodeList<T> extends AbstractList<T> implements RandomAccess {
    private static final NodeList<?> EMPTY = new NodeList<>(new Node[0], 0);

    private final Object[] nodes;
    private final int size;

    /** The first nodes of an array, which must stay as they are. */
    public NodeList(Object[] nodes, int size) {
        this.nodes = nodes;
        this.size = size;
    }

    /** For a list that a {@link Node} made, the whole array. */
    Node[] array() {
        return (Node[]) nodes;
    }

    @SuppressWarnings("unchecked") // It holds nothing.
    public static <T> NodeList<T> empty() {
        return (NodeList<T>) EMPTY;
    }

    /** The list itself if it is of this class, or else a copy. */
    @SuppressWarnings("ReferenceEquality") // Most lists are the one empty list.
    public static <T> NodeList<T> of(List<T> nodes) {
        return nodes == List.<T>of() ? empty() : nodes instanceof NodeList<T> own ? own : copyOf(nodes);
    }

    private static <T> NodeList<T> copyOf(List<T> nodes) {
        return nodes.isEmpty() ? empty() : new NodeList<>(nodes.toArray(), nodes.size());
    }

    @Override
    @SuppressWarnings("unchecked") // Only nodes of the type are put in.
    public T get(int index) {
        return (T) nodes[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(nodes, size, Object[].class);
    }

    @Override
    public void forEach(Consumer<? super T> each) {
        for (int index = 0; index < size; index++) {
            each.accept(get(index));
        }
    }

    @Override
    public Iterator<T> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public T next() {
                if (next >= size) {
                    throw new NoSuchElementException();
                }
                return get(next++);
            }
        };
    }
}
