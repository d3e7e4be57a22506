package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rule or a token of the tree. */
public final class Node implements SqlNode {

    private static final Node[] NO_CHILDREN = {};
    private static final Node[] ONE_CHILD = new Node[1];

    private final SqlRule rule;

    // Only Grafts changes these, before a tree is handed out.
    private Source source;
    private String name;
    // Most rules have one child, and share one array that only tells that.
    private @Nullable Node first;
    private Node[] children;
    private int start;
    private int end;

    private @Nullable Node parent;

    /**
     * A token's kind; or a rule's parts once they are known, after which their array holds the node's own tokens and
     * errors, the last one first. One field more would cost a node 8 bytes.
     */
    private @Nullable Object detail;

    private Node(
            Source source, SqlRule rule, String name, Node[] children, int start, int end, @Nullable TokenKind kind) {
        this.source = source;
        this.rule = rule;
        this.name = name;
        this.children = children;
        this.start = start;
        this.end = end;
        detail = kind;
    }

    static Node token(Source source, String name, TokenKind kind, int start, int end) {
        return new Node(source, SqlRule.TOKEN, name, NO_CHILDREN, start, end, kind);
    }

    /** A rule that adopts the children. Without any it stands, empty, at the given index. */
    public static Node rule(Source source, SqlRule rule, String name, List<SqlNode> children, int emptyAt) {
        return rule(source, rule, name, children.toArray(new Node[0]), 0, children.size(), emptyAt);
    }

    static Node rule(Source source, SqlRule rule, String name, Node[] nodes, int from, int to, int emptyAt) {
        Node[] adopted = new Node[to - from];
        Node node = new Node(
                source,
                rule,
                name,
                adopted,
                from == to ? emptyAt : nodes[from].start,
                from == to ? emptyAt : nodes[to - 1].end,
                null);
        for (int index = 0; index < adopted.length; index++) {
            Node child = nodes[from + index];
            adopted[index] = child;
            child.parent = node;
        }
        node.first = from == to ? null : nodes[from];
        return node;
    }

    /** A rule that adopts one child. */
    static Node around(Node only, SqlRule rule, String name, Source source) {
        Node node = new Node(source, rule, name, ONE_CHILD, only.start, only.end, null);
        node.first = only;
        only.parent = node;
        return node;
    }

    Source source() {
        return source;
    }

    void moveTo(Source text, int from, int to) {
        source = text;
        start = from;
        end = to;
    }

    void rename(String changed) {
        name = changed;
    }

    void retype(TokenKind changed) {
        detail = changed;
    }

    void insert(int index, Node child) {
        Node[] more = Arrays.copyOf(array(), children.length + 1);
        System.arraycopy(array(), index, more, index + 1, children.length - index);
        more[index] = child;
        children = more;
        first = more[0];
        child.parent = this;
        for (Node node = this; node != null; node = node.parent) {
            node.detail = null;
        }
    }

    @Override
    public SqlRule rule() {
        return rule;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable TokenKind tokenKind() {
        return detail instanceof TokenKind kind ? kind : null;
    }

    @Override
    public @Nullable SqlNode parent() {
        return parent;
    }

    @Override
    public List<SqlNode> children() {
        return new NodeList<>(array(), children.length);
    }

    private Node[] array() {
        return children.length == 1 ? new Node[] {child(0)} : children;
    }

    /** With {@link #child}, for hot walks: Java 17 does not optimise away the list that {@link #children} makes. */
    public int childCount() {
        return children.length;
    }

    public Node child(int index) {
        return index == 0 ? Objects.requireNonNull(first) : children[index];
    }

    @Override
    public String text() {
        return source.spelling(start, end);
    }

    @Override
    public Position position() {
        return source.position(start, end);
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public boolean isMissing() {
        return start == end && rule != SqlRule.PROGRAM;
    }

    @Override
    public List<SqlNode> parts() {
        return flat();
    }

    @Override
    public List<SqlNode> parts(SqlRule wanted) {
        Node[] all = flat().array();
        int count = 0;
        for (Node node : all) {
            count += node.rule == wanted ? 1 : 0;
        }
        if (count == 0) {
            return NodeList.empty();
        }
        Node[] found = new Node[count];
        int step = isPart(wanted) ? 1 : -1;
        for (int from = step > 0 ? 0 : all.length - 1, to = 0; to < count; from += step) {
            if (all[from].rule == wanted) {
                found[to++] = all[from];
            }
        }
        return new NodeList<>(found, count);
    }

    @Override
    public @Nullable SqlNode part(SqlRule wanted) {
        if (!isPart(wanted)) {
            List<SqlNode> found = parts(wanted);
            return found.isEmpty() ? null : found.get(0);
        }
        boolean nested = detail != null;
        for (int index = 0; !nested && index < children.length; index++) {
            nested = child(index).rule == SqlRule.OTHER;
            if (!nested && child(index).rule == wanted) {
                return child(index);
            }
        }
        NodeList<SqlNode> parts = nested ? flat() : NodeList.empty();
        for (int index = 0; index < parts.size(); index++) {
            if (parts.get(index).rule() == wanted) {
                return parts.get(index);
            }
        }
        return null;
    }

    @Override
    public List<SqlNode> ownTokens() {
        return parts(SqlRule.TOKEN);
    }

    @Override
    public boolean has(String tokenName) {
        NodeList<SqlNode> parts = flat();
        Node[] all = parts.array();
        for (int index = parts.size(); index < all.length; index++) {
            Node node = all[index];
            if (node.rule == SqlRule.TOKEN && node.name.equals(tokenName)) {
                return true;
            }
        }
        return false;
    }

    /** Two threads may both work it out. */
    @SuppressWarnings("unchecked") // It is the list that this method stored.
    private NodeList<SqlNode> flat() {
        if (detail instanceof NodeList<?> known) {
            return (NodeList<SqlNode>) known;
        } else if (children.length == 0) {
            return NodeList.empty();
        }
        NodeList<SqlNode> parts = children.length == 1 && child(0).rule != SqlRule.OTHER
                ? new NodeList<>(array(), isPart(child(0).rule) ? 1 : 0)
                : flatten();
        detail = parts;
        return parts;
    }

    private NodeList<SqlNode> flatten() {
        Node[] found = new Node[children.length];
        int parts = 0;
        int others = found.length;
        for (Node node : array()) {
            if (node.rule == SqlRule.OTHER) {
                return flattenDeep();
            }
            found[isPart(node.rule) ? parts++ : --others] = node;
        }
        return new NodeList<>(found, parts);
    }

    private NodeList<SqlNode> flattenDeep() {
        int width = width();
        Node[] found = new Node[width];
        int parts = 0;
        int others = width;
        Node level = this;
        int index = 0;
        Resume resume = null;
        while (parts < others) {
            if (index == level.children.length) {
                Resume outer = Objects.requireNonNull(resume);
                level = outer.level();
                index = outer.index();
                resume = outer.next();
                continue;
            }
            Node node = level.child(index++);
            if (node.rule == SqlRule.OTHER) {
                resume = index < level.children.length ? new Resume(level, index, resume) : resume;
                level = node;
                index = 0;
            } else {
                found[isPart(node.rule) ? parts++ : --others] = node;
            }
        }
        return new NodeList<>(found, parts);
    }

    /** How many nodes stand right below, with each rule outside the vocabulary replaced by its own. */
    private int width() {
        int width = 0;
        Resume todo = null;
        Node level = this;
        while (true) {
            for (int index = 0; index < level.children.length; index++) {
                Node node = level.child(index);
                if (node.rule == SqlRule.OTHER) {
                    todo = new Resume(node, 0, todo);
                } else {
                    width++;
                }
            }
            if (todo == null) {
                return width;
            }
            level = todo.level();
            todo = todo.next();
        }
    }

    /** Where a walk goes on. */
    private record Resume(Node level, int index, @Nullable Resume next) {}

    private static boolean isPart(SqlRule rule) {
        return rule != SqlRule.TOKEN && rule != SqlRule.ERROR;
    }

    @Override
    public List<SqlNode> findAll(SqlRule wanted) {
        Node[] found = new Node[4];
        int count = 0;
        Node[] todo = new Node[8];
        todo[0] = this;
        for (int left = 1; left > 0; ) {
            Node node = todo[--left];
            if (node.rule == wanted) {
                found = count == found.length ? Arrays.copyOf(found, 4 * count) : found;
                found[count++] = node;
            }
            Node[] below = node.children;
            todo = left + below.length > todo.length ? Arrays.copyOf(todo, 2 * (left + below.length)) : todo;
            for (int index = below.length - 1; index >= 0; index--) {
                todo[left++] = node.child(index);
            }
        }
        return new NodeList<>(found, count);
    }

    /** The tree on one line, with each rule in brackets: {@code (whereClause WHERE (expression …))}. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder();
        walk(new SqlListener() {
            @Override
            public void enterEveryRule(SqlNode node) {
                line.append(" (").append(node.name());
            }

            @Override
            public void exitEveryRule(SqlNode node) {
                line.append(')');
            }

            @Override
            public void visitToken(SqlNode token) {
                line.append(' ').append(token.isMissing() ? "<missing " + token.name() + ">" : token.text());
            }
        });
        return line.substring(1);
    }
}
