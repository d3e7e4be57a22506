package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.tree.NodeList;
import java.util.Arrays;

/** What the nodes of one statement share: the text that they stand in, and the list that numbers them. */
public final class Origin {
    private final Source source;
    private final Comments comments;
    /** Not an array of an interface, as each store would then have to search the interfaces of the node. */
    private Object[] nodes = new Object[16];

    private int count;
    /** How many nodes have a parent. */
    private int children;

    Origin(Source source, Comments comments) {
        this.source = source;
        this.comments = comments;
    }

    public Source source() {
        return source;
    }

    public Comments comments() {
        return comments;
    }

    /** Takes a new node, and gives its number. */
    public int add(AstNode node) {
        if (count == nodes.length) {
            nodes = Arrays.copyOf(nodes, count < 1024 ? 4 * count : 2 * count);
        }
        nodes[count] = node;
        return count++;
    }

    public Object node(int number) {
        return nodes[number];
    }

    public int nodeCount() {
        return count;
    }

    public NodeList<AstNode> nodes() {
        return new NodeList<>(nodes, count);
    }

    /** Notes that a node was given a parent. */
    public void adopted(boolean first) {
        children += first ? 1 : 0;
    }

    /** Whether every node stands below the last one. */
    public boolean isOneTree() {
        return children == count - 1;
    }
}
