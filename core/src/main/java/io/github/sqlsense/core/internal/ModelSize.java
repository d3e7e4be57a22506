package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;

/** Counts what costs a statement's scope model, and the answers read off it, far more memory than it costs the tree. */
final class ModelSize {
    private static final Set<SqlRule> ITEMS =
            EnumSet.of(SqlRule.IDENTIFIER, SqlRule.SELECT_ITEM, SqlRule.TABLE_SOURCE, SqlRule.VALUES_CLAUSE);
    private static final Set<SqlRule> JOINED = EnumSet.of(SqlRule.TABLE_SOURCE, SqlRule.LATERAL_VIEW);
    private static final Set<SqlRule> LEVELS = EnumSet.of(SqlRule.STATEMENT, SqlRule.QUERY, SqlRule.SIMPLE_SELECT);

    /** The queries and statements that are yet to be counted. */
    private final Deque<Node> levels = new ArrayDeque<>();

    /** The nodes of the current one whose children are yet to be counted. */
    private final Deque<Node> todo = new ArrayDeque<>();

    private int items;
    private long pairs;

    private ModelSize() {}

    static ModelSize of(SqlNode program) {
        ModelSize size = new ModelSize();
        size.levels.push((Node) program);
        while (!size.levels.isEmpty()) {
            size.count(size.levels.pop());
        }
        return size;
    }

    /** One token can be two items, as the a of SELECT a is. */
    static long mostItems(int tokens) {
        return 2L * tokens;
    }

    /** A table takes a word, and a comma or JOIN. */
    static long mostPairs(int tokens) {
        return (long) tokens * tokens / 8;
    }

    /** Names and select items. */
    int items() {
        return items;
    }

    /** The pairs of tables that share a query or statement. Each join can see all the tables to its left. */
    long pairs() {
        return pairs;
    }

    private void count(Node level) {
        int joined = 0;
        for (todo.push(level); !todo.isEmpty(); ) {
            Node node = todo.pop();
            for (int index = 0; index < node.childCount(); index++) {
                Node child = node.child(index);
                items += ITEMS.contains(child.rule()) ? 1 : 0;
                pairs += JOINED.contains(child.rule()) ? joined++ : 0;
                if (child.childCount() > 0) {
                    (LEVELS.contains(child.rule()) ? levels : todo).push(child);
                }
            }
        }
    }
}
