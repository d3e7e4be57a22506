package io.github.sqlsense.internal.flink;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.grammars.internal.FlinkLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.spi.Blocks;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.spi.Semantics.Typing;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Flink 2.3. */
public final class FlinkDialect extends BuiltInDialect {
    public FlinkDialect() {
        super(
                "Flink",
                "FlinkParser",
                new Naming('`', Naming.Folding.SENSITIVE),
                new Releases("1.12", "1.16 1.20 2.3", "3"));
    }

    @Override
    public Lexicon lexicon() {
        return FlinkLexicon.create();
    }

    @Override
    public Blocks blocks() {
        return new Blocks(List.of("* STATEMENT SET"), List.of("BEGIN"), List.of());
    }

    @Override
    public Set<Feature> features(Profile profile) {
        return EnumSet.of(Feature.PIPES_AS_CONCAT, Feature.FULL_GROUP_BY);
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.RENAMED_DUPLICATES, Trait.WINDOW_TABLES, Trait.CONNECTOR_TABLES)
                .withTyping(Typing.ASSIGNMENTS)
                .withPseudoColumns("$*")
                .withSystemTables("information_schema.*");
    }
}
