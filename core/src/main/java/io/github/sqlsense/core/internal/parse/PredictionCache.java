package io.github.sqlsense.core.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * SLL prediction, and the look-ahead automata that it learns. Reading takes no lock: a thread that misses another's
 * write finds a zero or a null and asks again under the lock.
 */
final class PredictionCache {
    /**
     * In {@link #rows}: one token does not decide, or none of the alternatives fits. Other values are a state plus two.
     */
    static final int LOOK_FURTHER = 1;

    private static final int PAGE = 16;
    /** A look-ahead that is new for this many tokens is unlikely to recur, and is not learnt to its end. */
    private static final int MOST_LEARNT_AT_ONCE = 64;

    /** For each slot, the verdict by the next token alone. */
    final char[] @Nullable [] rows;

    final MoveCache moves;

    private final Automaton automaton;
    private final @Nullable Node[] starts;
    private final @Nullable Node[] verdicts;
    private final Map<Key, Node> nodes = new HashMap<>();
    private final Map<Key, Frame> frames = new HashMap<>();

    private volatile long bytes;

    /** A state of look-ahead. Its edges are in pages, because few of the token types ever come at one state. */
    private static final class Node {
        final Contest contest;
        final int winner;
        final @Nullable Node[] @Nullable [] pages;

        Node(Contest contest, int types) {
            this.contest = contest;
            winner = contest.winner();
            pages = new Node[winner == Contest.OPEN ? types / PAGE + 1 : 0][];
        }
    }

    private static final class Key {
        final long[] parts;

        Key(long[] parts) {
            this.parts = parts;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(parts, key.parts);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(parts);
        }
    }

    PredictionCache(Automaton automaton) {
        this.automaton = automaton;
        rows = new char[automaton.slots][];
        moves = new MoveCache(automaton, this);
        starts = new Node[automaton.slots];
        verdicts = new Node[automaton.stateCount() + 1];
    }

    /** About how much memory the cache holds. */
    long bytes() {
        return bytes + moves.bytes();
    }

    /**
     * The first state of the alternative to take at a token; {@link Contest#LOST}; or {@link Contest#OPEN} if it gave
     * up, which it also does at a token of the type {@code barrier}.
     */
    int predict(int branch, int slot, int[] types, int at, int barrier, @Nullable Trace trace) {
        Node node = starts[slot];
        if (node == null) {
            node = start(branch, slot);
        }
        int ahead = at;
        int learnt = 0;
        while (node.winner == Contest.OPEN) {
            int type = types[ahead++];
            Node[] page = node.pages[type / PAGE];
            Node next = page == null ? null : page[type % PAGE];
            if (type == barrier || (next == null && learnt++ == MOST_LEARNT_AT_ONCE)) {
                return Contest.OPEN;
            }
            node = next != null ? next : learn(node, type, ahead - at == 1 ? slot : -1);
        }
        if (trace != null) {
            trace.decided(branch, at, ahead - at, node.winner);
        }
        return node.winner;
    }

    /** As {@link #predict}, but it gives up after some tokens. The high half of the answer is how many it read. */
    long predictWithin(int branch, int slot, int[] types, int at, int most) {
        Node node = starts[slot];
        node = node != null ? node : start(branch, slot);
        int read = 0;
        while (node.winner == Contest.OPEN && read < most) {
            int type = types[at + read++];
            Node[] page = node.pages[type / PAGE];
            Node next = page == null ? null : page[type % PAGE];
            node = next != null ? next : learn(node, type, read == 1 ? slot : -1);
        }
        return (long) read << Integer.SIZE | Integer.toUnsignedLong(node.winner);
    }

    private synchronized Node start(int branch, int slot) {
        Node node = starts[slot];
        if (node == null) {
            int precedence = slot - automaton.argument(branch);
            Frame frame = precedence == 0 ? Frame.ANY : new Frame(-1, precedence, -1, true);
            node = create(Contest.start(automaton, branch, frame));
            rows[slot] = new char[automaton.tokenNames().size()];
            bytes += 2L * automaton.tokenNames().size();
            starts[slot] = node;
        }
        return node;
    }

    private Node learn(Node from, int type, int slot) {
        // Shared frames have no position, so that the step can tell its own from them.
        Contest contest = from.contest.take(automaton, type, 0);
        synchronized (this) {
            Node node = contest.winner() == Contest.OPEN ? share(contest) : verdict(contest);
            Node[] page = from.pages[type / PAGE];
            if (page == null) {
                page = new Node[PAGE];
                from.pages[type / PAGE] = page;
                bytes += 16 + 4 * PAGE;
            }
            page[type % PAGE] = node;
            char[] row = slot < 0 ? null : rows[slot];
            if (row != null) {
                boolean fits = node.winner >= 0 && node.winner + 2 <= Character.MAX_VALUE;
                row[type] = (char) (fits ? node.winner + 2 : LOOK_FURTHER);
            }
            return node;
        }
    }

    private Node verdict(Contest contest) {
        Node node = verdicts[contest.winner() + 1];
        if (node == null) {
            contest.paths.clear();
            node = create(contest);
            verdicts[node.winner + 1] = node;
        }
        return node;
    }

    /** The one node for all contests that are alike. */
    private synchronized Node share(Contest contest) {
        List<long[]> rowsOfKey = new ArrayList<>();
        int length = 0;
        for (int index = 0; index < contest.targets.size(); index++) {
            ParsePaths own = contest.paths.get(index);
            ParsePaths shared = new ParsePaths();
            for (int path = 0; path < own.size(); path++) {
                shared.add(own.state(path), share(own.frame(path)));
            }
            contest.paths.set(index, shared);
            long[] parts = new long[shared.size() + 1];
            for (int path = 0; path < shared.size(); path++) {
                parts[path] = pair(shared.state(path), shared.frame(path));
            }
            parts[shared.size()] = -1L - contest.targets.get(index);
            Arrays.sort(parts);
            rowsOfKey.add(parts);
            length += parts.length;
        }
        Key key = new Key(new long[length]);
        for (long[] parts : rowsOfKey) {
            length -= parts.length;
            System.arraycopy(parts, 0, key.parts, length, parts.length);
        }
        Node node = nodes.get(key);
        if (node == null) {
            node = create(contest);
            nodes.put(key, node);
            bytes += 80 + 32L * key.parts.length;
        }
        return node;
    }

    private synchronized Frame share(Frame frame) {
        if (frame.anyCaller) {
            return Frame.ANY;
        }
        Frame shared = frame.position() < 0 ? frame : frame.shared;
        if (shared != null) {
            return shared;
        }
        Frame copy = new Frame(frame.rule(), frame.precedence, -1, false);
        long[] parts = new long[frame.callerCount() + 1];
        for (int index = 0; index < frame.callerCount(); index++) {
            Frame caller = share(frame.caller(index));
            copy.addCaller(frame.returnState(index), caller);
            parts[index] = pair(frame.returnState(index), caller);
        }
        parts[frame.callerCount()] = -1L - ((long) frame.rule() << Integer.SIZE | frame.precedence);
        Arrays.sort(parts);
        shared = frames.putIfAbsent(new Key(parts), copy);
        if (shared == null) {
            shared = copy;
            copy.number = frames.size();
            bytes += 170 + 24L * parts.length;
        }
        frame.shared = shared;
        return shared;
    }

    private static long pair(int state, Frame shared) {
        return (long) state << Integer.SIZE | shared.number;
    }

    private synchronized Node create(Contest contest) {
        Node node = new Node(contest, automaton.tokenNames().size());
        bytes += 180 + 4L * node.pages.length + 120L * contest.paths.size();
        return node;
    }
}
