package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.grammars.internal.MySqlLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.embedded.EmbeddedFinder;
import io.github.sqlsense.internal.embedded.EmbeddingDialect;
import io.github.sqlsense.spi.Blocks;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** MySQL 8.0 to 8.4. */
public final class MySqlDialect extends BuiltInDialect implements TypeRules.Source, EmbeddingDialect {
    public MySqlDialect() {
        super(
                "MySQL",
                "MySqlParser",
                new Naming('`', Naming.Folding.INSENSITIVE),
                new Releases("5.5", "5.7 8.0 8.4", "9"));
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return MySqlLexicon.create(profile);
    }

    @Override
    public Blocks blocks() {
        return new Blocks(
                List.of(
                        "CREATE * PROCEDURE *",
                        "CREATE * FUNCTION *",
                        "CREATE * TRIGGER *",
                        "CREATE * EVENT *",
                        "ALTER * EVENT *"),
                List.of("BEGIN", "IF", "CASE", "LOOP", "WHILE", "REPEAT"),
                List.of());
    }

    @Override
    public Set<Feature> features(Profile profile) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        List<String> modes = new ArrayList<>();
        for (String mode : SqlModeSetting.modeOf(profile).split(",")) {
            modes.add(mode.strip());
        }
        boolean ansi = modes.contains("ANSI");
        // MySQL 5.7 has a combination mode for each of these engines.
        boolean foreign = modes.stream().anyMatch(Set.of("DB2", "MAXDB", "MSSQL", "ORACLE", "POSTGRESQL")::contains);
        if (ansi || foreign || modes.contains("ANSI_QUOTES")) {
            features.add(Feature.DOUBLE_QUOTED_NAMES);
        }
        if (ansi || foreign || modes.contains("PIPES_AS_CONCAT")) {
            features.add(Feature.PIPES_AS_CONCAT);
        }
        if (ansi || modes.contains("ONLY_FULL_GROUP_BY")) {
            features.add(Feature.FULL_GROUP_BY);
        }
        if (!modes.contains("NO_BACKSLASH_ESCAPES")) {
            features.add(Feature.BACKSLASH_ESCAPES);
        }
        return features;
    }

    @Override
    public List<String> settingVerbs() {
        return List.of("SET");
    }

    @Override
    public Profile after(Profile profile, StatementWords statement) {
        return SqlModeSetting.after(profile, statement);
    }

    @Override
    public TypeRules typeRules() {
        return new MySqlRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.NESTED_ALIASES, Trait.TARGET_IN_FROM, Trait.CASED_TABLES, Trait.WRITING_FUNCTIONS)
                .withPseudoColumns("_rowid my_row_id")
                .withSystemTables("information_schema.* mysql.* performance_schema.* sys.*")
                .withUnsafeFunctions("get_lock release_* group_replication_* asynchronous_connection_* load_file");
    }

    @Override
    public EmbeddedFinder embeddedFinder(Source script, Settings settings) {
        return new PreparedConstants(script);
    }

    @Override
    public Escapes backslashes() {
        return Escapes.LETTERS;
    }

    @Override
    public boolean hintsInComments() {
        return true;
    }
}
