package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The shortest way from each state to the end of its rule, by which an unfinished statement can be closed. */
public final class Shortcuts {
    private static final int FAR = 1 << 24;
    // A made-up name claims less than a made-up keyword or value does.
    private static final int NAME_COST = 2;
    private static final int TOKEN_COST = 3;

    private final Automaton automaton;
    private final int[] cost;

    public Shortcuts(Language language) {
        automaton = language.automaton();
        cost = new int[automaton.stateCount()];
        Arrays.fill(cost, FAR);
        boolean shrank = true;
        while (shrank) {
            shrank = false;
            for (int state = cost.length - 1; state >= 0; state--) {
                int now = costOf(state);
                if (now < cost[state]) {
                    cost[state] = now;
                    shrank = true;
                }
            }
        }
    }

    private int costOf(int state) {
        return switch (automaton.op(state)) {
            case Automaton.RETURN -> 0;
            case Automaton.BRANCH -> cost[cheapestAlternative(state)];
            case Automaton.CALL -> cost[automaton.argument(state)] + cost[automaton.next(state)];
            case Automaton.LABEL, Automaton.OPERATOR -> cost[automaton.next(state)];
            default ->
                cost[automaton.next(state)] + (automaton.canSee(state, TokenTypes.WORD) ? NAME_COST : TOKEN_COST);
        };
    }

    private int cheapestAlternative(int branch) {
        int best = automaton.alternative(branch, 0);
        for (int index = 1; index < automaton.alternativeCount(branch); index++) {
            int other = automaton.alternative(branch, index);
            best = cost[other] < cost[best] ? other : best;
        }
        return best;
    }

    /** A short run of token types after which the script may end. */
    public List<Integer> closing(Walk walk) {
        ParsePaths paths = walk.paths();
        Map<Frame, Long> below = costsBelow(paths);
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int path = 0; path < paths.size(); path++) {
            long total = cost[paths.state(path)] + below.getOrDefault(paths.frame(path), 0L);
            if (total < least) {
                least = total;
                best = path;
            }
        }
        Deque<Integer> states = new ArrayDeque<>();
        if (!paths.isEmpty()) {
            states.add(paths.state(best));
            Frame frame = paths.frame(best);
            while (frame.callerCount() > 0) {
                int caller = cheapestCaller(frame, below);
                states.add(frame.returnState(caller));
                frame = frame.caller(caller);
            }
        }
        return follow(states);
    }

    /**
     * What closing costs once each frame has ended. Callers differ: after FROM, one name may be a table or need a
     * bracket.
     */
    private Map<Frame, Long> costsBelow(ParsePaths paths) {
        Map<Frame, Long> below = new HashMap<>();
        Deque<Frame> todo = new ArrayDeque<>();
        for (int path = 0; path < paths.size(); path++) {
            todo.push(paths.frame(path));
        }
        while (!todo.isEmpty()) {
            Frame frame = todo.element();
            int waiting = todo.size();
            for (int caller = 0; caller < frame.callerCount(); caller++) {
                if (!below.containsKey(frame.caller(caller))) {
                    todo.push(frame.caller(caller));
                }
            }
            if (todo.size() == waiting) {
                below.put(
                        todo.pop(), frame.callerCount() == 0 ? 0 : costVia(frame, cheapestCaller(frame, below), below));
            }
        }
        return below;
    }

    private int cheapestCaller(Frame frame, Map<Frame, Long> below) {
        int best = 0;
        for (int caller = 1; caller < frame.callerCount(); caller++) {
            best = costVia(frame, caller, below) < costVia(frame, best, below) ? caller : best;
        }
        return best;
    }

    private long costVia(Frame frame, int caller, Map<Frame, Long> below) {
        return cost[frame.returnState(caller)] + below.getOrDefault(frame.caller(caller), 0L);
    }

    private List<Integer> follow(Deque<Integer> todo) {
        List<Integer> types = new ArrayList<>();
        while (!todo.isEmpty()) {
            int state = todo.pop();
            int op = automaton.op(state);
            if (op == Automaton.BRANCH) {
                todo.push(cheapestAlternative(state));
            } else if (op != Automaton.RETURN) {
                todo.push(automaton.next(state));
            }
            if (op == Automaton.CALL) {
                todo.push(automaton.argument(state));
            } else if (op <= Automaton.MATCH_SET && !automaton.canSee(state, TokenTypes.END)) {
                types.add(automaton.visible(state).nextSetBit(0));
            }
        }
        return types;
    }
}
