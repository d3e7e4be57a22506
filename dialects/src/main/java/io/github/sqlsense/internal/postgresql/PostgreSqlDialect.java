package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.internal.typing.TypeRules;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.Releases;
import io.github.sqlsense.core.internal.profile.StatementWords;
import io.github.sqlsense.grammars.internal.PostgreSqlLexicon;
import io.github.sqlsense.internal.BuiltInDialect;
import io.github.sqlsense.internal.embedded.EmbeddedFinder;
import io.github.sqlsense.internal.embedded.EmbeddingDialect;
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

/** PostgreSQL 18. */
public final class PostgreSqlDialect extends BuiltInDialect
        implements TypeRules.Source, EmbeddingDialect, SubstitutingDialect {
    public PostgreSqlDialect() {
        super(
                "PostgreSQL",
                "PostgreSqlParser",
                new Naming('"', Naming.Folding.LOWER_ASCII_UNLESS_QUOTED),
                new Releases("10", "13 14 15 16 17 18", "20"));
    }

    @Override
    public Lexicon lexicon(Profile profile) {
        return PostgreSqlLexicon.create(profile);
    }

    @Override
    public Blocks blocks() {
        return new Blocks(
                List.of("CREATE * FUNCTION *", "CREATE * PROCEDURE *"), List.of("BEGIN"), List.of("CREATE * RULE *"));
    }

    @Override
    public Set<Feature> features(Profile profile) {
        Set<Feature> features = EnumSet.of(Feature.DOUBLE_QUOTED_NAMES, Feature.PIPES_AS_CONCAT, Feature.FULL_GROUP_BY);
        if (!profile.isOn(SessionSettings.STANDARD_STRINGS, true)) {
            features.add(Feature.BACKSLASH_ESCAPES);
        }
        return features;
    }

    @Override
    public List<String> settingVerbs() {
        return SessionSettings.VERBS;
    }

    @Override
    public Profile after(Profile profile, StatementWords statement) {
        return SessionSettings.after(profile, statement);
    }

    @Override
    public TypeRules typeRules() {
        return new PostgreSqlRules();
    }

    @Override
    public Semantics semantics() {
        return Semantics.DEFAULT
                .with(Trait.WHOLE_ROWS, Trait.NO_ALIASES_IN_HAVING, Trait.SHORT_LISTS, Trait.UNTYPED_STRINGS)
                .with(Trait.SESSION_TEMPORARIES, Trait.WRITING_FUNCTIONS)
                .withPseudoColumns("ctid tableoid xmin xmax cmin cmax")
                .withSystemTables("information_schema.* pg_*")
                .withUnsafeFunctions(
                        "nextval setval setseed set_config lo_* lowrite *_to_xml* ts_stat ts_rewrite txid_current"
                                + " brin_* gin_clean_* pg_*advisory* pg_*replication* pg_backup_* pg_cancel_* pg_clear_* pg_create_*"
                                + " pg_current_xact_id pg_export_* pg_import_* pg_log* pg_notify pg_promote pg_read_* pg_reload_*"
                                + " pg_restore_* pg_rotate_* pg_stat_reset* pg_switch_* pg_terminate_* pg_wal_replay_*"
                                + " binary_upgrade_* loread pg_extension_config_dump pg_ls_* pg_nextoid pg_stat_file"
                                + " pg_stop_* pg_start_* pg_sync_* pg_*_file_* pg_stat_force_*");
    }

    @Override
    public EmbeddedFinder embeddedFinder(Source script, Settings settings) {
        return new RoutineBodies(script, settings);
    }

    @Override
    public VariableSetter variableSetter() {
        return new ClientVariables();
    }

    @Override
    public Escapes backslashes() {
        return Escapes.C;
    }
}
