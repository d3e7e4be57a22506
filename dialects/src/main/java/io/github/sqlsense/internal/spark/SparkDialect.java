package io.github.sqlsense.internal.spark;

import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.grammars.internal.SparkLexicon;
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

/** Spark 4.3, with the Iceberg and Delta commands. */
public final class SparkDialect extends BuiltInDialect {
    public SparkDialect() {
        super(
                "Spark",
                "SparkParser",
                new Naming('`', Naming.Folding.INSENSITIVE),
                new Releases("2.4", "3.3 3.5 4", "5"));
    }

    @Override
    public Lexicon lexicon() {
        return SparkLexicon.create();
    }

    @Override
    public Blocks blocks() {
        return new Blocks(List.of(""), List.of("BEGIN"), List.of());
    }

    @Override
    public Set<Feature> features(Profile profile) {
        Set<Feature> features = EnumSet.of(Feature.PIPES_AS_CONCAT, Feature.FULL_GROUP_BY);
        if (profile.isOn("spark.sql.ansi.enabled", profile.isAtLeast("4.0"))) {
            features.add(Feature.ANSI);
            if (profile.isAtLeast("3.4") && profile.isOn("spark.sql.ansi.doubleQuotedIdentifiers", false)) {
                features.add(Feature.DOUBLE_QUOTED_NAMES);
            }
            if (profile.isOn("spark.sql.ansi.enforceReservedKeywords", false)) {
                features.add(Feature.STANDARD_KEYWORDS);
            }
        }
        if (profile.isOn("spark.sql.parser.quotedRegexColumnNames", false)) {
            features.add(Feature.REGEX_COLUMNS);
        }
        if (!profile.isOn("spark.sql.parser.escapedStringLiterals", false)) {
            features.add(Feature.BACKSLASH_ESCAPES);
        }
        return features;
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.LATERAL_ALIASES, Trait.REPEATED_ALIASES, Trait.GENERATORS)
                .with(Trait.SESSION_TEMPORARIES)
                .withTyping(Typing.CONDITIONS)
                .withPseudoColumns("_* grouping__id")
                .withSystemTables("information_schema.* system.*")
                .withUnsafeFunctions("reflect try_reflect java_method");
    }
}
