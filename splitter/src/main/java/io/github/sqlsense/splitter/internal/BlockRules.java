package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.core.internal.scan.Tokens;
import io.github.sqlsense.spi.Blocks;

/** A dialect's {@link Blocks}, by token type. */
final class BlockRules {
    final TokenTypes types;
    final Hosts hosts;
    final Hosts bracketHosts;
    /** By type. */
    final boolean[] openers;

    BlockRules(Language language) {
        Blocks blocks = language.dialect().blocks();
        types = language.types();
        hosts = new Hosts(types, blocks.hosts());
        bracketHosts = new Hosts(types, blocks.bracketHosts());
        openers = new boolean[types.count()];
        for (String opener : blocks.openers()) {
            openers[types.type(opener)] = true;
        }
        openers[TokenTypes.STRAY] = false;
    }

    /** False if no block opens among some tokens, as in most statements. */
    boolean mayOpen(Tokens tokens) {
        int[] all = tokens.types();
        for (int index = 0, count = tokens.count(); index < count; index++) {
            if (openers[all[index]]) {
                return true;
            }
        }
        return false;
    }
}
