package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The SQL that one token of a statement holds or stands for.
 *
 * @param anchor the index of that token
 * @param pieces what it holds, in order; null if that cannot be read
 * @param error the first error outside the pieces, where they stand in a language of their own
 * @param block the text in that language, if there is one
 */
public record Embedded(
        int anchor,
        @Nullable List<Piece> pieces,
        @Nullable Diagnostic error,
        @Nullable Block block) {
    /**
     * A text that is derived from the statement's.
     *
     * @param targets the names of the variables that take its result
     */
    public record Piece(Role role, Source text, List<Source> targets) {
        public Piece(Role role, Source text) {
            this(role, text, List.of());
        }
    }

    /**
     * A body in a procedural language.
     *
     * @param parameters the names of the routine's parameters
     * @param fault the first thing that the engine refuses in it beyond syntax
     */
    public record Block(
            Language language,
            Source text,
            List<String> parameters,
            @Nullable Diagnostic fault) {}

    public enum Role {
        /** Any number of statements. */
        STATEMENTS,
        /** A statement that only serves to check a type's syntax. */
        TYPE,
        /** The name of a variable that is declared. */
        VARIABLE,
        /** What computes SQL and runs it. */
        UNREAD
    }

    /** A text of statements, or null for one that cannot be read. */
    public static Embedded of(int anchor, @Nullable Source statements) {
        return new Embedded(
                anchor, statements == null ? null : List.of(new Piece(Role.STATEMENTS, statements)), null, null);
    }

    /** Whether a word stands in the text. */
    public boolean holds(String word) {
        return block != null
                ? block.text().text().contains(word)
                : pieces != null
                        && pieces.stream().anyMatch(piece -> piece.text().text().contains(word));
    }
}
