package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells what a node of the syntax tree is by its shape, since the names of a grammar's own rules mean nothing here. */
final class Shapes {
    private static final boolean[] NAMES = byOrdinal(
            SqlRule.IDENTIFIER,
            SqlRule.CATALOG_NAME,
            SqlRule.CATALOG_NAME_CREATE,
            SqlRule.DATABASE_NAME,
            SqlRule.DATABASE_NAME_CREATE,
            SqlRule.TABLE_NAME,
            SqlRule.TABLE_NAME_CREATE,
            SqlRule.VIEW_NAME,
            SqlRule.VIEW_NAME_CREATE,
            SqlRule.FUNCTION_NAME,
            SqlRule.FUNCTION_NAME_CREATE,
            SqlRule.PROCEDURE_NAME,
            SqlRule.PROCEDURE_NAME_CREATE,
            SqlRule.COLUMN_NAME,
            SqlRule.COLUMN_NAME_CREATE,
            SqlRule.TABLE_ALIAS,
            SqlRule.COLUMN_ALIAS,
            SqlRule.CTE_NAME,
            SqlRule.TABLE_QUALIFIER,
            SqlRule.WINDOW_NAME,
            SqlRule.INDEX_NAME,
            SqlRule.CONSTRAINT_NAME,
            SqlRule.TYPE_NAME,
            SqlRule.FIELD_NAME,
            SqlRule.VARIABLE_NAME,
            SqlRule.LAMBDA_PARAMETER);
    private static final boolean[] OPERANDS = byOrdinal(
            SqlRule.OR_EXPRESSION,
            SqlRule.AND_EXPRESSION,
            SqlRule.NOT_EXPRESSION,
            SqlRule.COMPARISON,
            SqlRule.PREDICATE,
            SqlRule.BINARY_EXPRESSION,
            SqlRule.UNARY_EXPRESSION,
            SqlRule.BRACKETED_EXPRESSION,
            SqlRule.SUBQUERY,
            SqlRule.LITERAL,
            SqlRule.FUNCTION_CALL,
            SqlRule.CASE_EXPRESSION,
            SqlRule.CAST_EXPRESSION,
            SqlRule.FIELD_ACCESS,
            SqlRule.LAMBDA,
            SqlRule.PARAMETER,
            SqlRule.DEFAULT_MARKER,
            SqlRule.COLUMN_REFERENCE,
            SqlRule.ALL_COLUMNS,
            SqlRule.EMBEDDED_SQL,
            SqlRule.UNREAD_SQL);

    private Shapes() {}

    private static boolean[] byOrdinal(SqlRule... rules) {
        boolean[] marked = new boolean[SqlRule.values().length];
        for (SqlRule rule : rules) {
            marked[rule.ordinal()] = true;
        }
        return marked;
    }

    /** The name must be a constant, or one that a token gave. Those of tokens are interned, and no rule has one. */
    @SuppressWarnings({"ReferenceEquality", "StringEquality"})
    static boolean isToken(@Nullable SqlNode node, String name) {
        return node != null && node.name() == name;
    }

    static boolean is(@Nullable SqlNode node, SqlRule rule) {
        return node != null && node.rule() == rule;
    }

    static boolean isKeyword(@Nullable SqlNode node) {
        return node != null && node.tokenKind() == TokenKind.KEYWORD;
    }

    static boolean isString(@Nullable SqlNode node) {
        return node != null && node.tokenKind() == TokenKind.STRING;
    }

    /** Whether it is a token that is a value by itself. */
    static boolean isConstant(@Nullable SqlNode node) {
        TokenKind kind = node == null ? null : node.tokenKind();
        return kind == TokenKind.STRING
                || kind == TokenKind.NUMBER
                || kind == TokenKind.PARAMETER
                || kind == TokenKind.TEMPLATE;
    }

    static boolean isName(@Nullable SqlNode node) {
        return node != null
                && (NAMES[node.rule().ordinal()] || (node.rule() == SqlRule.OTHER && isDottedName((Node) node)));
    }

    /** Whether an item is an expression, whole or an operand. */
    static boolean isExpression(@Nullable SqlNode item) {
        return item != null
                && (item.rule() == SqlRule.EXPRESSION
                        || isOperand(item)
                        || (item.rule() == SqlRule.OTHER && !isDottedName((Node) item)));
    }

    static boolean isOperand(SqlNode node) {
        return OPERANDS[node.rule().ordinal()];
    }

    static boolean isDottedName(Node rule) {
        for (int index = 0; index < rule.childCount(); index++) {
            Node child = rule.child(index);
            if (index % 2 == 0 ? child.rule() != SqlRule.IDENTIFIER : !isToken(child, ".")) {
                return false;
            }
        }
        return rule.childCount() % 2 == 1;
    }

    /**
     * Whether a rule outside the vocabulary is an operand, such as {@code a[1]} or {@code EXISTS (…)}, and not a piece
     * of its parent's syntax, such as {@code NOT IN (…)}.
     *
     * @param before the item to its left, which tells an array in square brackets from a subscript
     */
    static boolean isOperandRule(Node rule, @Nullable SqlNode before) {
        Node inner = rule;
        // A chain such as a[1] COLLATE c nests to the left, to any depth.
        while (inner.childCount() > 1 && inner.child(0).rule() == SqlRule.OTHER && startsSuffix(second(inner))) {
            inner = inner.child(0);
        }
        if (inner.childCount() < 2) {
            return false;
        }
        Node head = inner.child(0);
        Node second = second(inner);
        return switch (head.rule()) {
            case TOKEN -> isPrefix(head.name(), second, before);
            case BRACKETED_EXPRESSION -> true;
            case VARIABLE_NAME ->
                isToken(second, ":=")
                        && !is(inner.child(inner.childCount() - 1), SqlRule.EXPRESSION)
                        && head.text().startsWith("@");
            case IDENTIFIER -> second.rule() == SqlRule.OVER_CLAUSE;
            case PARAMETER -> isString(second) || startsSuffix(second);
            default -> isOperand(head) && startsSuffix(second);
        };
    }

    private static boolean isPrefix(String token, Node second, @Nullable SqlNode before) {
        String next = firstToken(second).name();
        return switch (token) {
            case "EXISTS", "UNIQUE" -> second.rule() == SqlRule.SUBQUERY;
            case "ARRAY", "MAP", "MULTISET" -> next.equals("[") || (next.equals("(") && !token.equals("MAP"));
            case "ROW" -> next.equals("(");
            case "INTERVAL" -> true;
            case "NEXT", "CURRENT" -> next.equals("VALUE");
            case "{" -> second.rule() == SqlRule.IDENTIFIER;
            case "[" ->
                before == null || (before.rule() == SqlRule.TOKEN && !isToken(before, "]") && !isString(before));
            default -> false;
        };
    }

    private static boolean startsSuffix(Node node) {
        return switch (firstToken(node).name()) {
            case "[", ".", ":", "COLLATE", "AT", "FORMAT" ->
                node.rule() == SqlRule.TOKEN || node.rule() == SqlRule.OTHER || node.rule() == SqlRule.ALL_FIELDS;
            default -> false;
        };
    }

    private static Node second(Node rule) {
        int index = 1;
        while (index + 1 < rule.childCount() && rule.child(index).rule() == SqlRule.ERROR) {
            index++;
        }
        return rule.child(index);
    }

    static SqlNode firstToken(SqlNode node) {
        Node first = (Node) node;
        while (first.childCount() > 0) {
            first = first.child(0);
        }
        return first;
    }

    /** A keyword's or symbol's one spelling; the text of a token whose type is a class of spellings. */
    static String spelling(SqlNode token) {
        String name = token.name();
        boolean isClass = name.length() > 1 && Character.isLowerCase(name.charAt(1));
        return isClass ? token.text().toUpperCase(Locale.ROOT) : name;
    }
}
