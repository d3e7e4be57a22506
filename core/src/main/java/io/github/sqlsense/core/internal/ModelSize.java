package io.github.sqlsense.core.internal;

import io.github.sqlsense.syntax.SqlListener;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;

/** Counts what costs a statement's scope model, and the answers read off it, far more memory than it costs the tree. */
final class ModelSize implements SqlListener {
    private static final Set<SqlRule> ITEMS =
            EnumSet.of(SqlRule.IDENTIFIER, SqlRule.SELECT_ITEM, SqlRule.TABLE_SOURCE, SqlRule.VALUES_CLAUSE);
    private static final Set<SqlRule> JOINED = EnumSet.of(SqlRule.TABLE_SOURCE, SqlRule.LATERAL_VIEW);
    private static final Set<SqlRule> LEVELS = EnumSet.of(SqlRule.STATEMENT, SqlRule.QUERY, SqlRule.SIMPLE_SELECT);

    private final Deque<Integer> joinedOutside = new ArrayDeque<>();
    private int joined;
    private int items;
    private long pairs;

    private ModelSize() {}

    static ModelSize of(SqlNode program) {
        ModelSize size = new ModelSize();
        program.walk(size);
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

    @Override
    public void enterEveryRule(SqlNode node) {
        items += ITEMS.contains(node.rule()) ? 1 : 0;
        if (JOINED.contains(node.rule())) {
            pairs += joined++;
        } else if (LEVELS.contains(node.rule())) {
            joinedOutside.push(joined);
            joined = 0;
        }
    }

    @Override
    public void exitEveryRule(SqlNode node) {
        if (LEVELS.contains(node.rule())) {
            joined = joinedOutside.pop();
        }
    }
}
