package io.github.sqlsense.internal.impala;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.grammars.internal.ImpalaLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.template.SetCommand;
import io.github.sqlsense.internal.template.SubstitutingDialect;
import io.github.sqlsense.internal.template.VariableSetter;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Impala 4.5 and later. */
public final class ImpalaDialect extends BuiltInDialect implements SubstitutingDialect, TypeRules.Source {
    public ImpalaDialect() {
        super("Impala", "ImpalaParser", new Naming('`', Naming.Folding.INSENSITIVE), new Releases("3", "4.5", "5"));
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return ImpalaLexicon.create();
    }

    @Override
    public Set<Feature> features(Profile profile) {
        return EnumSet.of(Feature.BACKSLASH_ESCAPES, Feature.FULL_GROUP_BY);
    }

    @Override
    public TypeRules typeRules() {
        return new ImpalaRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.NESTED_COLLECTIONS, Trait.UNMERGED_USING, Trait.TARGET_IN_FROM)
                .withUnsafeFunctions("ai_generate_text*")
                .withPseudoColumns("_* *__* auto_incrementing_id")
                .withSystemTables("sys.*");
    }

    @Override
    public VariableSetter variableSetter() {
        // A key without var: is a query option, which no placeholder reads.
        return new SetCommand(key -> key.contains(":") ? key.toLowerCase(Locale.ROOT) : "option:" + key);
    }
}
