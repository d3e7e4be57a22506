package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.parse.Events;
import io.github.sqlsense.core.internal.parse.Trace;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the tree of one run of the machine. */
public final class TreeBuilder implements Trace, Events.Listener {
    private static final int NO_OPERATOR = -1;

    private final Source source;
    private final Automaton automaton;
    private final NodeLabels labels;
    private final Tokens tokens;
    private final TokenTypes types;
    private final @Nullable Mending mending;
    /** The finished children of all open rules, outermost first. */
    private Node[] finished = new Node[32];

    private int size;
    /** For each open rule: its name, where its children start, and the operator that it took last. */
    private int[] open = new int[144];

    private int top;
    private int rules;
    private int nextToken;
    private int lastEnd;

    /** {@code mending} holds the tokens that the machine is given in place of the statement's own, if it is broken. */
    public TreeBuilder(Source source, Language language, Tokens tokens, @Nullable Mending mending) {
        this.source = source;
        this.automaton = language.automaton();
        this.labels = language.nodeLabels();
        this.types = language.types();
        this.tokens = tokens;
        this.mending = mending;
        lastEnd = tokens.count() == 0 ? 0 : tokens.start(0);
    }

    /** This builder inside the first rule, where learnt moves start. */
    public TreeBuilder started() {
        enter(automaton.ruleOf(automaton.start()));
        return this;
    }

    /** The program node, after a run that accepted. */
    public SqlNode tree() {
        return finished[0];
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
    public void replay(int[] events) {
        for (int at = 0; at < events.length; at += 2) {
            int argument = events[at + 1];
            switch (events[at]) {
                case Events.ENTER -> {
                    enter(events, at + 2, argument);
                    at += argument;
                }
                case Events.EXIT -> exit(argument);
                case Events.LABEL -> open[top - 3] = argument;
                default -> operator(argument, events[at++ + 2]);
            }
        }
    }

    @Override
    public void enter(int rule) {
        enter(new int[] {rule}, 0, 1);
    }

    private void enter(int[] names, int from, int count) {
        if (top + 3 * count > open.length) {
            open = Arrays.copyOf(open, 2 * (top + 3 * count));
        }
        int[] stack = open;
        int at = top;
        for (int index = from; index < from + count; index++, at += 3) {
            stack[at] = names[index];
            stack[at + 1] = size;
            stack[at + 2] = NO_OPERATOR;
        }
        top = at;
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
            close(top);
            open[top - 3] = name;
            open[top - 1] = state;
        }
    }

    @Override
    public void token(int index) {
        int own = mending == null ? index : mending.origin(index);
        if (mending != null && own < 0) {
            int type = mending.type(index);
            add(Node.token(source, types.name(type), types.kind(type), lastEnd, lastEnd));
            return;
        }
        if (own > nextToken) {
            skipTo(own);
        }
        add(leaf(own, mending == null ? tokens.type(own) : mending.type(index)));
    }

    @Override
    public void exit() {
        exit(1);
    }

    private void exit(int count) {
        int[] stack = open;
        int last = top - 3 * count;
        for (int at = top; at > last; at -= 3) {
            // Most rules hold one node, and are nothing but that node.
            if (stack[at - 2] != size - 1 || !labels.passesOn(stack[at - 3])) {
                if (at == 3) {
                    top = at;
                    skipTo(tokens.count());
                }
                close(at);
            }
        }
        top = last;
    }

    private void add(Node node) {
        if (size == finished.length) {
            finished = Arrays.copyOf(finished, 2 * size);
        }
        finished[size++] = node;
    }

    private Node leaf(int index, int type) {
        nextToken = index + 1;
        lastEnd = tokens.end(index);
        // A placeholder stays one, whatever it stands for.
        var kind = mending == null || type == tokens.type(index) || tokens.type(index) == TokenTypes.PLACEHOLDER
                ? tokens.kind(index)
                : types.kind(type);
        return Node.token(source, types.name(type), kind, tokens.start(index), lastEnd);
    }

    /** Puts skipped tokens before the rules that have only just started, so that no name starts with them. */
    private void skipTo(int index) {
        if (nextToken >= index) {
            return;
        }
        List<SqlNode> skipped = new ArrayList<>();
        while (nextToken < index) {
            skipped.add(leaf(nextToken, tokens.type(nextToken)));
        }
        for (int rule = top - 3; rule > 0 && open[rule + 1] == size; rule -= 3) {
            open[rule + 1]++;
        }
        add(Node.rule(source, SqlRule.ERROR, SqlRule.ERROR.ruleName(), skipped, lastEnd, rules++));
    }

    /** Makes one node of the children of the rule that is open below an index. */
    private void close(int at) {
        int name = open[at - 3];
        int first = open[at - 2];
        if (automaton.isTail(name) && first > open[at - 5]) {
            do {
                first--;
            } while (first > open[at - 5] && finished[first].rule() == SqlRule.ERROR);
        }
        int count = size - first;
        if ((count == 0 && at > 3) || (count == 1 && labels.needsTwoChildren(name))) {
            return;
        }
        Node[] children = new Node[count];
        for (int index = 0; index < count; index++) {
            children[index] = finished[first + index];
        }
        size = first;
        add(Node.rule(source, automaton.vocabulary(name), labels.shown(name), children, lastEnd, rules++));
    }
}
