package io.github.sqlsense.core.internal.parse;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Cuts the grammar of all releases down to one. What lies behind a closed mark goes, and so does all that could only
 * lead there, so that prediction, errors and completion never meet it.
 */
final class Pruning {
    private final Automaton all;
    private final BitSet closed;
    /** The states from which the end of their rule can be reached. */
    private final BitSet viable = new BitSet();
    /** The viable states that a parse can reach. */
    private final BitSet live = new BitSet();

    /** {@code closed} holds the names of the marks that cannot be passed. */
    Pruning(Automaton all, BitSet closed) {
        this.all = all;
        this.closed = closed;
        for (int known = -1; known < viable.cardinality(); ) {
            known = viable.cardinality();
            for (int state = viable.previousClearBit(all.stateCount() - 1);
                    state >= 0;
                    state = viable.previousClearBit(state - 1)) {
                viable.set(state, isViable(state));
            }
        }
        reach();
    }

    /** The states. One that is not live ends its rule, which keeps it harmless to a loop over all states. */
    int[] code() {
        int[] code = all.code.clone();
        for (int state = live.nextClearBit(0); state < all.stateCount(); state = live.nextClearBit(state + 1)) {
            code[4 * state] = Automaton.RETURN;
        }
        return code;
    }

    /** The alternatives of each branch and the places that each rule returns to, as far as they are live. */
    int[] lists() {
        int[] lists = all.lists.clone();
        for (int list = 0; list < lists.length; list += all.lists[list] + 1) {
            keep(lists, list, live::get);
        }
        return lists;
    }

    /** The keywords that only stand as names here, and so are plain words. */
    BitSet spareKeywords() {
        BitSet spare = new BitSet();
        BitSet used = new BitSet();
        for (int state = live.nextSetBit(0); state >= 0; state = live.nextSetBit(state + 1)) {
            BitSet into = all.name(all.ruleOf(state)).equals("plainKeyword") ? spare : used;
            if (all.op(state) == Automaton.MATCH) {
                into.set(all.argument(state));
            } else if (all.op(state) == Automaton.MATCH_SET && !all.canSee(state, TokenTypes.WORD)) {
                into.or(all.visible(state));
            }
        }
        spare.andNot(used);
        return spare;
    }

    private boolean isViable(int state) {
        return switch (all.op(state)) {
            case Automaton.RETURN -> true;
            case Automaton.BRANCH -> hasViableAlternative(state);
            case Automaton.CALL -> viable.get(all.argument(state)) && viable.get(all.next(state));
            case Automaton.LABEL -> !closed.get(all.argument(state)) && viable.get(all.next(state));
            default -> viable.get(all.next(state));
        };
    }

    private boolean hasViableAlternative(int branch) {
        for (int index = 0; index < all.alternativeCount(branch); index++) {
            if (viable.get(all.alternative(branch, index))) {
                return true;
            }
        }
        return false;
    }

    private void reach() {
        int[] todo = new int[all.stateCount()];
        int count = add(todo, 0, all.start());
        while (count > 0) {
            int state = todo[--count];
            int op = all.op(state);
            if (op == Automaton.BRANCH) {
                for (int index = 0; index < all.alternativeCount(state); index++) {
                    count = add(todo, count, all.alternative(state, index));
                }
            } else if (op != Automaton.RETURN) {
                count = add(todo, count, all.next(state));
                count = op == Automaton.CALL ? add(todo, count, all.argument(state)) : count;
            }
        }
    }

    private int add(int[] todo, int count, int state) {
        if (live.get(state) || !viable.get(state)) {
            return count;
        }
        live.set(state);
        todo[count] = state;
        return count + 1;
    }

    private static void keep(int[] lists, int list, IntPredicate kept) {
        int count = 0;
        for (int index = 1; index <= lists[list]; index++) {
            if (kept.test(lists[list + index])) {
                lists[list + ++count] = lists[list + index];
            }
        }
        lists[list] = count;
    }
}
