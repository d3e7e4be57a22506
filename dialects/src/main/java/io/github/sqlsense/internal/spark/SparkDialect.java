package io.github.sqlsense.internal.spark;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.grammars.internal.SparkLexicon;
import io.github.sqlsense.grammars.internal.SparkNotebook;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.KeyValueSettings;
import io.github.sqlsense.internal.embedded.EmbeddedFinder;
import io.github.sqlsense.internal.embedded.EmbeddingDialect;
import io.github.sqlsense.internal.embedded.ImmediateStatements;
import io.github.sqlsense.internal.template.SetCommand;
import io.github.sqlsense.internal.template.SubstitutingDialect;
import io.github.sqlsense.internal.template.VariableSetter;
import io.github.sqlsense.spi.Blocks;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Spark 4.3, with the Iceberg and Delta commands. */
public final class SparkDialect extends BuiltInDialect
        implements TypeRules.Source, EmbeddingDialect, SubstitutingDialect {
    private static final String ANSI = "spark.sql.ansi.enabled";
    private static final String QUOTED_NAMES = "spark.sql.ansi.doubleQuotedIdentifiers";
    private static final String RESERVED_WORDS = "spark.sql.ansi.enforceReservedKeywords";
    private static final String REGEX_COLUMNS = "spark.sql.parser.quotedRegexColumnNames";
    private static final String RAW_STRINGS = "spark.sql.parser.escapedStringLiterals";
    private static final String NOTEBOOK = "sqlsense.notebook";
    private static final List<String> KEYS = List.of(ANSI, QUOTED_NAMES, RESERVED_WORDS, REGEX_COLUMNS, RAW_STRINGS);

    public SparkDialect() {
        super(
                "Spark",
                "SparkParser",
                new Naming('`', Naming.Folding.INSENSITIVE),
                new Releases("2.4", "3.3 3.5 4", "5"));
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return SparkLexicon.create(profile);
    }

    @Override
    public Blocks blocks() {
        return new Blocks(List.of(""), List.of("BEGIN"), List.of());
    }

    @Override
    public Set<Feature> features(Profile profile) {
        Set<Feature> features = EnumSet.of(Feature.PIPES_AS_CONCAT, Feature.FULL_GROUP_BY);
        if (profile.isOn(ANSI, profile.isAtLeast("4.0"))) {
            features.add(Feature.ANSI);
            if (profile.isAtLeast("3.4") && profile.isOn(QUOTED_NAMES, false)) {
                features.add(Feature.DOUBLE_QUOTED_NAMES);
            }
            if (profile.isOn(RESERVED_WORDS, false)) {
                features.add(Feature.STANDARD_KEYWORDS);
            }
        }
        if (profile.isOn(REGEX_COLUMNS, false)) {
            features.add(Feature.REGEX_COLUMNS);
        }
        if (!profile.isOn(RAW_STRINGS, false)) {
            features.add(Feature.BACKSLASH_ESCAPES);
        }
        if (profile.isOn(NOTEBOOK, false)) {
            features.add(Feature.NOTEBOOK);
        }
        return features;
    }

    @Override
    public Profile forScript(Profile profile, String text) {
        return SparkNotebook.is(text) ? profile.with(NOTEBOOK, "true") : profile;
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
        return new SparkRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.LATERAL_ALIASES, Trait.REPEATED_ALIASES, Trait.GENERATORS)
                .with(Trait.SESSION_TEMPORARIES)
                .withPseudoColumns("_* grouping__id")
                .withSystemTables("information_schema.* system.*")
                .withUnsafeFunctions("reflect try_reflect java_method");
    }

    @Override
    public EmbeddedFinder embeddedFinder(Source script, Settings settings) {
        return new ImmediateStatements(script, true);
    }

    @Override
    public VariableSetter variableSetter() {
        return new SetCommand(key -> key.replaceFirst("^(hivevar|hiveconf):", ""));
    }
}
