package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;

/**
 * What a {@link Trace} would be told during one move, as numbers, without what leaves no mark on a tree. Each event is
 * its kind and then its arguments.
 */
public final class Events {
    /** Then a count, and as many {@link #opening}s of rules that start, the outermost first. */
    public static final int ENTER = 0;
    /** Then the count of rules that end. */
    public static final int EXIT = 1;
    /** Then the name that the current rule takes. */
    public static final int LABEL = 2;
    /** Then the operator's name and its state. */
    public static final int OPERATOR = 3;
    /** Ends the list. */
    public static final int END = 4;

    /** Where the events start of a move that has none. */
    public static final int NONE = 0;

    private static final int COUNT_BITS = 7;
    private static final int MOST_IN_A_RUN = (1 << COUNT_BITS) - 1;

    /** Is told of the moves, some at a time. */
    public interface Listener {
        /**
         * @param events what it holds before the end of a move's events stays at its index in the arrays that are given
         *     later
         * @param moves for each, twice the index at which its events start, plus one if it then takes the next token
         */
        void replay(int[] events, int[] moves, int count);
    }

    private final Automaton automaton;
    private int[] events = new int[32];
    private int size;
    /** Where the last event starts, if one that follows may be merged with it. */
    private int last = -1;

    Events(Automaton automaton) {
        this.automaton = automaton;
    }

    /**
     * One of a run of rules that start together, as one number.
     *
     * @param outer how many rules of the run stand around it
     * @param passing how many rules of the run, from this one outwards, {@link Automaton#passesOn pass a node on}
     */
    public static int opening(int name, int outer, int passing) {
        return (name << COUNT_BITS | outer) << COUNT_BITS | passing;
    }

    public static int name(int opening) {
        return opening >>> (2 * COUNT_BITS);
    }

    public static int outer(int opening) {
        return opening >>> COUNT_BITS & MOST_IN_A_RUN;
    }

    public static int passing(int opening) {
        return opening & MOST_IN_A_RUN;
    }

    void enter(int rule) {
        if (!lastIs(ENTER) || events[last + 1] == MOST_IN_A_RUN) {
            start(ENTER, 0);
        }
        int outer = events[last + 1]++;
        int passing = automaton.passesOn(rule) ? 1 + (outer == 0 ? 0 : passing(events[size - 1])) : 0;
        add(opening(rule, outer, passing));
    }

    void label(int name) {
        if (automaton.isMark(name)) {
            return;
        }
        if (lastIs(ENTER)) {
            size--;
            events[last + 1]--;
            enter(name);
        } else {
            start(LABEL, name);
        }
    }

    void operator(int name, int state) {
        start(OPERATOR, name);
        add(state);
    }

    void exit() {
        if (lastIs(ENTER) && !automaton.isTail(name(events[size - 1]))) {
            // A rule that takes nothing has no node.
            size--;
            if (--events[last + 1] == 0) {
                size = last;
                last = -1;
            }
        } else if (lastIs(EXIT)) {
            events[last + 1]++;
        } else {
            start(EXIT, 1);
        }
    }

    int[] toArray() {
        if (size > 0) {
            add(END);
        }
        return Arrays.copyOf(events, size);
    }

    private boolean lastIs(int kind) {
        return last >= 0 && events[last] == kind;
    }

    private void start(int kind, int argument) {
        last = size;
        add(kind);
        add(argument);
    }

    private void add(int number) {
        if (size == events.length) {
            events = Arrays.copyOf(events, 2 * size);
        }
        events[size++] = number;
    }
}
