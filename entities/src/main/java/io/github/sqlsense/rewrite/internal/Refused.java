package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.ast.*;
import io.github.sqlsense.syntax.Position;
import org.jspecify.annotations.Nullable;

/** Thrown where a rewrite cannot be proved right. Its message is the key of the reason. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient @Nullable Position position;
    final String subject;

    Refused(String reason, AstNode at, String subject) {
        super(reason, null, false, false);
        this.position = at.position();
        this.subject = subject;
    }

    /** For a rule, which has no place in the text. */
    Refused(String reason, String subject) {
        super(reason, null, false, false);
        this.position = null;
        this.subject = subject;
    }
}
