package io.github.sqlsense.ast;

import io.github.sqlsense.ast.internal.Origin;
import io.github.sqlsense.core.internal.tree.NodeList;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;

/** The part of the generated factory that is the same for all nodes. */
abstract class BaseFactory {
    final Origin origin;

    BaseFactory(Origin origin) {
        this.origin = origin;
    }

    /** A name. Bit {@code n} of {@code quoted} is set if part {@code n} is quoted. */
    public Name newName(
            SqlNode syntax,
            SqlRule role,
            List<String> parts,
            List<String> keys,
            long quoted,
            boolean computed,
            List<AstNode> arguments) {
        NodeList<AstNode> kept = NodeList.of(arguments);
        return added(new Name(origin, syntax, role, parts, keys, quoted, computed, kept));
    }

    /** Gives a new node its number. */
    final <T extends BaseNode> T added(T node) {
        node.number = origin.add(node);
        return node;
    }

    /** Gives a new node its extent, where that is not its syntax's. */
    public <T extends AstNode> T spanning(int start, int end, T node) {
        BaseNode base = (BaseNode) node;
        base.start = Math.min(start, base.childrenStart);
        base.end = Math.max(Math.max(start, end), base.childrenEnd);
        return node;
    }

    public Ast newAst(List<Statement> statements, List<Diagnostic> errors) {
        return new Ast(statements, errors, origin.comments());
    }

    /** The number of nodes on the longest path down from a node. */
    public static int height(AstNode node) {
        return ((BaseNode) node).height;
    }

    /**
     * How many nodes of its statement were made before this one, so that an array can stand in for a map. The
     * statement's own number is the highest.
     */
    public static int number(AstNode node) {
        return ((BaseNode) node).number;
    }

    /** More than the {@link #number} of any node of a node's statement. */
    public static int nodeCount(AstNode node) {
        return ((BaseNode) node).origin.nodeCount();
    }

    /** Where a range of the text that a node stands in is. */
    public static Position position(AstNode node, int start, int end) {
        return ((BaseNode) node).origin.source().position(start, end);
    }

    /** A node and all those below it, each after its children. It is much quicker than a walk. */
    public static List<AstNode> nodesOf(AstNode root) {
        Origin origin = ((BaseNode) root).origin;
        int last = number(root);
        if (origin.isOneTree() && last == origin.nodeCount() - 1) {
            return origin.nodes();
        }
        // A reader may have made nodes that it then put nowhere.
        Object[] below = new Object[last + 1];
        below[last] = root;
        for (int at = last - 1; at >= 0; at--) {
            BaseNode node = (BaseNode) origin.node(at);
            BaseNode parent = node.parent;
            if (parent != null && parent.number <= last && below[parent.number] != null) {
                below[at] = node;
            }
        }
        int count = 0;
        for (Object node : below) {
            if (node != null) {
                below[count++] = node;
            }
        }
        return new NodeList<>(below, count);
    }
}
