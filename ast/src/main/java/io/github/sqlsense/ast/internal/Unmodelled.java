package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Other;
import org.jspecify.annotations.Nullable;

/** Thrown where a node lacks the shape that its reader expects. The node then becomes {@link Other}. */
final class Unmodelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unmodelled() {
        super(null, null, false, false);
    }

    /** The value, which must be there. */
    static <T> T unless(@Nullable T value) {
        if (value == null) {
            throw new Unmodelled();
        }
        return value;
    }
}
