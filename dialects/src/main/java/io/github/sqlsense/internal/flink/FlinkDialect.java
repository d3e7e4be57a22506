package io.github.sqlsense.internal.flink;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.grammars.internal.FlinkLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.KeyValueSettings;
import io.github.sqlsense.spi.Blocks;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Lexicon;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Flink 2.3. */
public final class FlinkDialect extends BuiltInDialect implements TypeRules.Source {
    private static final String DIALECT = "table.sql-dialect";
    private static final List<String> KEYS = List.of(DIALECT, "hive.support.quoted.identifiers");

    /** What Hive's dialect reads alone. Flink's own catalog, module and job commands work under both. */
    private static final List<String> HIVE_VERBS = List.of("SELECT", "WITH", "INSERT", "ALTER", "(");

    private final Dialect hive;

    /** A script can switch to the given dialect. */
    public FlinkDialect(Dialect hive) {
        super(
                "Flink",
                "FlinkParser",
                new Naming('`', Naming.Folding.SENSITIVE),
                new Releases("1.12", "1.16 1.20 2.3", "3"));
        this.hive = hive;
    }

    @Override
    public Lexicon lexicon(Profile profile) {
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
    public List<String> settingVerbs() {
        return KeyValueSettings.VERBS;
    }

    @Override
    public Profile after(Profile profile, StatementWords statement) {
        return KeyValueSettings.after(profile, statement, KEYS);
    }

    @Override
    public List<Profile> delegates(Profile profile) {
        // Flink's parser for Hive descends from Hive 2.3's.
        return "hive".equalsIgnoreCase(profile.setting(DIALECT))
                ? List.of(profile.in(hive, null), profile.in(hive, "2.3"), profile)
                : List.of();
    }

    @Override
    public boolean mayDelegate(Profile delegate, StatementWords statement) {
        boolean createsTable = statement.is(0, "CREATE") && (statement.is(1, "TABLE") || statement.is(2, "TABLE"));
        return delegate.dialect() == hive
                || !(createsTable || HIVE_VERBS.stream().anyMatch(verb -> statement.is(0, verb)));
    }

    @Override
    public TypeRules typeRules() {
        return new FlinkRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.STRUCT_FIELDS, Trait.RENAMED_DUPLICATES, Trait.WINDOW_TABLES, Trait.CONNECTOR_TABLES)
                .withPseudoColumns("$*")
                .withSystemTables("information_schema.*");
    }

    @Override
    public boolean keepsInnerRows() {
        return true;
    }
}
