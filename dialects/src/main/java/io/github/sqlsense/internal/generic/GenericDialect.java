package io.github.sqlsense.internal.generic;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.List;
import java.util.Set;

/** Has no grammar of its own: each statement is read by the first engine's dialect that takes it. */
public final class GenericDialect implements VersionedDialect {
    private final List<Dialect> engines;

    /** The first engine stands in wherever one grammar is needed, as for ANTLR's parser. */
    public GenericDialect(List<Dialect> engines) {
        this.engines = engines;
    }

    @Override
    public String name() {
        return "generic";
    }

    @Override
    public String title() {
        return "generic SQL";
    }

    @Override
    public String parserClass() {
        return engines.get(0).parserClass();
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return engines.get(0).lexicon();
    }

    @Override
    public Naming naming() {
        return new Naming('"', Naming.Folding.INSENSITIVE);
    }

    @Override
    public Releases releases() {
        return Releases.NONE;
    }

    @Override
    public Set<Feature> features(Profile profile) {
        return Set.of();
    }

    @Override
    public List<Profile> delegates(Profile profile) {
        return engines.stream().map(engine -> profile.in(engine, null)).toList();
    }

    /** A name resolves if it would in any engine, and no function is taken to be free of effects. */
    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.LATERAL_ALIASES, Trait.NESTED_ALIASES, Trait.REPEATED_ALIASES)
                .with(Trait.GENERATORS, Trait.WHOLE_ROWS, Trait.SHORT_LISTS, Trait.WRITING_FUNCTIONS)
                .withSystemTables("information_schema.*");
    }
}
