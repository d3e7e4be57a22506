package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.parse.Automaton;
import io.github.sqlsense.core.internal.profile.Mark;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * The words with which syntax starts that only earlier releases have. Asking those releases loads a grammar for each,
 * so where no release is named, they are asked only about an error near such a word.
 */
final class RemovedSyntax {
    private static final int REACH = 3;
    private static final Function<Language, RemovedSyntax> READER = new Function<>() {
        @Override
        public RemovedSyntax apply(Language language) {
            return new RemovedSyntax(language);
        }
    };

    private final Set<String> words = new HashSet<>();

    private RemovedSyntax(Language language) {
        Automaton all = language.allReleases();
        BitSet types = new BitSet();
        for (int state = 0; state < all.stateCount(); state++) {
            if (all.op(state) == Automaton.LABEL && Mark.isOutsideDefault(all.name(all.argument(state)))) {
                types.or(all.canSee(state, TokenTypes.WORD) ? new BitSet() : all.visible(state));
            }
        }
        for (int type = types.nextSetBit(TokenTypes.DOT); type >= 0; type = types.nextSetBit(type + 1)) {
            words.add(all.tokenNames().get(type));
        }
    }

    static boolean isNear(Bench bench) {
        Set<String> words = bench.language.derived(RemovedSyntax.class, READER).words;
        for (int index = bench.at - REACH; index <= bench.at; index++) {
            // A dot is too common to count, unless it is what does not fit.
            if (words.contains(bench.keyword(index))
                    && (index == bench.at || bench.tokens.type(index) != TokenTypes.DOT)) {
                return true;
            }
        }
        return false;
    }
}
