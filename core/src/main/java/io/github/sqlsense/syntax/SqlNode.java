package io.github.sqlsense.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the syntax tree: a rule, or a token. Nodes are immutable and compare by identity. Comments and whitespace
 * have no nodes. The lists that a node gives cannot be changed. Only the library implements this interface, and it may
 * gain methods.
 *
 * <p>A node whose {@link #rule()} is in the vocabulary means the same in every dialect, but its keywords and the order
 * of its parts are the dialect's own; the typed tree has one form for all. {@link SqlRule#OTHER} nodes follow the
 * engines and are not API, so {@link #parts()} and {@link #ownTokens()} look through them.
 */
public interface SqlNode {
    /** The node's place in the vocabulary. */
    SqlRule rule();

    /** The name of the rule, or a token's type: {@code SELECT}, {@code <=} or {@code Word}. */
    String name();

    /** A token's kind; null for a rule. */
    @Nullable
    TokenKind tokenKind();

    /** The node above; null at the root. */
    @Nullable
    SqlNode parent();

    /** The rules and tokens right below, in source order. */
    List<SqlNode> children();

    /** The text as written, from the first token through the last. */
    String text();

    /** Where the node stands. */
    Position position();

    /** The index of the node's first character. */
    int start();

    /** The index just past the node's last character. */
    int end();

    /** Whether the node has no text because it was made up to mend broken SQL. */
    boolean isMissing();

    /** The nearest vocabulary nodes below, in source order. */
    List<SqlNode> parts();

    /** Those of {@link #parts()} that have this rule. */
    List<SqlNode> parts(SqlRule rule);

    /** The first of {@link #parts()} that has this rule, or null. */
    @Nullable
    SqlNode part(SqlRule rule);

    /** The tokens below that are in none of {@link #parts()}, without those of {@link SqlRule#ERROR} nodes. */
    List<SqlNode> ownTokens();

    /** Whether one of {@link #ownTokens()} has this {@link #name()}, such as {@code "RECURSIVE"}. */
    boolean has(String tokenName);

    /** Every node of this rule at any depth, this one included, in source order. */
    List<SqlNode> findAll(SqlRule rule);

    /** Calls the visitor's method for this node's rule. */
    default <R extends @Nullable Object> @Nullable R accept(SqlVisitor<R> visitor) {
        return rule().visit(visitor, this);
    }

    /** Tells the listener of this node and all below it, depth first. It does not recurse, so any depth is safe. */
    default void walk(SqlListener listener) {
        ListenerWalk.run(this, listener);
    }
}
