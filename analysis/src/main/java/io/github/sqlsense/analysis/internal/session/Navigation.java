package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.SearchPath;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.ResetStatement;
import io.github.sqlsense.ast.SetStatement;
import io.github.sqlsense.ast.Setting;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Use;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.core.internal.profile.VersionedDialect;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows what chooses the current catalog and database, and the search path. */
final class Navigation {
    private static final String USER_SCHEMA = "$user";

    /** Each name is sought in each schema, so a longer path counts as one with a gap after these. */
    private static final int LONGEST_PATH = 64;

    private final Store store;
    private final Rules rules;

    /** Where the session starts, and where RESET leads back to. */
    private final SearchPath home;

    /** The search path of the last statement's profile. */
    private @Nullable List<String> seen;

    /** Whether the path has a schema that cannot be named. */
    private boolean hasGap;

    /** Takes the first database as USE would; null if it is not known. */
    Navigation(Store store, @Nullable String database) {
        this.store = store;
        rules = store.rules;
        List<String> parts = database == null ? List.of() : rules.stored(database);
        home = parts.isEmpty() ? SearchPath.NONE : SearchPath.NONE.using(parts);
        store.path = home;
    }

    boolean hasGap() {
        return hasGap;
    }

    /** Takes up a profile's search path if it has changed. */
    void follow(Profile profile) {
        List<String> schemas = profile.searchPath();
        if (!Objects.equals(schemas, seen)) {
            seen = schemas;
            search(schemas);
        }
    }

    /** Keeps the path for a script whose profile starts anew. */
    void carryOver(Profile start) {
        seen = start.searchPath();
    }

    private void search(@Nullable List<String> schemas) {
        hasGap = schemas != null && (schemas.contains(USER_SCHEMA) || schemas.size() > LONGEST_PATH);
        store.path = schemas == null
                ? home
                : new SearchPath(
                        home.catalog(),
                        schemas.stream()
                                .filter(schema ->
                                        !schema.equals(USER_SCHEMA) && !rules.isSystemName(List.of(schema, "")))
                                .limit(LONGEST_PATH)
                                .distinct()
                                .map(List::of)
                                .toList());
    }

    void apply(Statement statement, Profile profile) {
        if (statement instanceof Use use) {
            use(use);
        } else if (rules.has(Rule.PATH_SETTING)) {
            // A profile starts anew with each script, and a dialect from another jar has none that follows SET.
            String key = rules.value(Rule.PATH_SETTING);
            if (statement instanceof ResetStatement reset
                    && (reset.key() == null || key.equalsIgnoreCase(reset.key()))) {
                search(null);
            } else if (statement instanceof SetStatement set) {
                set.settings().stream()
                        .filter(setting -> key.equalsIgnoreCase(setting.key()))
                        .forEach(setting -> set(setting, profile));
            }
        }
    }

    private void set(Setting setting, Profile profile) {
        String value = setting.value();
        if (value == null) {
            search(null);
        } else if (!(profile.dialect() instanceof VersionedDialect)) {
            search(setting.values().isEmpty() ? List.of(value) : setting.values());
        }
    }

    private void use(Use statement) {
        if (statement.catalog() != null) {
            store.path = new SearchPath(rules.stored(statement.catalog()), List.of());
        } else if (statement.expression() != null) {
            store.path = SearchPath.NONE;
        }
        Name database = statement.database();
        if (database != null && !database.last().isEmpty()) {
            store.path = store.path.using(rules.stored(database));
        }
        hasGap = statement.expression() != null || (database != null && database.isComputed());
    }
}
