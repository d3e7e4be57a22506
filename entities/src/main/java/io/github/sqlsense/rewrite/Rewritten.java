package io.github.sqlsense.rewrite;

import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a rewrite: the whole new text, or the reasons why there is none. Only the library implements it. */
public interface Rewritten {
    /** The new text; null if the rewrite was refused. */
    @Nullable
    String text();

    /** Why it was refused, at places in the old text: syntax errors, {@code invalid-rule} or {@code cannot-rewrite}. */
    List<Diagnostic> errors();
}
