package io.github.sqlsense.ast;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Nodes, in a list that callers cannot change. */
final class NodeList extends AbstractList<AstNode> implements RandomAccess {
    private static final Comparator<BaseNode> IN_SOURCE_ORDER = Comparator.comparingInt(node -> node.start);

    private BaseNode[] nodes;
    private int size;
    private boolean inOrder = true;

    NodeList(BaseNode[] nodes, int size) {
        this.nodes = nodes;
        this.size = size;
    }

    void take(@Nullable AstNode child) {
        if (child instanceof BaseNode node) {
            nodes = size == nodes.length ? Arrays.copyOf(nodes, 2 * size) : nodes;
            inOrder &= size == 0 || nodes[size - 1].start <= node.start;
            nodes[size++] = node;
        }
    }

    void take(List<? extends AstNode> children) {
        for (int index = 0, count = children.size(); index < count; index++) {
            take(children.get(index));
        }
    }

    NodeList inSourceOrder() {
        if (!inOrder) {
            Arrays.sort(nodes, 0, size, IN_SOURCE_ORDER);
        }
        return this;
    }

    @Override
    public AstNode get(int index) {
        return nodes[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }
}
