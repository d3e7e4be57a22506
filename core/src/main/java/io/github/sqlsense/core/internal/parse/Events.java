package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;

/**
 * What a {@link Trace} would be told during one {@link Move}, as numbers, without what leaves no mark on a tree. Each
 * event is its kind and then its arguments.
 */
public final class Events {
    /** Then a count, and as many names of rules that start. */
    public static final int ENTER = 0;

    /** Then the count of rules that end. */
    public static final int EXIT = 1;

    /** Then the name that the current rule takes. */
    public static final int LABEL = 2;

    /** Then the operator's name and its state. */
    public static final int OPERATOR = 3;

    /** Is told the events of each move, and each token taken. */
    public interface Listener {
        void replay(int[] events);

        void token(int index);
    }

    static final int[] NONE = {};

    private final Automaton automaton;
    private int[] events = new int[32];
    private int size;
    /** Where the last event starts, if one that follows may be merged with it. */
    private int last = -1;

    Events(Automaton automaton) {
        this.automaton = automaton;
    }

    void enter(int rule) {
        if (!lastIs(ENTER)) {
            start(ENTER, 0);
        }
        events[last + 1]++;
        add(rule);
    }

    void label(int name) {
        if (automaton.isMark(name)) {
            return;
        }
        if (lastIs(ENTER)) {
            events[size - 1] = name;
        } else {
            start(LABEL, name);
        }
    }

    void operator(int name, int state) {
        start(OPERATOR, name);
        add(state);
    }

    void exit() {
        if (lastIs(ENTER) && !automaton.isTail(events[size - 1])) {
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
        return size == 0 ? NONE : Arrays.copyOf(events, size);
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
