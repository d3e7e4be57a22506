package io.github.sqlsense.ast;

import io.github.sqlsense.ast.internal.Origin;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.tree.NodeList;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all nodes share. Its fields are settled before a tree leaves the readers. */
abstract class BaseNode implements AstNode {

    final Origin origin;
    private final SqlNode syntax;

    @Nullable
    BaseNode parent;

    int start;
    int end;
    /** The number of nodes on the longest path down, this one included. */
    int height = 1;

    /** What the children cover, which the node's own extent always includes. */
    int childrenStart = Integer.MAX_VALUE;

    int childrenEnd;
    int number;

    BaseNode(Origin origin, SqlNode syntax) {
        this.origin = origin;
        this.syntax = syntax;
        start = syntax.start();
        end = syntax.end();
    }

    /** Takes a node's fields in the order declared. */
    interface FieldList {
        void add(String name, @Nullable Object value, boolean shown);
    }

    abstract void listFields(FieldList all);

    abstract void listChildren(Children all);

    abstract boolean enter(AstVisitor visitor);

    final void adopt(@Nullable Object child) {
        if (child != null) {
            BaseNode node = (BaseNode) child;
            origin.adopted(node.parent == null);
            node.parent = this;
            height = Math.max(height, node.height + 1);
            // A node that is moved to its one form may lie outside its new parent's syntax, as WITH before an INSERT
            // does.
            if (node.start < node.end) {
                childrenStart = Math.min(childrenStart, node.start);
                childrenEnd = Math.max(childrenEnd, node.end);
                start = Math.min(start, node.start);
                end = Math.max(end, node.end);
            }
        }
    }

    final void adoptAll(NodeList<?> children) {
        if (!children.isEmpty()) {
            adoptEach(children);
        }
    }

    private void adoptEach(NodeList<?> children) {
        for (int index = 0; index < children.size(); index++) {
            adopt(children.get(index));
        }
    }

    @Override
    public final @Nullable AstNode parent() {
        return parent;
    }

    @Override
    public List<AstNode> children() {
        if (height == 1) {
            return NodeList.empty();
        }
        Children children = new Children();
        listChildren(children);
        return children.inSourceOrder();
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        listFields((name, value, shown) -> {
            if (shown && value != null && !value.equals(false) && !value.equals(List.of())) {
                fields.put(name, value);
            }
        });
        return Collections.unmodifiableMap(fields);
    }

    @Override
    public final SqlNode syntax() {
        return syntax;
    }

    @Override
    public Position position() {
        return origin.source().position(start, end);
    }

    @Override
    public final int start() {
        return start;
    }

    @Override
    public final int end() {
        return end;
    }

    @Override
    public String text() {
        return origin.source().text().substring(start, end);
    }

    @Override
    public List<Token> comments() {
        return origin.comments().about(start, end);
    }

    private record Visit(BaseNode node, Iterator<AstNode> rest) {}

    @Override
    public void walk(AstVisitor visitor) {
        Deque<Visit> open = new ArrayDeque<>();
        open.push(visit(visitor));
        for (int steps = 1; !open.isEmpty(); steps++) {
            Visit visit = open.getFirst();
            if (visit.rest().hasNext()) {
                open.push(((BaseNode) visit.rest().next()).visit(visitor));
            } else {
                visitor.leave(open.pop().node());
            }
            if (steps % 1024 == 0) {
                Interrupts.check();
            }
        }
    }

    private Visit visit(AstVisitor visitor) {
        return new Visit(this, enter(visitor) ? children().iterator() : Collections.emptyIterator());
    }

    @Override
    public <T extends AstNode> List<T> findAll(Class<T> type) {
        List<T> found = new ArrayList<>();
        walk(new AstVisitor() {
            @Override
            public boolean visitNode(AstNode node) {
                if (type.isInstance(node)) {
                    found.add(type.cast(node));
                }
                return true;
            }
        });
        return Collections.unmodifiableList(found);
    }

    @Override
    public <T extends AstNode> @Nullable T enclosing(Class<T> type) {
        AstNode above = parent;
        while (above != null && !type.isInstance(above)) {
            above = above.parent();
        }
        return type.cast(above);
    }

    /** The tree on one line: {@code (not operand=(columnReference name=a))}. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder();
        Deque<Object> todo = new ArrayDeque<>(List.of(this));
        while (!todo.isEmpty()) {
            Object next = todo.pop();
            List<Object> pieces = new ArrayList<>();
            if (next instanceof Name name) {
                line.append(name.dotted());
            } else if (next instanceof AstNode node) {
                pieces.add("(" + node.kind());
                node.fields()
                        .forEach((name, value) -> pieces.addAll(
                                value.equals(true) ? List.of(" " + name) : List.of(" " + name + "=", value)));
                pieces.add(")");
            } else if (next instanceof List<?> list) {
                list.forEach(item -> pieces.addAll(List.of(pieces.isEmpty() ? "[" : ", ", item)));
                pieces.add("]");
            } else {
                line.append(next);
            }
            for (int index = pieces.size() - 1; index >= 0; index--) {
                todo.push(pieces.get(index));
            }
        }
        return line.toString();
    }
}
