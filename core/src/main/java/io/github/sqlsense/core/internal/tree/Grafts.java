package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins trees of derived texts into one tree of the user's text. It changes them, so nobody else may hold them yet. */
public final class Grafts {
    private static final String MODEL = "ModelName";

    private Grafts() {}

    /**
     * Moves a tree to its place in the user's text. A token that the engine reads in another spelling keeps that as its
     * text, and so does a rule that holds nothing else.
     */
    public static void relocate(SqlNode tree, Source derived) {
        Source root = derived.root();
        if (root == derived) {
            return;
        }
        for (Node node : bottomUp(tree)) {
            if (node.childCount() == 0) {
                int start = derived.rootStart(node.start());
                int end = derived.rootEnd(node.start(), node.end());
                int length = node.end() - node.start();
                boolean same = start == end
                        || (end - start == length
                                && root.text().regionMatches(start, derived.text(), node.start(), length));
                node.moveTo(same ? root : root.respelled(node.text()), start, end);
            } else {
                // A loop's second turn goes back in the text.
                int start = Integer.MAX_VALUE;
                int end = 0;
                for (int index = 0; index < node.childCount(); index++) {
                    start = Math.min(start, node.child(index).start());
                    end = Math.max(end, node.child(index).end());
                }
                node.moveTo(node.childCount() == 1 ? node.child(0).source() : root, start, end);
            }
        }
    }

    /** A node over a stretch of a derived text, which holds nodes that are in their places already. */
    public static SqlNode node(SqlRule rule, List<SqlNode> children, Source derived, int start, int end) {
        Node node = Node.rule(derived, rule, rule.ruleName(), children, start);
        node.moveTo(derived.root(), derived.rootStart(start), derived.rootEnd(start, end));
        return node;
    }

    /** A name of one part, which is all of a derived text. */
    public static SqlNode name(SqlRule role, Source derived, boolean quoted) {
        TokenKind kind = quoted ? TokenKind.QUOTED_IDENTIFIER : TokenKind.IDENTIFIER;
        Node name = Node.token(
                derived, quoted ? "QuotedName" : "Word", kind, 0, derived.text().length());
        for (SqlRule rule : List.of(SqlRule.IDENTIFIER, role)) {
            name = Node.rule(derived, rule, rule.ruleName(), List.of(name), 0);
        }
        relocate(name, derived);
        return name;
    }

    /** Puts a node after a token, and after the rules that hold only that token. */
    public static void insertAfter(SqlNode token, SqlNode added) {
        SqlNode before = token;
        for (SqlNode parent = token.parent(); parent != null; parent = parent.parent()) {
            if (parent.children().size() > 1) {
                ((Node) parent).insert(parent.children().indexOf(before) + 1, (Node) added);
                return;
            }
            before = parent;
        }
        append(before, added);
    }

    /** The token that holds the character at an index, in a tree that has not been relocated; or null. */
    public static @Nullable SqlNode tokenAt(SqlNode tree, int index) {
        Node node = (Node) tree;
        while (node.childCount() > 0) {
            int low = 0;
            for (int high = node.childCount() - 1; low < high; ) {
                int middle = (low + high) >>> 1;
                if (node.child(middle).end() > index) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            node = node.child(low);
        }
        return node.rule() == SqlRule.TOKEN && node.start() <= index && index < node.end() ? node : null;
    }

    public static void append(SqlNode parent, SqlNode added) {
        ((Node) parent).insert(parent.children().size(), (Node) added);
    }

    /** Makes a token a placeholder with this text. */
    public static void makePlaceholder(SqlNode token, String text) {
        Node node = (Node) token;
        node.moveTo(node.source().root().respelled(text), node.start(), node.end());
        node.retype(TokenKind.TEMPLATE);
    }

    /** Says that a token is the name of a template's model. The template will qualify it, so it never means a CTE. */
    public static void markModel(SqlNode token) {
        ((Node) token).rename(MODEL);
    }

    /** Whether a name was given to {@link #markModel}. */
    public static boolean isModel(SqlNode name) {
        Node first = (Node) name;
        while (first.childCount() > 0) {
            first = first.child(0);
        }
        return first.name().equals(MODEL);
    }

    /** All nodes, each after those below it and those before it. */
    private static List<Node> bottomUp(SqlNode tree) {
        List<Node> order = new ArrayList<>();
        List<Node> todo = new ArrayList<>(List.of((Node) tree));
        while (!todo.isEmpty()) {
            Node node = todo.remove(todo.size() - 1);
            order.add(node);
            for (int index = 0; index < node.childCount(); index++) {
                todo.add(node.child(index));
            }
        }
        Collections.reverse(order);
        return order;
    }
}
