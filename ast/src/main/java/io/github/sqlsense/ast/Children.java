package io.github.sqlsense.ast;

import io.github.sqlsense.core.internal.tree.NodeList;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Gathers a node's children from its fields. */
final class Children {
    private static final Comparator<Object> IN_SOURCE_ORDER = Comparator.comparingInt(node -> ((BaseNode) node).start);

    private Object[] nodes = new Object[4];
    private int size;
    private int lastStart;
    private boolean inOrder = true;

    void take(@Nullable Object child) {
        if (child instanceof BaseNode node) {
            nodes = size == nodes.length ? Arrays.copyOf(nodes, 2 * size) : nodes;
            inOrder &= lastStart <= node.start;
            lastStart = node.start;
            nodes[size++] = node;
        }
    }

    void takeAll(NodeList<?> children) {
        for (int index = 0; index < children.size(); index++) {
            take(children.get(index));
        }
    }

    NodeList<AstNode> inSourceOrder() {
        if (!inOrder) {
            Arrays.sort(nodes, 0, size, IN_SOURCE_ORDER);
        }
        return new NodeList<>(nodes, size);
    }
}
