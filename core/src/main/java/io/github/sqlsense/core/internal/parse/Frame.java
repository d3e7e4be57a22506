package io.github.sqlsense.core.internal.parse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One call of a rule, with every place that it can return to. Calls of one rule at one token share a frame, which is
 * what keeps a walk over an ambiguous grammar polynomial. A frame changes only during the step that made it.
 */
public final class Frame {
    private static final int[] NO_STATES = {};
    private static final Frame[] NO_FRAMES = {};
    private static final int DEEPEST_COMPARISON = 16;

    /** The call of {@code program}. */
    static final Frame ROOT = new Frame(-1, 0, -1, false);

    /** A call by anyone: what SLL prediction knows of the rule that it starts in. */
    static final Frame ANY = new Frame(-1, 0, -1, true);

    final int precedence;
    final boolean anyCaller;

    private final int rule;
    private final int position;
    // Most frames have one caller, which needs no arrays.
    private int firstReturn;
    private Frame firstCaller = this;
    private int[] returns = NO_STATES;
    private Frame[] parents = NO_FRAMES;
    private int count;
    private int depth;

    /** Whether the rule has ended without taking a token, so that a later caller goes on at once. */
    boolean endedEmpty;
    /** While its step runs, the frame that the step made before it. */
    @Nullable
    Frame madeBefore;

    /** Its equal in the prediction cache, once that has been looked up. */
    @Nullable
    Frame shared;

    /** Tells the frames of one prediction cache apart. */
    int number;

    Frame(int rule, int precedence, int position, boolean anyCaller) {
        this.rule = rule;
        this.precedence = precedence;
        this.position = position;
        this.anyCaller = anyCaller;
    }

    /** The rule called; -1 at the bottom of the stack. */
    public int rule() {
        return rule;
    }

    /** How many tokens had been taken when the rule was called. */
    public int position() {
        return position;
    }

    public int callerCount() {
        return count;
    }

    public Frame caller(int index) {
        return index == 0 ? firstCaller : parents[index - 1];
    }

    public int returnState(int index) {
        return index == 0 ? firstReturn : returns[index - 1];
    }

    /** How many calls lie below the first caller. */
    int depth() {
        return depth;
    }

    void addCaller(int returnState, Frame parent) {
        int later = count++ - 1;
        if (later < 0) {
            firstReturn = returnState;
            firstCaller = parent;
            depth = parent.depth + 1;
            return;
        }
        if (later == returns.length) {
            returns = Arrays.copyOf(returns, 2 * later + 2);
            parents = Arrays.copyOf(parents, 2 * later + 2);
        }
        returns[later] = returnState;
        parents[later] = parent;
    }

    /**
     * Whether every stack that the other frame stands for is one of this frame's. It may say no wrongly, on deep
     * stacks.
     */
    boolean covers(Frame other) {
        return covers(other, DEEPEST_COMPARISON);
    }

    private boolean covers(Frame other, int levels) {
        if (this == other || anyCaller) {
            return true;
        }
        if (levels == 0 || other.count == 0 || precedence > other.precedence) {
            return false;
        }
        for (int theirs = 0; theirs < other.count; theirs++) {
            boolean found = false;
            for (int ours = 0; ours < count && !found; ours++) {
                found = returnState(ours) == other.returnState(theirs)
                        && caller(ours).covers(other.caller(theirs), levels - 1);
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }
}
