package io.github.sqlsense.syntax;

import java.io.Serializable;
import java.util.List;

/**
 * A fault found in SQL.
 *
 * @param code a stable name for the kind of fault, such as {@code unexpected-token}
 * @param message what is wrong and, where it can be told, the cure; its wording may change between releases
 * @param position where the fault is
 * @param fixes edits of which any one is likely to cure it, best first
 */
public record Diagnostic(String code, String message, Position position, List<Fix> fixes) implements Serializable {
    /** Copies the fixes. */
    public Diagnostic {
        fixes = List.copyOf(fixes);
    }

    /** A fault with no known cure. */
    public Diagnostic(String code, String message, Position position) {
        this(code, message, position, List.of());
    }

    /**
     * What to mark for a person. An engine may notice a slip only at a later word, as it does {@code FORM} in
     * {@code SELECT a FORM t}. Where the first fix replaces text that ends before {@link #position()}, this is that
     * text; else it is the position.
     */
    public Position slip() {
        Position fixed = fixes.isEmpty() ? position : fixes.get(0).position();
        return fixed.startIndex() <= fixed.endIndex() && fixed.endIndex() < position.startIndex() ? fixed : position;
    }
}
