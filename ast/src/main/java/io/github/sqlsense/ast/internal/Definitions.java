package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.syntax.SqlNode;
import org.jspecify.annotations.Nullable;

/** Reads the statements that define, change and drop objects. */
final class Definitions {
    private Definitions() {}

    /**
     * Reads a definition's rule, or a {@code statement} that has none in the vocabulary; null if it has no typed form.
     */
    static @Nullable Statement read(Reader r, SqlNode node) {
        return null;
    }

    /** Reads a part of a definition that stands in a statement without a typed form; null to have it looked through. */
    static @Nullable AstNode part(Reader r, SqlNode node) {
        return null;
    }
}
