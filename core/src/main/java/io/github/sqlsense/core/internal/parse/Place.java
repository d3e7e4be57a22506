package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state of the machine with its innermost open calls. Those reach back to the nearest expression, query or other
 * construct that nests, so that what is learnt inside one serves wherever it stands, and places are few.
 */
final class Place {
    final int state;
    final int precedence;
    /** For each open call, the state to return to and the caller's precedence. */
    final int[] calls;

    /** Its first number in the {@link MoveCache} that keeps it. */
    int number;

    Place(int state, int precedence, int[] calls) {
        this.state = state;
        this.precedence = precedence;
        this.calls = calls;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place
                && state == place.state
                && precedence == place.precedence
                && Arrays.equals(calls, place.calls);
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(calls) * 31 + state) * 31 + precedence;
    }
}
