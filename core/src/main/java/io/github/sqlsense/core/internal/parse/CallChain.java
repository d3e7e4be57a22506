package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All the calls that follow from one call and one token, such as the dozen from {@code expression} down to a number. A
 * run that builds no tree makes them in one move.
 */
final class CallChain {
    /** What the calls put on the machine's stack. The first caller's precedence is left for the machine to fill in. */
    final int[] pushed;

    final int state;
    final int precedence;

    private CallChain(int[] pushed, int state, int precedence) {
        this.pushed = pushed;
        this.state = state;
        this.precedence = precedence;
    }

    /** Follows a call for as long as the token alone decides. Null if a branch on the way has not met the token yet. */
    static @Nullable CallChain from(Automaton automaton, char[] @Nullable [] rows, int call, int type) {
        int[] pushed = {};
        int state = call;
        int precedence = 0;
        while (true) {
            int op = automaton.op(state);
            if (op == Automaton.CALL) {
                pushed = Arrays.copyOf(pushed, pushed.length + 2);
                pushed[pushed.length - 2] = automaton.next(state);
                pushed[pushed.length - 1] = precedence;
                precedence = automaton.precedence(state);
                state = automaton.argument(state);
            } else if (op == Automaton.LABEL) {
                state = automaton.next(state);
            } else if (op == Automaton.BRANCH) {
                char[] row = rows[automaton.argument(state) + (automaton.precedence(state) & precedence)];
                int known = row == null ? 0 : row[type];
                if (known <= PredictionCache.LOOK_FURTHER) {
                    return known == 0 ? null : new CallChain(pushed, state, precedence);
                }
                state = known - 2;
            } else {
                return new CallChain(pushed, state, precedence);
            }
        }
    }
}
