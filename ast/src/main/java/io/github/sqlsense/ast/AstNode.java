package io.github.sqlsense.ast;

import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.Token;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of the typed tree. No method here recurses, so each is safe on a small stack. */
public interface AstNode {
    /** The name of the node's class with a small first letter, such as {@code functionCall}. */
    String kind();

    /** The node above; null for a statement of the script. */
    @Nullable
    AstNode parent();

    /** The nodes right below, in source order. */
    List<AstNode> children();

    /**
     * The fields by their names, as JSON shows them: without those that are null, empty lists or false. A value is a
     * node, a string, a truth value, an enum constant or a list of one of them.
     */
    Map<String, Object> fields();

    /** The node of the syntax tree that this one was read from. It may hold more than this one. */
    SqlNode syntax();

    /** Where the node stands. */
    Position position();

    /** The index of the node's first character. */
    int start();

    /** The index just past the node's last character. A node that broken SQL lacks ends where it starts. */
    int end();

    /** The text as written. */
    String text();

    /**
     * The comments about this node: those right before it, unless they end the line of what comes earlier, and those
     * after it on its last line, past any comma or semicolon.
     */
    List<Token> comments();

    /** Tells the visitor of this node and of those below it, in source order. */
    void walk(AstVisitor visitor);

    /** Every node of this class at any depth, this one included, in source order. */
    <T extends AstNode> List<T> findAll(Class<T> type);

    /** The nearest node of this class above this one, or null. */
    <T extends AstNode> @Nullable T enclosing(Class<T> type);
}
