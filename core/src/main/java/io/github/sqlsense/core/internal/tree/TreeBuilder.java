package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Trace;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the tree of one run of the machine. */
public final class TreeBuilder implements Trace {
    private static final int NO_OPERATOR = -1;
    /** With one child, a rule of these says nothing: an operator's rule that met no operator. */
    private static final Set<SqlRule> NEED_TWO_CHILDREN = EnumSet.of(
            SqlRule.OTHER,
            SqlRule.OR_EXPRESSION,
            SqlRule.AND_EXPRESSION,
            SqlRule.NOT_EXPRESSION,
            SqlRule.COMPARISON,
            SqlRule.PREDICATE,
            SqlRule.BINARY_EXPRESSION,
            SqlRule.UNARY_EXPRESSION,
            SqlRule.SET_OPERATION);

    private final Source source;
    private final Automaton automaton;
    private final TokenTypes types;
    private final Tokens tokens;
    private final @Nullable Mending mending;
    /** The finished children of all open rules, outermost first. */
    private final List<SqlNode> finished = new ArrayList<>();
    /** For each open rule: its name, where its children start, and the operator that it took last. */
    private int[] open = new int[96];

    private int top;
    private int rules;
    private int nextToken;
    private int lastEnd;

    /** {@code mending} holds the tokens that the machine is given in place of the statement's own, if it is broken. */
    public TreeBuilder(Source source, Automaton automaton, TokenTypes types, Tokens tokens, @Nullable Mending mending) {
        this.source = source;
        this.automaton = automaton;
        this.types = types;
        this.tokens = tokens;
        this.mending = mending;
        lastEnd = tokens.count() == 0 ? 0 : tokens.start(0);
    }

    /** The program node, after a run that accepted. */
    public SqlNode tree() {
        return finished.get(0);
    }

    /** In place of a run: the program node of a statement that is one raw token, and any semicolon. */
    public SqlNode clientCommand() {
        SqlNode node = Node.token(source, "RawText", tokens.kind(0), tokens.start(0), tokens.end(0));
        for (SqlRule rule : List.of(SqlRule.CLIENT_COMMAND, SqlRule.STATEMENT)) {
            node = Node.rule(source, rule, rule.ruleName(), List.of(node), lastEnd, rules++);
        }
        List<SqlNode> children = tokens.count() > 1 ? List.of(node, leaf(1, tokens.type(1))) : List.of(node);
        return Node.rule(source, SqlRule.PROGRAM, SqlRule.PROGRAM.ruleName(), children, lastEnd, rules++);
    }

    @Override
    public void enter(int rule) {
        if (top == open.length) {
            open = Arrays.copyOf(open, 2 * top);
        }
        open[top] = rule;
        open[top + 1] = finished.size();
        open[top + 2] = NO_OPERATOR;
        top += 3;
    }

    @Override
    public void label(int name) {
        if (!automaton.isMark(name)) {
            open[top - 3] = name;
        }
    }

    @Override
    public void operator(int name, int state) {
        // A run of one operator stays flat, so that 10,000 ORs are not a tree 10,000 deep.
        if (open[top - 1] != state) {
            close();
            open[top - 3] = name;
            open[top - 1] = state;
        }
    }

    @Override
    public void token(int index) {
        int own = mending == null ? index : mending.origin(index);
        if (mending != null && own < 0) {
            int type = mending.type(index);
            finished.add(Node.token(source, types.name(type), types.kind(type), lastEnd, lastEnd));
            return;
        }
        if (own > nextToken) {
            skipTo(own);
        }
        int type = mending == null ? tokens.type(own) : mending.type(index);
        finished.add(leaf(own, type));
    }

    @Override
    public void exit() {
        if (top == 3) {
            skipTo(tokens.count());
        }
        close();
        top -= 3;
    }

    private Node leaf(int index, int type) {
        nextToken = index + 1;
        lastEnd = tokens.end(index);
        // A placeholder stays one, whatever it stands for.
        var kind = type == tokens.type(index) || tokens.type(index) == TokenTypes.PLACEHOLDER
                ? tokens.kind(index)
                : types.kind(type);
        return Node.token(source, types.name(type), kind, tokens.start(index), lastEnd);
    }

    /** Puts skipped tokens before the rules that have only just started, so that no name starts with them. */
    private void skipTo(int index) {
        List<SqlNode> skipped = new ArrayList<>();
        while (nextToken < index) {
            skipped.add(leaf(nextToken, tokens.type(nextToken)));
        }
        if (!skipped.isEmpty()) {
            int size = finished.size();
            finished.add(Node.rule(source, SqlRule.ERROR, SqlRule.ERROR.ruleName(), skipped, lastEnd, rules++));
            for (int rule = top - 3; rule > 0 && open[rule + 1] == size; rule -= 3) {
                open[rule + 1]++;
            }
        }
    }

    /** Makes one node of the current rule's children. */
    private void close() {
        int name = open[top - 3];
        int first = open[top - 2];
        if (automaton.isTail(name) && first > open[top - 5]) {
            do {
                first--;
            } while (first > open[top - 5] && finished.get(first).rule() == SqlRule.ERROR);
        }
        int count = finished.size() - first;
        SqlRule rule = automaton.vocabulary(name);
        if ((count == 0 && top > 3) || (count == 1 && NEED_TWO_CHILDREN.contains(rule))) {
            return;
        }
        String shown = rule == SqlRule.OTHER ? automaton.name(name) : rule.ruleName();
        if (count == 1) {
            finished.set(first, Node.rule(source, rule, shown, List.of(finished.get(first)), lastEnd, rules++));
            return;
        }
        List<SqlNode> children = finished.subList(first, finished.size());
        Node node = Node.rule(source, rule, shown, children, lastEnd, rules++);
        children.clear();
        finished.add(node);
    }
}
