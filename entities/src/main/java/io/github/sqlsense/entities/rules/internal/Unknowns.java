package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Placeholder;
import io.github.sqlsense.ast.UnreadSql;

/** What a template or the engine fills in later can hold anything, so a rule cannot tell that something is missing. */
final class Unknowns {
    private Unknowns() {}

    /**
     * Whether a node may name more than it shows: in a macro's call, a computed name, or a branch that is not taken.
     */
    static boolean in(AstNode node) {
        return node.text().contains("{%")
                || node.findAll(AstNode.class).stream()
                        .anyMatch(part -> part instanceof UnreadSql
                                || (part instanceof Placeholder hole
                                        && hole.source().contains("("))
                                || (part instanceof Name name && isUnknown(name)));
    }

    /** Whether a condition as a whole is not known yet. */
    static boolean is(Expression condition) {
        return condition instanceof Placeholder
                || (condition instanceof ColumnReference column && isUnknown(column.name()));
    }

    static boolean isUnknown(Name name) {
        return name.isComputed();
    }
}
