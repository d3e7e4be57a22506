package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs an automaton over tokens, on a stack of its own. One machine serves one thread, for any number of statements.
 */
public final class Machine {
    /** How a run ended. */
    public enum Outcome {
        ACCEPTED,
        REFUSED,
        TOO_DEEP
    }

    private static final int FIRST_STACK = 128;

    private static final int STACK_STEP = 256;
    private static final int SHORT_RUN = 4;
    private static final int NO_BARRIER = -1;
    private static final int FREE_LOOK_AHEAD = 16;
    private static final long PATIENCE = 20_000;
    private static final long EXACT_PATIENCE = 2_000_000;
    private static final Frame[] NO_FRAMES = {};

    private final Parser parser;
    private final Automaton automaton;
    private final int maxNesting;
    /** For each open call, the state to return to and the caller's precedence. */
    private int[] stack = {};
    /** The stack as frames, for exact prediction. */
    private Frame[] frames = NO_FRAMES;

    private int stoppedAt;
    /** How many more tokens of long, uncached look-ahead this run may read. */
    private long patience;
    /** The end of the last run of opening brackets that prediction met. */
    private int bracketsEnd;

    Machine(Parser parser, int maxNesting) {
        this.parser = parser;
        this.automaton = parser.automaton();
        this.maxNesting = maxNesting;
    }

    /** The index of the token at which the last run stopped. For a refusal it is no later than the true error. */
    public int stoppedAt() {
        return stoppedAt;
    }

    /**
     * Parses token types that end with type 0 by learnt moves, about one for each token. It answers as {@link #run}
     * does with SLL prediction, or null where only that can: near the nesting limit, or at a look-ahead that is long
     * and new.
     */
    public @Nullable Outcome runLearnt(int[] types, Events.@Nullable Listener listener) {
        bracketsEnd = 0;
        LearntRun run = new LearntRun(this, parser, types, maxNesting, listener);
        Outcome outcome = run.finish();
        stoppedAt = run.at();
        return outcome;
    }

    /**
     * Parses, one state at a time, token types that end with type 0.
     *
     * @param exact whether to predict with the whole stack (LL), which is slow, or without it (SLL), which may refuse
     *     valid SQL
     */
    public Outcome run(int[] types, boolean exact, @Nullable Trace trace) {
        int[] code = automaton.code;

        PredictionCache cache = parser.cache();
        char[][] rows = exact ? new char[automaton.slots][] : cache.rows;

        stack = stack.length == 0 ? new int[FIRST_STACK] : stack;
        int[] calls = stack;
        int room = FIRST_STACK;
        int top = 0;
        int framed = 0;
        int at = 0;
        int type = types[0];
        int precedence = 0;
        int state = automaton.start();
        bracketsEnd = 0;
        patience = exact ? EXACT_PATIENCE : PATIENCE;
        if (trace != null) {
            trace.enter(automaton.ruleOf(state));
        }
        while (true) {
            int op = code[4 * state];
            int argument = code[4 * state + 1];
            if (op == Automaton.BRANCH) {
                int slot = automaton.slot(state, precedence);
                char[] row = rows[slot];
                int known = row == null ? 0 : row[type];
                if (known > PredictionCache.LOOK_FURTHER) {
                    state = known - 2;
                    continue;
                }
                int chosen = exact ? Contest.OPEN : predict(cache, state, slot, types, at, trace);
                if (known == 0 && !exact) {
                    cache = parser.cache();
                    rows = cache.rows;
                }
                if (chosen == Contest.OPEN) {
                    chosen = decide(state, frame(framed, top, precedence), types, at, trace);
                    framed = top;
                    if (exact && patience < 0) {
                        return stop(at, Outcome.TOO_DEEP);
                    }
                }
                state = chosen;
                if (state == Contest.LOST) {
                    return stop(at, Outcome.REFUSED);
                }
            } else if (op == Automaton.CALL) {
                if (top == room) {
                    if (isTooDeep(top)) {
                        return stop(at, Outcome.TOO_DEEP);
                    }
                    room += Math.max(STACK_STEP, room / 8 * 2);
                    if (room > calls.length) {
                        calls = Arrays.copyOf(calls, 2 * room);
                        stack = calls;
                    }
                }
                calls[top] = code[4 * state + 3];
                calls[top + 1] = precedence;
                top += 2;
                precedence = code[4 * state + 2];
                state = argument;
                if (trace != null) {
                    trace.enter(automaton.ruleOf(state));
                }
            } else if (op == Automaton.RETURN) {
                if (trace != null) {
                    trace.exit();
                }
                if (top == 0) {
                    return stop(at, Outcome.ACCEPTED);
                }
                top -= 2;
                framed = Math.min(framed, top);
                state = calls[top];
                precedence = calls[top + 1];
            } else if (op <= Automaton.MATCH_SET) {
                if (!automaton.takes(state, type)) {
                    return stop(at, Outcome.REFUSED);
                }
                if (type != 0) {
                    if (trace != null) {
                        trace.token(at);
                    }
                    type = types[++at];
                    if ((at & Interrupts.EVERY) == 0) {
                        Interrupts.check();
                    }
                }
                state = code[4 * state + 3];
            } else if (op == Automaton.OPERATOR && code[4 * state + 2] < precedence) {
                return stop(at, Outcome.REFUSED);
            } else {
                if (trace != null && op == Automaton.LABEL) {
                    trace.label(argument);
                } else if (trace != null) {
                    trace.operator(argument, state);
                }
                state = code[4 * state + 3];
            }
        }
    }

    /**
     * In {@code ((((a} each bracket is decided by the {@code a}. So that each need not read all the others, a long run
     * is taken for a short one, unless the decision needs to see a bracket close.
     */
    int predict(PredictionCache cache, int branch, int slot, int[] types, int at, @Nullable Trace trace) {
        if (types[at] == TokenTypes.OPEN) {
            bracketsEnd = Math.max(bracketsEnd, at);
            while (types[bracketsEnd] == TokenTypes.OPEN) {
                bracketsEnd++;
            }
            if (bracketsEnd - at > SHORT_RUN) {
                int chosen = cache.predict(branch, slot, types, bracketsEnd - SHORT_RUN, TokenTypes.CLOSE, trace);
                if (chosen != Contest.OPEN) {
                    return chosen;
                }
            }
        }
        return cache.predict(branch, slot, types, at, NO_BARRIER, trace);
    }

    /**
     * Decides a branch with the whole stack known; nothing is cached. Nested branches may each read all that lies
     * inside them, so once patience is spent the first alternative is guessed: a wrong guess ends in a refusal, which
     * the linear walk then checks.
     */
    private int decide(int branch, Frame frame, int[] types, int at, @Nullable Trace trace) {
        Contest contest = Contest.start(automaton, branch, frame);
        int ahead = at;
        do {
            Interrupts.check();
            contest = contest.take(automaton, types[ahead], ahead);
            ahead++;
        } while (contest.winner() == Contest.OPEN && (ahead - at < FREE_LOOK_AHEAD || --patience >= 0));
        int winner = contest.winner() == Contest.OPEN ? contest.targets.get(0) : contest.winner();
        if (trace != null) {
            trace.decided(branch, at, ahead - at, winner);
        }
        return winner;
    }

    private Outcome stop(int at, Outcome outcome) {
        stoppedAt = at;
        return outcome;
    }

    /** The frame of the current call. Those of the calls below {@code framed} are still right. */
    private Frame frame(int framed, int top, int precedence) {
        if (frames.length <= top / 2) {
            frames = Arrays.copyOf(frames, top + 1);
            frames[0] = Frame.ROOT;
        }
        for (int call = framed; call < top; call += 2) {
            Frame frame = new Frame(-1, call + 2 == top ? precedence : stack[call + 3], -1, false);
            frame.addCaller(stack[call], frames[call / 2]);
            frames[call / 2 + 1] = frame;
        }
        return frames[top / 2];
    }

    /** Whether one place of the grammar is open more often than the limit allows. */
    private boolean isTooDeep(int top) {
        if (top / 2 <= maxNesting) {
            return false;
        }
        // A statement is itself a level or two of the rules that brackets repeat.
        long most = maxNesting + 2L;
        int[] returns = new int[automaton.stateCount()];
        Map<List<Integer>, Integer> places = new HashMap<>();
        boolean suspect = false;
        for (int call = 0; call < top; call += 2) {
            suspect |= ++returns[stack[call]] > most;
        }
        for (int call = 0; suspect && call + 2 < top; call += 2) {
            // Calls that return to one state are told apart by the rule called and its precedence.
            List<Integer> place = List.of(stack[call], automaton.ruleOf(stack[call + 2]), stack[call + 3]);
            if (returns[stack[call]] > most && places.merge(place, 1, Integer::sum) > most) {
                return true;
            }
        }
        return false;
    }
}
