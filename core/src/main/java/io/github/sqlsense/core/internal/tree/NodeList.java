package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.syntax.SqlNode;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * The first nodes of an array, read-only. Every list that a node hands out is of this one class, so that the JIT can
 * inline a caller's loop over it.
 */
final class NodeList extends AbstractList<SqlNode> implements RandomAccess {
    static final NodeList EMPTY = new NodeList(new Node[0], 0);

    final Node[] nodes;
    private final int size;

    NodeList(Node[] nodes, int size) {
        this.nodes = nodes;
        this.size = size;
    }

    @Override
    public SqlNode get(int index) {
        return nodes[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<SqlNode> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public SqlNode next() {
                if (next >= size) {
                    throw new NoSuchElementException();
                }
                return nodes[next++];
            }
        };
    }
}
