package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.syntax.Position;
import org.jspecify.annotations.Nullable;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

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
