package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * One thing to lay out: a token, a node, or a pair of brackets with what is in them.
 *
 * @param node the token or node, or the opening bracket
 * @param inside for brackets, their content and then the closing bracket; else empty
 */
record Item(SqlNode node, List<Item> inside) {
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "/*+", "*/", "<", ">");

    static Item of(SqlNode node) {
        return new Item(node, List.of());
    }

    /** What a node holds. Rules outside the vocabulary differ from grammar to grammar, so they are looked through. */
    static List<Item> within(SqlNode parent) {
        Deque<SqlNode> todo = new ArrayDeque<>(parent.children());
        Deque<Item> open = new ArrayDeque<>();
        List<Item> items = new ArrayList<>();
        while (!todo.isEmpty()) {
            SqlNode node = todo.pop();
            if (node.rule() == SqlRule.OTHER && !Nodes.isLeaf(node)) {
                for (int index = node.children().size() - 1; index >= 0; index--) {
                    todo.push(node.children().get(index));
                }
                continue;
            }
            boolean opens = CLOSERS.containsKey(node.name())
                    && (!node.name().equals("<") || parent.rule() == SqlRule.DATA_TYPE);
            Item item = opens ? new Item(node, new ArrayList<>()) : of(node);
            (open.isEmpty() ? items : open.element().inside).add(item);
            if (opens) {
                open.push(item);
            } else if (!open.isEmpty()
                    && node.name().equals(CLOSERS.get(open.element().node.name()))) {
                open.pop();
            }
        }
        return items;
    }

    /** Cuts a list before each index, other than the first, that the test takes. */
    static List<List<Item>> split(List<Item> items, IntPredicate startsPart) {
        List<List<Item>> parts = new ArrayList<>();
        int start = 0;
        for (int index = 1; index <= items.size(); index++) {
            if (index == items.size() || startsPart.test(index)) {
                parts.add(items.subList(start, index));
                start = index;
            }
        }
        return parts;
    }

    /** The index of the first item that a test takes, or -1. */
    static int find(List<Item> items, Predicate<Item> test) {
        for (int index = 0; index < items.size(); index++) {
            if (test.test(items.get(index))) {
                return index;
            }
        }
        return -1;
    }

    SqlRule rule() {
        return node.rule();
    }

    boolean isBrackets() {
        return !inside.isEmpty();
    }

    /** Whether this is the token of that name. */
    boolean is(String token) {
        return node.rule() == SqlRule.TOKEN && node.name().equals(token);
    }

    boolean isKeyword() {
        return node.tokenKind() == TokenKind.KEYWORD;
    }

    /** Whether its text starts with a round bracket. */
    boolean startsWithBracket() {
        SqlNode first = node;
        while (!first.children().isEmpty()) {
            first = first.children().get(0);
        }
        return first.name().equals("(");
    }
}
