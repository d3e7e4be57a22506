package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.core.internal.Interrupts;
import java.util.Collection;

/**
 * Bounds the work that statements multiply: columns copied from table to table, and changes carried to all that depends
 * on something. The rest of the fold's work is in line with its input.
 */
public final class Budget {
    /** What a script starts with. It gets more with each character. */
    public static final long STEPS = 6_000_000;

    public static final int STEPS_PER_CHARACTER = 4;

    /** Looking at a column, key or table is one step, and keeping a new one is this many. */
    public static final int COPY = 20;

    private long left = STEPS;

    /** Ends the statement that passes the limit. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    /** Allows for a statement of this many characters. */
    public void earn(int characters) {
        left += (long) characters * STEPS_PER_CHARACTER;
    }

    public void spend(long steps) {
        Interrupts.check();
        if (steps > left) {
            throw new Spent();
        }
        left -= steps;
    }

    /** Pays for looking at each of some things. */
    public <C extends Collection<?>> C look(C things) {
        // They have been gathered already, so the statements that follow pay off any debt.
        left -= things.size();
        spend(0);
        return things;
    }

    /** Pays for making something of each of some things. */
    public <C extends Collection<?>> C copy(C things) {
        spend((COPY - 1L) * look(things).size());
        return things;
    }
}
