package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;

/**
 * What a dialect's strings, comments and brackets mean, where its grammar cannot say. A built-in dialect may implement
 * it.
 */
public interface TextRules {
    /** What a backslash starts in a string. */
    enum Escapes {
        /** Nothing. */
        NONE,
        /** A quote or a backslash, and nothing else. */
        QUOTES,
        /** {@code \0 \b \n \r \t \Z}; {@code \%} and {@code \_} stay as they are, for LIKE. */
        LETTERS,
        /** Those, three octal digits, and a code point after a small or capital U. */
        LETTERS_AND_CODES,
        /** The same, where two quotes end one string and start the next: {@code 'a''b'} is {@code ab}. */
        UNDOUBLED,
        /** {@code \b \f \n \r \t}, bytes in octal or after an X, and code points. */
        C
    }

    /** The escapes of a string without a prefix. */
    default Escapes escapes(Profile profile) {
        return profile.has(Feature.BACKSLASH_ESCAPES) ? backslashes() : Escapes.NONE;
    }

    /** The escapes that the engine has where its settings allow any. */
    default Escapes backslashes() {
        return Escapes.LETTERS_AND_CODES;
    }

    /** Whether a comment that starts with a plus, right after a statement's first keyword, holds hints. */
    default boolean hintsInComments() {
        return false;
    }

    /** Whether {@code VALUES ((1, 2))} is one value, though the grammar gives a row no brackets of its own. */
    default boolean keepsInnerRows() {
        return false;
    }
}
