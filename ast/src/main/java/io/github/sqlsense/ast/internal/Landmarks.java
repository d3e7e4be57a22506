package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.*;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Places in the text that an edit needs and that no typed node marks, such as where a WHERE would go. */
public final class Landmarks {
    /** From one index up to, but without, another. */
    public record Span(int start, int end) {}

    private Landmarks() {}

    /** Whether a node stands in the user's text as it is read: not inside a string, nor made by a template. */
    public static boolean isAsWritten(AstNode node) {
        for (SqlNode above = node.syntax(); above != null; above = above.parent()) {
            if (above.rule() == SqlRule.EMBEDDED_SQL) {
                return false;
            }
        }
        return !(node instanceof Name)
                || node.syntax().findAll(SqlRule.TOKEN).stream()
                        .allMatch(token -> node.text().contains(token.text())
                                && token.text().length() == token.end() - token.start());
    }

    /** A clause's whole condition, with any brackets around it. */
    public static Span whole(Expression condition) {
        SqlNode node = condition.syntax();
        while (node.rule() != SqlRule.EXPRESSION && node.parent() instanceof Node parent) {
            node = parent;
        }
        return new Span(node.start(), node.end());
    }

    /** Where some parts of a name stand; null if they have no places of their own, as in {@code IDENTIFIER('a.b')}. */
    public static @Nullable Span parts(Name name, int from, int to) {
        List<SqlNode> parts = name.syntax().findAll(SqlRule.IDENTIFIER);
        return parts.size() == name.parts().size()
                ? new Span(parts.get(from).start(), parts.get(to - 1).end())
                : null;
    }

    /** A table's alias, with its AS and its list of columns; null if it has none. */
    public static @Nullable Span alias(NamedTable table) {
        Name alias = table.alias();
        if (alias == null) {
            return null;
        }
        Items items = Items.of(table.syntax());
        int slot = items.find(SqlRule.TABLE_ALIAS);
        SqlNode before = items.slot(slot - 1);
        SqlNode after = items.slot(slot + 1);
        return new Span(
                before != null && Shapes.isToken(before, "AS") ? before.start() : alias.start(),
                after != null && after.rule() == SqlRule.COLUMN_ALIASES ? after.end() : alias.end());
    }

    /** The TABLE that a node starts with, or null. */
    public static @Nullable Span tableKeyword(AstNode node) {
        SqlNode first = Shapes.firstToken(node.syntax());
        return Shapes.isToken(first, "TABLE") ? new Span(first.start(), first.end()) : null;
    }

    /** Whether a table argument has its name in brackets: {@code TABLE(t)}. */
    public static boolean isBracketed(TableArgument argument) {
        return Items.of(argument.syntax()).slotIs(0, "TABLE", "(");
    }

    /** The end of the token after which a WHERE would go in an UPDATE, a DELETE or a conflict's action. */
    public static int beforeWhere(AstNode change) {
        return endBefore(
                change.syntax(),
                item -> item.rule() == SqlRule.ORDER_BY_CLAUSE
                        || item.rule() == SqlRule.LIMIT_CLAUSE
                        || item.rule() == SqlRule.RETURNING_CLAUSE);
    }

    /** The end of the token after which a condition would go in a WHEN of MERGE. */
    public static int beforeThen(MergeAction action) {
        return endBefore(action.syntax(), item -> Shapes.isToken(item, "THEN"));
    }

    /** The end of the token after which a LIMIT would go. */
    public static int beforeLimit(Query query) {
        return query.locks()
                ? endBefore(query.syntax(), item -> Shapes.isToken(item, "FOR") || Shapes.isToken(item, "LOCK"))
                : query.end();
    }

    private static int endBefore(SqlNode node, Predicate<SqlNode> later) {
        int end = node.start();
        for (Items items = Items.of(node); !items.isEmpty(); ) {
            SqlNode item = items.next();
            if (later.test(item)) {
                break;
            }
            end = item.end();
        }
        return end;
    }
}
