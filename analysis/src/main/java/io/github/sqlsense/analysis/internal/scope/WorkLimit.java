package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.errors.Messages;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import java.util.Locale;

/** How much work may be done for one statement where that can multiply. It also heeds interrupts. */
public final class WorkLimit {
    private static final int STEPS_BETWEEN_INTERRUPTS = 4096;

    private final String message;
    private final long limit;
    private long spent;
    private long nextLook = STEPS_BETWEEN_INTERRUPTS;

    /** Ends the work on a statement that has passed a limit. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String key;
        private final long limit;

        /** Takes the key of the message. */
        public Exceeded(String key, long limit) {
            super(key, null, false, false);
            this.key = key;
            this.limit = limit;
        }

        public Diagnostic at(Position position, Locale locale) {
            return new Diagnostic(
                    "too-large", new Messages(WorkLimit.class, locale).format(key, String.valueOf(limit)), position);
        }
    }

    /** Takes the key of the message that names the limit. */
    public WorkLimit(String message, long limit) {
        this.message = message;
        this.limit = limit;
    }

    public void spend(long steps) {
        spent += steps;
        if (spent > limit) {
            throw new Exceeded(message, limit);
        }
        if (spent > nextLook) {
            nextLook = spent + STEPS_BETWEEN_INTERRUPTS;
            Interrupts.check();
        }
    }

    public long spent() {
        return spent;
    }
}
