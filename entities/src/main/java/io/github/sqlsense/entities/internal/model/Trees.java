package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.core.internal.Quotes;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Small ways through a tree. */
public final class Trees {
    /** Recursion is faster than {@link #walk}, so hot walks use it down to this depth. */
    public static final int DEEPEST_RECURSION = 60;

    private static final Set<SqlRule> QUERIES = EnumSet.of(
            SqlRule.QUERY, SqlRule.SIMPLE_SELECT, SqlRule.SET_OPERATION, SqlRule.VALUES_CLAUSE, SqlRule.EXPLICIT_TABLE);
    private static final Set<SqlRule> CHANGES = EnumSet.of(
            SqlRule.INSERT_STATEMENT,
            SqlRule.MULTI_INSERT,
            SqlRule.UPDATE_STATEMENT,
            SqlRule.DELETE_STATEMENT,
            SqlRule.MERGE_STATEMENT);

    private Trees() {}

    /** Visits nodes in source order, at any depth, and goes below those for which {@code enter} is true. */
    public static void walk(SqlNode root, Predicate<SqlNode> enter) {
        List<SqlNode> waiting = new ArrayList<>();
        waiting.add(root);
        while (!waiting.isEmpty()) {
            SqlNode node = waiting.remove(waiting.size() - 1);
            if (enter.test(node)) {
                pushChildren(node, waiting);
            }
        }
    }

    private static void pushChildren(SqlNode node, List<SqlNode> stack) {
        List<SqlNode> children = node.children();
        for (int i = children.size() - 1; i >= 0; i--) {
            stack.add(children.get(i));
        }
    }

    public static boolean isQuery(SqlNode node) {
        return QUERIES.contains(node.rule());
    }

    /** Whether a node is an INSERT, UPDATE, DELETE or MERGE. */
    public static boolean isChange(SqlNode node) {
        return isChange(node.rule());
    }

    public static boolean isChange(SqlRule rule) {
        return CHANGES.contains(rule);
    }

    /** The first of a node's parts that is a query in any form. */
    public static @Nullable SqlNode query(SqlNode node) {
        for (SqlNode part : node.parts()) {
            if (isQuery(part)) {
                return part;
            }
        }
        return null;
    }

    /** The nearest vocabulary node above. */
    public static @Nullable SqlNode owner(SqlNode node) {
        SqlNode up = node.parent();
        while (up != null && up.rule() == SqlRule.OTHER) {
            up = up.parent();
        }
        return up;
    }

    public static SqlRule ownerRule(SqlNode node) {
        SqlNode owner = owner(node);
        return owner == null ? SqlRule.PROGRAM : owner.rule();
    }

    public static boolean isWithin(SqlNode node, int start, int end) {
        return node.start() >= start && node.end() <= end;
    }

    /** What a statement consists of; the statement itself if the vocabulary has no name for it. */
    public static SqlNode body(SqlNode statement) {
        List<SqlNode> children = statement.children();
        SqlRule first = children.isEmpty() ? SqlRule.TOKEN : children.get(0).rule();
        if (children.size() == 1 && first != SqlRule.OTHER && first != SqlRule.TOKEN && first != SqlRule.ERROR) {
            return children.get(0);
        }
        List<SqlNode> parts = statement.parts();
        if (parts.size() != 1) {
            return statement;
        }
        for (SqlNode token : statement.ownTokens()) {
            if (!token.name().equals("(") && !token.name().equals(")")) {
                return statement;
            }
        }
        return parts.get(0);
    }

    /** The operator or operand at the top of an expression, below any wrappers of one child. */
    public static SqlNode top(SqlNode expression) {
        Node node = (Node) expression;
        while (node.rule() != SqlRule.COLUMN_REFERENCE
                && node.rule() != SqlRule.LITERAL
                && node.childCount() == 1
                && node.child(0).rule() != SqlRule.TOKEN) {
            node = node.child(0);
        }
        return node;
    }

    /** As {@link #top}, and also below brackets around one value. */
    public static SqlNode bare(SqlNode expression) {
        SqlNode node = top(expression);
        while (node.rule() == SqlRule.BRACKETED_EXPRESSION && node.parts().size() == 1 && !node.has("ROW")) {
            node = top(node.parts().get(0));
        }
        return node;
    }

    /** The values of a row of VALUES; null where one value may stand for a row of any width. */
    public static @Nullable List<SqlNode> rowValues(SqlNode row) {
        List<SqlNode> values = values(row);
        if (values.size() != 1 || row.has("(")) {
            for (SqlNode value : values) {
                if (isSpread(value)) {
                    return null;
                }
            }
            return values;
        }
        SqlNode only = top(values.get(0));
        if (only.rule() == SqlRule.BRACKETED_EXPRESSION) {
            return rowValues(only);
        }
        return only.rule() == SqlRule.LITERAL ? values : null;
    }

    /** Whether a value may stand for several, as {@code t.*} and a template's placeholder do. */
    public static boolean isSpread(SqlNode value) {
        Node node = (Node) top(value);
        if (node.childCount() > 1) {
            return node.child(node.childCount() - 1).name().equals("*") || node.rule() == SqlRule.ALL_COLUMNS;
        }
        while (node.childCount() == 1) {
            node = node.child(0);
        }
        return node.tokenKind() == TokenKind.TEMPLATE || node.name().equals("*");
    }

    private static List<SqlNode> values(SqlNode row) {
        if (row.part(SqlRule.COLUMN_ALIAS) == null && row.part(SqlRule.FIELD_NAME) == null) {
            return row.parts();
        }
        List<SqlNode> values = new ArrayList<>();
        for (SqlNode part : row.parts()) {
            if (part.rule() != SqlRule.COLUMN_ALIAS && part.rule() != SqlRule.FIELD_NAME) {
                values.add(part);
            }
        }
        return values;
    }

    /** Whether an EXPLAIN has ANALYZE, which may be an option in quotes. */
    public static boolean runsWhatItExplains(SqlNode explain) {
        boolean[] runs = {false};
        walk(explain, node -> {
            if (node.rule() == SqlRule.TOKEN) {
                String word = Quotes.unquoteName(node.text());
                runs[0] |= word.equalsIgnoreCase("analyze") || word.equalsIgnoreCase("analyse");
            }
            return node.rule() != SqlRule.STATEMENT && !isQuery(node) && !isChange(node);
        });
        return runs[0];
    }

    /** Whether a column list or an assignment writes into an element or a field: {@code a[1]}, {@code a.b}. */
    public static boolean namesPartsOfColumns(SqlNode owner) {
        return owner.has("[") || owner.has(".");
    }

    /** Whether a set operation pairs columns by name and not by position. */
    public static boolean matchesByName(SqlNode operation) {
        return operation.has("CORRESPONDING") || operation.has("NAME");
    }

    /** The tokens below a node, in source order. */
    public static List<SqlNode> tokens(SqlNode node) {
        return node.findAll(SqlRule.TOKEN);
    }

    /** The first token's name; empty if there is none. */
    public static String firstToken(SqlNode node) {
        SqlNode first = node;
        while (!first.children().isEmpty()) {
            first = first.children().get(0);
        }
        return first.rule() == SqlRule.TOKEN ? first.name() : "";
    }

    /**
     * The deepest node that a caret is in: between its ends, or after it with no token between, unless a bracket closed
     * it.
     */
    public static SqlNode deepestAt(SqlNode root, int index) {
        SqlNode node = root;
        while (true) {
            SqlNode last = null;
            for (SqlNode child : node.children()) {
                boolean wanted = child.start() <= index && (last == null || !touches(last, index));
                last = wanted ? child : last;
            }
            if (last == null || (index >= last.end() && isClosed(last))) {
                return node;
            }
            node = last;
        }
    }

    /** A caret at a word's end is in that word, and not in the bracket or comma that follows. */
    private static boolean touches(SqlNode node, int index) {
        SqlNode last = lastLeaf(node);
        return node.end() == index
                && (last.isMissing()
                        || (last.tokenKind() != TokenKind.PUNCTUATION && last.tokenKind() != TokenKind.OPERATOR));
    }

    private static boolean isClosed(SqlNode node) {
        List<SqlNode> children = node.children();
        SqlNode last = children.isEmpty() ? node : children.get(children.size() - 1);
        return last.name().equals(")") && !last.isMissing();
    }

    private static SqlNode lastLeaf(SqlNode node) {
        SqlNode last = node;
        while (!last.children().isEmpty()) {
            last = last.children().get(last.children().size() - 1);
        }
        return last;
    }
}
