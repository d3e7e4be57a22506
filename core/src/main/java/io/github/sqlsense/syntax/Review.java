package io.github.sqlsense.syntax;

import java.util.List;

/** What is wrong with a text, and what is probably wrong. Each list is in source order. */
public final class Review {
    private final List<Diagnostic> errors;
    private final List<Diagnostic> warnings;

    /** Copies the lists. */
    public Review(List<Diagnostic> errors, List<Diagnostic> warnings) {
        this.errors = List.copyOf(errors);
        this.warnings = List.copyOf(warnings);
    }

    /** What the engine refuses. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** What the engine may take, but is probably not meant. */
    public List<Diagnostic> warnings() {
        return warnings;
    }
}
