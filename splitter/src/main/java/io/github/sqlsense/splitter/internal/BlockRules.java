package io.github.sqlsense.splitter.internal;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.spi.Blocks;
import java.util.BitSet;

/** A dialect's {@link Blocks}, by token type. */
final class BlockRules {
    final TokenTypes types;
    final Hosts hosts;
    final Hosts bracketHosts;
    final BitSet openers = new BitSet();

    BlockRules(Language language) {
        Blocks blocks = language.dialect().blocks();
        types = language.types();
        hosts = new Hosts(types, blocks.hosts());
        bracketHosts = new Hosts(types, blocks.bracketHosts());
        for (String opener : blocks.openers()) {
            openers.set(types.type(opener));
        }
        openers.clear(TokenTypes.STRAY);
    }
}
