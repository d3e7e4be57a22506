package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.parse.Parser;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.core.internal.scan.Alphabet;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.tree.NodeLabels;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The parser and the scanner's tables that all profiles with one release and one syntax share. */
final class Syntax {
    final Parser parser;
    final TokenTypes types;
    final Alphabet alphabet;
    /** The types of the keywords that start a statement which may change a setting. */
    final BitSet settingVerbs = new BitSet();

    final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    /** Made for the first tree. Two threads may both make it. */
    @Nullable
    NodeLabels nodeLabels;

    Syntax(Profile profile, Parser parser) {
        this.parser = parser;
        types = new TokenTypes(
                parser.automaton().tokenNames(), parser.automaton().spareKeywords());
        if (profile.dialect() instanceof VersionedDialect versioned) {
            alphabet = new Alphabet(versioned.lexicon(profile), types);
            for (String verb : versioned.settingVerbs()) {
                settingVerbs.set(types.type(verb));
            }
        } else {
            alphabet = new Alphabet(profile.dialect().lexicon(), types);
        }
    }
}
