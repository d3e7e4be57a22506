package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.NodeFactory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values for the nodes of one statement, kept by the nodes' numbers, which is quicker than hashing them. */
final class NodeTable<T> {

    private @Nullable Object[] values = new Object[0];

    @SuppressWarnings("unchecked") // Only put stores values.
    @Nullable
    T get(AstNode node) {
        int number = NodeFactory.number(node);
        return number < values.length ? (T) values[number] : null;
    }

    void put(AstNode node, T value) {
        int number = NodeFactory.number(node);
        if (number >= values.length) {
            values = Arrays.copyOf(values, NodeFactory.nodeCount(node));
        }
        values[number] = value;
    }
}
