package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.parse.Machine.Outcome;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of the {@link Machine} by learnt {@link Moves}. */
final class LearntRun {
    private static final int FIRST_PLACES = 12;
    private static final int MOST_MOVES_AT_ONCE = 128;
    private static final int[] NO_LOG = {};

    /** Why a stretch of moves ended. */
    private enum Halt {
        LONG,
        UNKNOWN_MOVE,
        HIGH_STACK,
        UNDECIDED,
        ACCEPTED
    }

    private final Machine machine;
    private final Parser parser;
    private final PredictionCache cache;
    private final int[] types;
    private final int maxNesting;
    private final Events.@Nullable Listener listener;
    /** What the listener is yet to be told. */
    private final int[] log;

    private int logged;
    private Moves moves;
    /** The places to return to. */
    private int[] open = new int[FIRST_PLACES];

    private int top;
    /** So many more moves may push before any call can be open too often: one move opens no call twice. */
    private int pushesLeft;

    private int from = MoveCache.START;
    private int at;
    /** The token that the next move goes by. It is further on after a peek. */
    private int ahead;

    private int lastMove;

    LearntRun(Machine machine, Parser parser, int[] types, int maxNesting, Events.@Nullable Listener listener) {
        this.machine = machine;
        this.parser = parser;
        this.types = types;
        this.maxNesting = maxNesting;
        this.listener = listener;
        cache = parser.cache();
        moves = cache.moves.moves();
        pushesLeft = maxNesting;
        log = listener == null ? NO_LOG : new int[Math.min(MOST_MOVES_AT_ONCE, types.length + 8)];
    }

    /** The index of the next token. */
    int at() {
        return at;
    }

    /** See {@link Machine#runLearnt}. */
    @Nullable
    Outcome finish() {
        while (true) {
            Halt halt = advance();
            if (listener != null) {
                listener.replay(moves.events, log, logged);
            }
            if (halt == Halt.ACCEPTED) {
                return Outcome.ACCEPTED;
            }
            Interrupts.check();
            if (halt == Halt.UNDECIDED) {
                int chosen = decide();
                if (chosen == Contest.OPEN || chosen == Contest.LOST) {
                    return chosen == Contest.OPEN ? null : Outcome.REFUSED;
                }
            } else if (halt == Halt.UNKNOWN_MOVE ? !learn() : halt == Halt.HIGH_STACK && !makeRoom()) {
                return null;
            }
        }
    }

    /**
     * Makes moves for as long as they are common ones. It repeats {@link Moves#find} and keeps its state in variables,
     * which makes it nearly twice as fast.
     */
    private Halt advance() {
        int[] records = moves.records;
        int[] index = moves.index;
        int size = moves.size;
        int[] tokens = types;
        int[] told = log;
        int source = from;
        int next = ahead;
        int count = 0;
        int most = told.length == 0 ? Interrupts.EVERY : told.length;
        Halt halt = Halt.LONG;
        run:
        while (count < most) {
            int key = tokens[next];
            int slot = source + key;
            int move = index[slot & (index.length - 1)];
            while (move >= size || records[move + Moves.FROM] != source || records[move + Moves.KEY] != key) {
                if (move == Moves.NONE || move >= size) {
                    halt = Halt.UNKNOWN_MOVE;
                    break run;
                }
                move = index[++slot & (index.length - 1)];
            }
            int kind = records[move + Moves.ACTION];
            if (kind > Moves.KIND_MASK) {
                if (!push(records, move, kind >>> Moves.KIND_BITS)) {
                    halt = Halt.HIGH_STACK;
                    break;
                }
                kind &= Moves.KIND_MASK;
            }
            source = records[move + Moves.NEXT];
            if (kind == Moves.PEEK) {
                next++;
                continue;
            }
            if (count < told.length) {
                told[count] = records[move + Moves.EVENTS];
            }
            count++;
            if (kind == Moves.TAKE) {
                next = ++at;
            } else if (kind == Moves.RETURN && top > 0) {
                source = open[--top];
                next = at;
            } else {
                lastMove = move;
                halt = kind == Moves.RETURN ? Halt.ACCEPTED : Halt.UNDECIDED;
                break;
            }
        }
        from = source;
        ahead = next;
        logged = count;
        return halt;
    }

    private boolean push(int[] records, int move, int count) {
        if (pushesLeft == 0 || top + count > open.length) {
            return false;
        }
        pushesLeft--;
        int pushed = move + Moves.PUSHED;
        int end = pushed + count;
        do {
            open[top++] = records[pushed++];
        } while (pushed != end);
        return true;
    }

    private boolean learn() {
        // One statement may fill the cache, and a cache that is dropped must not grow on.
        if (parser.cache() != cache) {
            return false;
        }
        moves = cache.moves.learn(from, types, at);
        return true;
    }

    /** False near the nesting limit. */
    private boolean makeRoom() {
        if (pushesLeft > 0) {
            open = Arrays.copyOf(open, 2 * open.length);
            return true;
        }
        pushesLeft = maxNesting - (top < maxNesting / 2 ? top : mostOpen());
        return pushesLeft > maxNesting / 4;
    }

    /** Jumps to the state that a long look-ahead chooses, and gives that; or what {@link Contest} has for none. */
    private int decide() {
        int action = moves.records[lastMove + Moves.ACTION];
        if ((action & Moves.KIND_MASK) == Moves.REFUSE) {
            return Contest.LOST;
        }
        int branch = lastMove + Moves.PUSHED + (action >>> Moves.KIND_BITS);
        int chosen = machine.predict(cache, moves.records[branch], moves.records[branch + 1], types, at, null);
        if (chosen != Contest.OPEN && chosen != Contest.LOST) {
            int jump = moves.find(from, chosen);
            if (jump == Moves.NONE) {
                moves = cache.moves.learnChoice(from, chosen);
                jump = moves.find(from, chosen);
            }
            from = moves.records[jump + Moves.NEXT];
            ahead = at;
        }
        return chosen;
    }

    /** How often the call is open that is open most often on the stack. */
    private int mostOpen() {
        int[] sorted = Arrays.copyOf(open, top);
        Arrays.sort(sorted);
        Map<Integer, Integer> calls = new HashMap<>();
        int most = 0;
        for (int first = 0, end = 0; first < top; first = end) {
            while (end < top && sorted[end] == sorted[first]) {
                end++;
            }
            Place place = cache.moves.place(sorted[first]);
            most = Math.max(most, calls.merge(place.state, end - first, Integer::sum));
            for (int call = 0; call < place.calls.length; call += 2) {
                most = Math.max(most, calls.merge(place.calls[call], end - first, Integer::sum));
            }
        }
        return most;
    }
}
