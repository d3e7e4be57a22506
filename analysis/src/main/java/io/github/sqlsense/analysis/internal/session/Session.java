package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.CreatedType;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Overlay;
import io.github.sqlsense.analysis.internal.catalog.QueryColumns;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.fold.Fold;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.profile.Profile;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A script so far: its current database and search path, what it has declared, and its tables and types over the user's
 * catalog. It belongs to one call, which tells it of each statement: {@link #enter} before the statement is bound, and
 * {@link #advance} after.
 */
public final class Session {
    /** How many broken statements of DDL are remembered. */
    private static final int MOST_BROKEN = 100;

    private final Language language;
    private final Locale locale;
    private final @Nullable Catalog below;
    private final Rules rules;
    private final TypeTable types;
    private final Store store;
    private final Fold fold;
    private final Navigation navigation;
    private final Effects effects;
    private final List<Diagnostic> brokenBefore;
    private final List<Diagnostic> broken = new ArrayList<>(0);
    private final boolean hasCatalog;
    private final boolean strict;
    private final Profile start;

    private Profile profile;
    private Declarations declarations;
    private boolean blind;

    private Session(Language language, Settings settings, @Nullable Catalog catalog, boolean describing) {
        Snapshot earlier = Snapshot.of(catalog, language);
        this.language = language;
        locale = settings.locale();
        hasCatalog = catalog != null;
        strict = settings.strict();
        below = earlier == null ? catalog : earlier.below;
        rules = Rules.of(language);
        types = TypeTable.of(language);
        store = new Store(rules, types::read, below, earlier == null ? null : earlier.contents);
        fold = new Fold(store, types, describing);
        effects = new Effects(store, fold, earlier == null ? Doubts.NONE : earlier.doubts, describing);
        declarations = earlier == null ? Declarations.NONE : earlier.declarations;
        brokenBefore = earlier == null ? List.of() : earlier.broken;
        navigation = new Navigation(store, settings.database());
        start = language.profile();
        profile = start;
        navigation.follow(start);
    }

    /** Starts a script. With no catalog, only the script's own tables are known and no other is missing. */
    public static Session open(Language language, Settings settings, @Nullable Catalog catalog) {
        return new Session(language, settings, catalog, false);
    }

    /** Starts scripts whose tables are to be written out. A second CREATE of one name is then a problem. */
    public static Session describing(Language language, Settings settings) {
        return new Session(language, settings, null, true);
    }

    /** Takes up the release and settings of the statement that comes next. */
    public void enter(Profile next) {
        if (next != profile) {
            profile = next;
            navigation.follow(next);
        }
    }

    /** Goes on with another script, in the database and the search path that this one ends with. */
    public void nextScript(Profile last) {
        enter(last);
        profile = start;
        navigation.carryOver(start);
    }

    /**
     * Lets a statement take effect on those after it.
     *
     * @param queries gives the columns of a query of this statement, as they were before the statement
     */
    public void advance(ParsedStatement parsed, Statement statement, Function<Statement, QueryColumns> queries) {
        Interrupts.check();
        enter(parsed.profile());
        effects.apply(parsed, statement, queries);
        if (parsed.error() != null) {
            noteBroken(parsed.error());
        }
        if (!parsed.alternative()) {
            navigation.apply(statement, profile);
        }
        declarations = declarations.after(statement, fold::type, types, rules);
        blind |= Doubts.blinds(statement);
    }

    /** Notes a statement of which nothing could be made out. */
    public void noteBroken(Diagnostic error) {
        if (brokenBefore.size() + broken.size() < MOST_BROKEN && !broken.contains(error)) {
            broken.add(error);
        }
    }

    /** Why the last statement could not be applied, in whole or in part. */
    public List<Diagnostic> problems() {
        return effects.refusals().stream()
                .map(refusal -> refusal.toDiagnostic(locale))
                .toList();
    }

    /** The first syntax errors of the scripts that made the catalog, at their places in those scripts. */
    public List<Diagnostic> brokenDefinitions() {
        return brokenBefore;
    }

    /** What the script has left so far. Any thread may read it, and it does not change. */
    public Snapshot close() {
        List<Diagnostic> errors = broken.isEmpty()
                ? brokenBefore
                : Stream.concat(brokenBefore.stream(), broken.stream()).toList();
        return new Snapshot(language, below, store.snapshot(), declarations, effects.doubts(), errors);
    }

    /** What the session is at one point of its script. It stays as it is when the session goes on. */
    public static final class Moment {
        private final Rules rules;
        private final Declarations declarations;
        private final List<String> database;

        private Moment(Rules rules, Declarations declarations, List<String> database) {
            this.rules = rules;
            this.declarations = declarations;
            this.database = database;
        }

        /** As {@link Session#database}. */
        public List<String> database() {
            return rules.key(database);
        }

        public boolean declaresFunction(String name) {
            return !declarations.functions().isEmpty()
                    && !declarations.named(Names.lower(name)).isEmpty();
        }

        public boolean isSystemName(List<String> parts) {
            return rules.isSystemName(parts);
        }
    }

    public Moment moment() {
        return new Moment(rules, declarations, store.path.current());
    }

    public TypeTable types() {
        return types;
    }

    public Profile profile() {
        return profile;
    }

    /** The current database, as {@link Catalog#tables} takes it. */
    public List<String> database() {
        return rules.key(store.path.current());
    }

    /** Each database in which a name with none is sought, likewise; the empty one if none has been chosen. */
    public List<List<String>> databases() {
        return store.path.candidates(List.of("")).stream()
                .map(name -> rules.key(Names.database(name)))
                .toList();
    }

    /** The user's catalog, with the script's own definitions over it. */
    public Catalog catalog() {
        return new Overlay(store);
    }

    /** Whether there is a catalog, or a statement so far that has defined a table. */
    public boolean mayKnowTables() {
        return hasCatalog || store.hasTables();
    }

    /** Looks up a table that the statement takes to exist. */
    public TableRef table(Name name) {
        return table(name.parts(), name.keys(), name.isComputed());
    }

    /** The same for a name's parts as they are written, and as {@link Name#keys} gives them. */
    public TableRef table(List<String> parts, List<String> keys, boolean computed) {
        List<String> written = rules.storedTable(parts, keys);
        List<String> name = name(written);
        if (!mayKnowTables()) {
            return new TableRef(
                    name, rules.key(name), SystemTables.of(language).find(written, store.lookup), false, false);
        }
        Doubts doubts = effects.doubts();
        boolean unsure = computed || doubts.mayDiffer(written);
        TableDef temporary = store.lookup.temporary(written);
        if (temporary != null) {
            boolean own = store.isOfThisScript(temporary) && !temporary.connected;
            name = rules.has(Semantics.Trait.SESSION_TEMPORARIES) ? written : name;
            return new TableRef(
                    name, rules.key(name), unsure ? store.lookup.unknown(temporary) : temporary, false, own);
        }
        TableDef definition = unsure ? null : store.lookup.lastingTable(written);
        definition = definition == null && !unsure ? SystemTables.of(language).find(written, store.lookup) : definition;
        if (definition != null
                && definition.name.size() == 1
                && written.size() > 1
                && rules.isSystemName(List.of(written.get(written.size() - 2), "_"))) {
            // The user's table of no known database is not the engine's own of that name.
            definition = null;
        }
        boolean missing = hasCatalog
                && definition == null
                && !unsure
                && !blind
                && !navigation.hasGap()
                && !doubts.mayExist(name)
                && !doubts.isInNewCatalog(store.path.catalog())
                && !rules.isSystemName(written)
                && !rules.isSystemName(name);
        return new TableRef(name, rules.key(name), definition, missing, false);
    }

    /** A name with the parts that the session supplies, as far as it can tell them. */
    private List<String> name(List<String> written) {
        List<String> located = store.lookup.locate(written);
        boolean system = located != null && located.size() > written.size() && rules.isSystemName(written);
        return located == null || (system && written.size() == 1) ? written : located;
    }

    /** Names a table or view that the statement creates. */
    public TableRef created(Name written, boolean temporary, boolean global) {
        List<String> name = store.lookup.created(rules.stored(written), temporary, global);
        return new TableRef(name, rules.key(name), null, false, temporary);
    }

    /** Whether a table's name, with or without its catalog, is the engine's own. */
    public boolean isSystemName(List<String> parts) {
        return rules.isSystemName(parts);
    }

    /** The tables and views that outlast the session, in the order of their creation, with their domains' defaults. */
    public List<TableDef> lastingTables() {
        return store.tables().stream()
                .filter(table -> !table.temporary || rules.has(Semantics.Trait.CONNECTOR_TABLES))
                .map(store.lookup::withDomainDefaults)
                .toList();
    }

    /** The created type that a stored name stands for. */
    public @Nullable Type type(List<String> name) {
        CreatedType created = store.lookup.type(name);
        return created == null ? null : created.type();
    }

    /** Whether a statement so far has declared a variable or a function of this name. */
    public boolean declares(String name) {
        return variable(name) != null || !functions(name).isEmpty();
    }

    public @Nullable Type variable(String name) {
        return declarations.variables().isEmpty()
                ? null
                : declarations.variables().get(Names.lower(name));
    }

    /** The created functions whose names end with this part. */
    public List<Routine> functions(String name) {
        return declarations.functions().isEmpty() ? List.of() : declarations.named(Names.lower(name));
    }

    /** The last parts of the names of the scripts' functions and the catalog's, as {@link Catalog#functions} has it. */
    public List<String> functionNames(String prefix, int limit) {
        return declarations.functionNames(prefix, limit, catalog().functions(database(), prefix, limit));
    }

    /** Whether the caller has said that the catalog lists all that the engine does not have built in. */
    public boolean isStrict() {
        return strict;
    }

    /** Whether there may be functions, types, operators or casts that nothing here has seen. */
    public boolean isExtended() {
        return blind || effects.doubts().extended();
    }
}
