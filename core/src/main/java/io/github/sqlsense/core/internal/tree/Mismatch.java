package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * A token that does not fit, and a bench on which to try edits.
 *
 * @param at its index; the number of tokens for the end of the statement
 * @param walk the walk up to it
 * @param earlier the walk up to the token before it, which is often the real culprit; null if there is none
 */
public record Mismatch(
        Tokens tokens, int at, Walk walk, @Nullable Walk earlier) {
    /** In an {@link Edit}: no token is put in. */
    public static final int NOTHING = -1;

    /** An edit that gets this many tokens past the mismatch is as good as any. */
    public static final int HORIZON = 10;

    /**
     * A change to the tokens.
     *
     * @param index where it is made: at the mismatch, or one before
     * @param type the token to put there, or {@link #NOTHING}
     * @param removes whether the token at the index goes
     */
    public record Edit(int index, int type, boolean removes) {}

    /** The first index at which an edit can be made. */
    public int first() {
        return earlier == null ? at : at - 1;
    }

    /** The walk up to an index at which an edit can be made. */
    public Walk before(int index) {
        return index < at && earlier != null ? earlier : walk;
    }

    /** How many tokens, from the mismatch on, fit after an edit. */
    public int gain(Edit edit) {
        if (edit.removes() && edit.index() == tokens.count()) {
            return 0;
        }
        Walk edited = before(edit.index());
        return gain(
                edit.type() == NOTHING ? edited : edited.take(edit.type()), edit.index() + (edit.removes() ? 1 : 0));
    }

    /** How many tokens, from the mismatch on, fit when a walk goes on at an index. */
    public int gain(Walk from, int index) {
        if (from.isStuck()) {
            return 0;
        }
        Walk further = from;
        for (int next = index; next < at + HORIZON && next <= tokens.count(); next++) {
            further = further.take(tokens.type(next));
            if (further.isStuck()) {
                return Math.max(0, next - at);
            }
        }
        return HORIZON;
    }
}
