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
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the tree of one run of the machine. */
public final class TreeBuilder implements Trace, Events.Listener {
    private static final int NO_OPERATOR = -1;

    // The fields of a run.
    /** The {@link Events#opening} of its innermost rule. */
    private static final int OPENING = 0;
    /** Where its openings start among the events. */
    private static final int OPENINGS = 1;
    /** Where the children of its rules start. */
    private static final int FIRST_CHILD = 2;
    /** The operator that its innermost rule took last. */
    private static final int OPERATOR = 3;

    private static final int RUN = 4;

    private final Source source;
    private final Automaton automaton;
    private final NodeLabels.Label[] labels;
    private final Tokens tokens;
    private final int[] tokenTypes;
    private final TokenTypes types;
    private final @Nullable Mending mending;
    /** The finished children of all open rules, outermost first. */
    private Node[] finished = new Node[16];

    private int size;
    /** The runs of open rules. The rules of a run have started at one token, and mostly end at one. */
    private int[] runs = new int[12 * RUN];
    /** Where the latest run starts. */
    private int top = -RUN;
    /** Holds the openings of each run. */
    private int[] events = {};

    private int nextToken;
    private int lastEnd;

    /** {@code mending} holds the tokens that the machine is given in place of the statement's own, if it is broken. */
    public TreeBuilder(Source source, Language language, Tokens tokens, @Nullable Mending mending) {
        this.source = source;
        this.automaton = language.automaton();
        this.labels = language.nodeLabels().labels;
        this.types = language.types();
        this.tokens = tokens;
        tokenTypes = tokens.types();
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
            node = Node.rule(source, rule, rule.ruleName(), List.of(node), lastEnd);
        }
        List<SqlNode> children = tokens.count() > 1 ? List.of(node, leaf(1)) : List.of(node);
        return Node.rule(source, SqlRule.PROGRAM, SqlRule.PROGRAM.ruleName(), children, lastEnd);
    }

    @Override
    public void replay(int[] all, int[] moves, int count) {
        events = all;
        for (int index = 0; index < count; index++) {
            if (moves[index] >>> 1 != Events.NONE) {
                replay(all, moves[index] >>> 1);
            }
            if ((moves[index] & 1) != 0) {
                add(leaf(nextToken));
            }
        }
    }

    private void replay(int[] all, int start) {
        int at = start;
        while (all[at] != Events.END) {
            int kind = all[at];
            int argument = all[at + 1];
            at += 2;
            if (kind == Events.EXIT) {
                exit(argument);
            } else if (kind == Events.ENTER) {
                open(all[at + argument - 1], at);
                at += argument;
            } else if (kind == Events.LABEL) {
                rename(argument);
            } else {
                operator(argument, all[at++]);
            }
        }
    }

    @Override
    public void enter(int rule) {
        open(Events.opening(rule, 0, 0), 0);
    }

    private void open(int opening, int openings) {
        top += RUN;
        if (top == runs.length) {
            runs = Arrays.copyOf(runs, 2 * top);
        }
        runs[top + OPENING] = opening;
        runs[top + OPENINGS] = openings;
        runs[top + FIRST_CHILD] = size;
        runs[top + OPERATOR] = NO_OPERATOR;
    }

    private void rename(int name) {
        runs[top + OPENING] = Events.opening(name, Events.outer(runs[top + OPENING]), 0);
    }

    @Override
    public void label(int name) {
        if (!automaton.isMark(name)) {
            rename(name);
        }
    }

    @Override
    public void operator(int name, int state) {
        // A run of one operator stays flat, so that 10,000 ORs are not a tree 10,000 deep.
        if (runs[top + OPERATOR] != state) {
            close();
            rename(name);
            runs[top + OPERATOR] = state;
        }
    }

    @Override
    public void token(int index) {
        if (mending == null) {
            add(leaf(index));
            return;
        }
        int own = mending.origin(index);
        if (own < 0) {
            int type = mending.type(index);
            add(Node.token(source, types.name(type), types.kind(type), lastEnd, lastEnd));
            return;
        }
        if (own > nextToken) {
            skipTo(own);
        }
        int type = mending.type(index);
        // A placeholder stays one, whatever it stands for.
        boolean same = type == tokens.type(own) || tokens.type(own) == TokenTypes.PLACEHOLDER;
        add(leaf(own, type, same ? tokens.kind(own) : types.kind(type)));
    }

    @Override
    public void exit() {
        exit(1);
    }

    private void exit(int count) {
        int left = count;
        while (left > 0) {
            int opening = runs[top + OPENING];
            int ended = runs[top + FIRST_CHILD] == size - 1 && top > 0 ? wrap(opening, left) : 0;
            if (ended == 0) {
                if (top == 0) {
                    skipTo(tokens.count());
                }
                close();
                ended = 1;
            }
            left -= ended;
            int innermost = Events.outer(opening) - ended;
            if (innermost < 0) {
                top -= RUN;
            } else {
                runs[top + OPENING] = events[runs[top + OPENINGS] + innermost];
                runs[top + OPERATOR] = NO_OPERATOR;
            }
        }
    }

    /**
     * Ends up to so many rules of a run that holds one node, and tells how many. Most rules are such, and most of them
     * are nothing but that node.
     */
    private int wrap(int innermost, int most) {
        int limit = Math.min(most, Events.outer(innermost) + 1);
        int ended = Events.passing(innermost);
        if (ended >= limit) {
            return limit;
        }
        int[] openings = events;
        int last = runs[top + OPENINGS] + Events.outer(innermost);
        int opening = ended == 0 ? innermost : openings[last - ended];
        Node node = finished[size - 1];
        while (true) {
            NodeLabels.Label label = labels[Events.name(opening)];
            if (label.isTail()) {
                break;
            } else if (!label.needsTwoChildren()) {
                node = Node.around(node, label.vocabulary(), label.name(), source);
            }
            if (++ended < limit) {
                ended += Events.passing(openings[last - ended]);
            }
            if (ended >= limit) {
                break;
            }
            opening = openings[last - ended];
        }
        finished[size - 1] = node;
        return Math.min(ended, limit);
    }

    private void add(Node node) {
        if (size == finished.length) {
            finished = Arrays.copyOf(finished, 2 * size);
        }
        finished[size++] = node;
    }

    private Node leaf(int index) {
        return leaf(index, tokenTypes[index], tokens.kind(index));
    }

    private Node leaf(int index, int type, TokenKind kind) {
        nextToken = index + 1;
        lastEnd = tokens.end(index);
        return Node.token(source, types.name(type), kind, tokens.start(index), lastEnd);
    }

    /** Puts skipped tokens before the rules that have only just started, so that no name starts with them. */
    private void skipTo(int index) {
        if (nextToken >= index) {
            return;
        }
        List<SqlNode> skipped = new ArrayList<>();
        while (nextToken < index) {
            skipped.add(leaf(nextToken));
        }
        for (int run = top; run > 0 && runs[run + FIRST_CHILD] == size; run -= RUN) {
            runs[run + FIRST_CHILD]++;
        }
        add(Node.rule(source, SqlRule.ERROR, SqlRule.ERROR.ruleName(), skipped, lastEnd));
    }

    /** Makes one node of the children of the innermost rule. */
    private void close() {
        int opening = runs[top + OPENING];
        NodeLabels.Label label = labels[Events.name(opening)];
        int first = runs[top + FIRST_CHILD];
        if (label.isTail() && Events.outer(opening) == 0) {
            int floor = runs[top - RUN + FIRST_CHILD];
            first = Math.max(floor, first - 1);
            while (first > floor && finished[first].rule() == SqlRule.ERROR) {
                first--;
            }
        }
        int count = size - first;
        if ((count == 0 && top > 0) || (count == 1 && label.needsTwoChildren())) {
            return;
        }
        Node node = Node.rule(source, label.vocabulary(), label.name(), finished, first, size, lastEnd);
        size = first;
        add(node);
    }
}
