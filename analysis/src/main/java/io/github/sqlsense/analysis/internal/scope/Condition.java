package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.AstNode;

/**
 * Columns that choose or arrange a statement's rows.
 *
 * @param node the expression or name that uses them
 * @param columns a field that has them as its inputs
 */
public record Condition(Role role, AstNode node, Field columns) {
    /** What the columns do to the rows. */
    public enum Role {
        JOIN,
        FILTER,
        GROUP,
        SORT,
        WINDOW
    }
}
