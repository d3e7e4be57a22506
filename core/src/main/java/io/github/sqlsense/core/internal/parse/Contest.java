package io.github.sqlsense.core.internal.parse;

import java.util.ArrayList;
import java.util.List;

/** The alternatives of one branch that are still possible after some look-ahead, in the grammar's order. */
final class Contest {
    /** No alternative is left. */
    static final int LOST = -1;
    /** More than one is left. */
    static final int OPEN = -2;

    final List<Integer> targets = new ArrayList<>(2);
    final List<ParsePaths> paths = new ArrayList<>(2);

    static Contest start(Automaton automaton, int branch, Frame frame) {
        Contest contest = new Contest();
        for (int index = 0; index < automaton.alternativeCount(branch); index++) {
            int target = automaton.alternative(branch, index);
            contest.add(target, ParsePaths.of(target, frame));
        }
        return contest;
    }

    /** The first state of the one alternative left, or {@link #LOST} or {@link #OPEN}. */
    int winner() {
        if (targets.size() > 1) {
            return OPEN;
        }
        return targets.isEmpty() ? LOST : targets.get(0);
    }

    /**
     * The contest one token later. At the end of the input, type 0, the first alternative that fits wins. The last one
     * that can see the token wins untried if no other fits, which mostly spares a search through all the rule's
     * callers. If it does not fit either, the machine refuses no later than at that token.
     */
    Contest take(Automaton automaton, int type, int position) {
        Contest next = new Contest();
        int last = targets.size() - 1;
        while (last >= 0 && !paths.get(last).canSee(automaton, type)) {
            last--;
        }
        for (int index = 0; index <= last && (type != 0 || next.targets.isEmpty()); index++) {
            ParsePaths before = paths.get(index);
            boolean untried = index == last && next.targets.isEmpty();
            next.add(
                    targets.get(index),
                    untried ? before : next.withoutOutrun(Step.take(automaton, before, type, position)));
        }
        return next;
    }

    private void add(int target, ParsePaths left) {
        if (!left.isEmpty()) {
            targets.add(target);
            paths.add(left);
        }
    }

    /**
     * A path that an earlier alternative also has can never win, so it is dropped. That is what ends an ambiguous
     * contest.
     */
    private ParsePaths withoutOutrun(ParsePaths candidates) {
        if (paths.isEmpty() || candidates.isEmpty()) {
            return candidates;
        }
        ParsePaths kept = new ParsePaths();
        for (int path = 0; path < candidates.size(); path++) {
            if (!has(candidates.state(path), candidates.frame(path))) {
                kept.add(candidates.state(path), candidates.frame(path));
            }
        }
        return kept;
    }

    private boolean has(int state, Frame frame) {
        for (ParsePaths earlier : paths) {
            for (int path = 0; path < earlier.size(); path++) {
                if (earlier.state(path) == state && earlier.frame(path).covers(frame)) {
                    return true;
                }
            }
        }
        return false;
    }
}
