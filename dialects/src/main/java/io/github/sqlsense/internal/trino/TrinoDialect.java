package io.github.sqlsense.internal.trino;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.grammars.internal.TrinoLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.embedded.EmbeddedFinder;
import io.github.sqlsense.internal.embedded.EmbeddingDialect;
import io.github.sqlsense.internal.embedded.ImmediateStatements;
import io.github.sqlsense.spi.Blocks;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Trino 484. */
public final class TrinoDialect extends BuiltInDialect implements TypeRules.Source, EmbeddingDialect {
    public TrinoDialect() {
        super(
                "Trino",
                "TrinoParser",
                new Naming('"', Naming.Folding.INSENSITIVE),
                new Releases("351", "406 484", "550"));
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return TrinoLexicon.create(profile);
    }

    @Override
    public Blocks blocks() {
        return new Blocks(
                List.of("CREATE * FUNCTION *", "FUNCTION *", "* WITH FUNCTION *", "* , FUNCTION *"),
                List.of("BEGIN", "IF", "CASE", "LOOP", "WHILE", "REPEAT"),
                List.of());
    }

    @Override
    public Set<Feature> features(Profile profile) {
        return EnumSet.of(Feature.DOUBLE_QUOTED_NAMES, Feature.PIPES_AS_CONCAT, Feature.FULL_GROUP_BY);
    }

    @Override
    public TypeRules typeRules() {
        return new TrinoRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(
                        Trait.STRUCT_FIELDS,
                        Trait.NO_ALIASES_IN_GROUP_BY,
                        Trait.NO_ALIASES_IN_HAVING,
                        Trait.REPEATED_ALIASES)
                .withPseudoColumns("$* _*")
                .withSystemTables("information_schema.* system.*");
    }

    @Override
    public EmbeddedFinder embeddedFinder(Source script, Settings settings) {
        return new ImmediateStatements(script, false);
    }
}
