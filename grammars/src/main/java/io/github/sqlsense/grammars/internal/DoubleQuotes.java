package io.github.sqlsense.grammars.internal;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Lexicon.Escape;
import io.github.sqlsense.syntax.TokenKind;

/** Double quotes, in the engines where a setting turns them from a string's into a name's. */
final class DoubleQuotes {
    private DoubleQuotes() {}

    static Lexicon.Builder add(Lexicon.Builder builder, Profile profile, Escape inString) {
        return profile.has(Feature.DOUBLE_QUOTED_NAMES)
                ? builder.quoted("\"", Escape.DOUBLING, "QuotedName", TokenKind.QUOTED_IDENTIFIER)
                : builder.quoted("\"", inString, "StringLiteral", TokenKind.STRING);
    }
}
