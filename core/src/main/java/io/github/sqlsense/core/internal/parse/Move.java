package io.github.sqlsense.core.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * All that the machine does from a {@link Place} up to the next token taken, learnt once and then made in one step: the
 * dozen returns after an operand, say, and the dozen calls down to the next.
 */
final class Move extends Fork {
    enum Kind {
        /** Takes the token, and goes on at {@link #next}. */
        TAKE,
        /** Returns to the place on top of the stack. */
        RETURN,
        /** Does nothing: the following token tells which of its own moves is made. */
        PEEK,
        /** Stops at the branch {@link #next}, which needs a long look-ahead. Its own moves are by the winning state. */
        DECIDE,
        /** Goes on at {@link #next}. */
        JUMP,
        REFUSE
    }

    final int key;
    final Kind kind;
    final Place next;
    /** The places to return to that it leaves on the stack; null for none. */
    final Place @Nullable [] pushed;
    /** What a tree builder is told, in the form of {@link Events}. */
    final int[] events;

    Move(int key, Kind kind, Place next, Place @Nullable [] pushed, int[] events) {
        this.key = key;
        this.kind = kind;
        this.next = next;
        this.pushed = pushed;
        this.events = events;
    }
}
