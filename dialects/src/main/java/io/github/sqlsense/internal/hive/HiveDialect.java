package io.github.sqlsense.internal.hive;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.grammars.internal.HiveLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.KeyValueSettings;
import io.github.sqlsense.internal.template.SetCommand;
import io.github.sqlsense.internal.template.SubstitutingDialect;
import io.github.sqlsense.internal.template.VariableSetter;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Hive 4.1. */
public final class HiveDialect extends BuiltInDialect implements SubstitutingDialect, TypeRules.Source {
    private static final String QUOTING = "hive.support.quoted.identifiers";
    private static final List<String> KEYS =
            List.of(QUOTING, HiveRules.STRICT_TIMES, HiveRules.POSITIONS, HiveRules.OLD_POSITIONS);

    public HiveDialect() {
        super(
                "Hive",
                "HiveParser",
                new Naming('`', Naming.Folding.INSENSITIVE),
                new Releases("1.2", "2.3 3.1 4.1", "5"));
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return HiveLexicon.create(profile);
    }

    @Override
    public Set<Feature> features(Profile profile) {
        Set<Feature> features = EnumSet.of(Feature.BACKSLASH_ESCAPES, Feature.PIPES_AS_CONCAT, Feature.FULL_GROUP_BY);
        String quoting = profile.setting(QUOTING);
        if ("none".equalsIgnoreCase(quoting)) {
            features.add(Feature.REGEX_COLUMNS);
        } else if ("standard".equalsIgnoreCase(quoting) && profile.isAtLeast("4.0")) {
            features.add(Feature.DOUBLE_QUOTED_NAMES);
        }
        return features;
    }

    @Override
    public List<String> settingVerbs() {
        return KeyValueSettings.VERBS;
    }

    @Override
    public Profile after(Profile profile, StatementWords statement) {
        return KeyValueSettings.after(profile, statement, KEYS);
    }

    @Override
    public TypeRules typeRules() {
        return new HiveRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.FORWARD_CTES, Trait.NESTED_ALIASES, Trait.GENERATORS)
                .withPseudoColumns("*__*")
                .withSystemTables("information_schema.* sys.*")
                .withUnsafeFunctions("reflect reflect2 java_method in_file get_splits get_llap_splits");
    }

    @Override
    public VariableSetter variableSetter() {
        // A bare key sets the configuration, which only ${hiveconf:key} reads.
        return new SetCommand(key -> key.contains(":") ? key.replaceFirst("^hivevar:", "") : "hiveconf:" + key);
    }

    @Override
    public Escapes backslashes() {
        return Escapes.UNDOUBLED;
    }
}
