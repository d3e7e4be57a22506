package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.core.internal.CatalogFold;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Temporary;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.spi.Semantics.Typing;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A script so far: its default database, and what it has created. It belongs to one call. */
public final class Session {
    /** Statements after which tables may exist that nothing here has seen. */
    private static final Set<String> BLINDING =
            Set.of("CALL", "DO", "EXECUTE", "SOURCE", "IMPORT", "LOAD", "RESTORE", "REPL");

    private static final Pattern CHANGES_WHAT_IS_SEEN = Pattern.compile(
            "(?i)\\s*(?:source\\b|\\\\(?:i|ir|include\\w*|c|connect|\\.)\\s|set\\b.*\\b(?:search_path|schema)\\b).*",
            Pattern.DOTALL);
    private static final Pattern LOOSENS_TYPES = Pattern.compile("(?i)unsafe_casts|legacy|coercion");
    private static final String GLOBAL_DATABASE = "global_temp";

    private final Engine engine;
    private final RememberingCatalog base;

    // These four are made when the first statement takes effect.
    private Map<List<String>, Temporary> temporaries = Map.of();
    private Set<String> variables = Set.of();
    private Set<String> mayExist = Set.of();
    private Set<String> mayDiffer = Set.of();
    private boolean begun;

    /** Made on first need, as a lone statement without a catalog has none. */
    private @Nullable CatalogFold fold;

    private boolean knowsEveryTable;
    private boolean lenientTypes;

    /** Whether there is no catalog and nothing has been defined, so that no look-up can succeed. */
    private boolean isEmpty;

    private Name catalogName = Name.NONE;
    private Name database = Name.NONE;

    Session(Engine engine, RememberingCatalog base, boolean knowsEveryTable) {
        this.base = base;
        this.engine = engine;
        this.knowsEveryTable = knowsEveryTable;
        isEmpty = !knowsEveryTable;
    }

    /** Binds each statement, hands on its model, and then lets it take effect. */
    public void run(Iterable<ParsedStatement> script, Consumer<Analysis> each) {
        Analysis last = read(script, each);
        if (last != null) {
            advance(last);
        }
    }

    /**
     * As {@link #run}, for a caller that needs the session no more: the last statement is returned and takes no effect.
     */
    public @Nullable Analysis read(Iterable<ParsedStatement> script, Consumer<Analysis> each) {
        Analysis last = null;
        for (ParsedStatement statement : script) {
            Interrupts.check();
            if (last != null) {
                advance(last);
            }
            last = bind(statement);
            each.accept(last);
        }
        return last;
    }

    /** The model of a statement at this point of the script. It has no effect on the session. */
    public Analysis bind(ParsedStatement statement) {
        return new Binder(this, statement).run();
    }

    /** The user's catalog, with the script's own definitions over it. */
    public Catalog catalog() {
        return fold();
    }

    private CatalogFold fold() {
        if (fold == null) {
            fold = engine.fold(base);
        }
        return fold;
    }

    /**
     * Ends the script. From now on any thread may ask {@link #leftTable} and {@link #catalog}, and nothing more is
     * kept.
     */
    public void close() {
        fold = fold(); // Made now, so that no two threads make one.
        base.stopRemembering();
        temporaries = Map.of();
    }

    /**
     * The catalog as the script leaves it. A table that was defined in a way that was not understood has any columns.
     */
    public Optional<Table> leftTable(List<String> name) {
        String last = name.isEmpty() ? "" : name.get(name.size() - 1).toLowerCase(Locale.ROOT);
        Optional<Table> table = mayDiffer.contains(last) ? Optional.empty() : fold().table(name);
        boolean unsure = table.isEmpty() && (mayDiffer.contains(last) || mayExist.contains(last));
        return unsure ? Optional.of(new Table(name, false, List.of(), false, null)) : table;
    }

    /** The database that USE has set, as {@link Catalog#tables} takes it. */
    public List<String> database() {
        return key(catalogName.then(database));
    }

    public Engine engine() {
        return engine;
    }

    /** Which mixes of types are errors. None are once the script has set an option that allows more. */
    public Typing typing() {
        return lenientTypes ? Typing.NONE : engine.typing();
    }

    /** Whether a statement so far has declared a variable or a function of this name. */
    public boolean declares(String name) {
        return !variables.isEmpty() && variables.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Whether there is a catalog, or a statement so far that may have defined a table. */
    boolean mayKnowTables() {
        return !isEmpty;
    }

    /** Looks up a table that the statement takes to exist. */
    TableUse table(SqlNode node, Name written) {
        Name full = qualify(written);
        if (isEmpty) {
            return new TableUse(node, full.stored(engine.naming()), key(full), null, false, null, false);
        }
        Temporary temporary = temporaries.isEmpty() ? null : temporaries.get(key(temporaryName(written)));
        Name name = temporary == null ? full : temporaryName(written);
        String last = written.last().toLowerCase(Locale.ROOT);
        boolean unsure = name.computed() || mayDiffer.contains(last);
        Table definition = unsure ? null : fold().table(key(name)).orElse(null);
        boolean missing = knowsEveryTable
                && definition == null
                && temporary == null
                && !unsure
                && !mayExist.contains(last)
                && !engine.isSystemName(written.parts())
                && !engine.isSystemName(full.parts())
                && !name.parts().stream().anyMatch(part -> mayExist.contains(part.toLowerCase(Locale.ROOT) + "."));
        boolean filled = temporary != null && !temporary.contents().isEmpty();
        return new TableUse(node, name.stored(engine.naming()), key(name), definition, missing, temporary, filled);
    }

    /** Names a table or view that the statement creates. */
    TableUse created(SqlNode node, Name written, boolean temporary, boolean global) {
        boolean shared = global && engine.has(Trait.SESSION_TEMPORARIES);
        Name name = temporary
                ? temporaryName(shared ? engine.stored(GLOBAL_DATABASE).then(written) : written)
                : qualify(written);
        return new TableUse(
                node, name.stored(engine.naming()), key(name), null, false, temporary ? new Temporary() : null, false);
    }

    /** A table's or database's name as the catalog takes it. */
    public List<String> key(Name name) {
        return engine.has(Trait.CASED_TABLES) ? name.parts() : name.keys();
    }

    /** A table's name with the parts that USE supplies. */
    public Name qualify(Name name) {
        if (name.size() == 1) {
            return database.size() == 0 ? name : catalogName.then(database).then(name);
        }
        return name.size() == 2 ? catalogName.then(name) : name;
    }

    private Name temporaryName(Name written) {
        return engine.has(Trait.SESSION_TEMPORARIES) ? written : qualify(written);
    }

    /** Lets a statement take effect on those after it. */
    public void advance(Analysis analysis) {
        if (!begun) {
            begun = true;
            temporaries = new HashMap<>();
            variables = new HashSet<>();
            mayExist = new HashSet<>();
            mayDiffer = new HashSet<>();
        }
        for (SqlNode statement : analysis.parsed().program().parts(SqlRule.STATEMENT)) {
            SqlNode body = Trees.body(statement);
            boolean readsOrStores =
                    Trees.isQuery(body) || Trees.isChange(body) || body.rule() == SqlRule.WITH_STATEMENT;
            isEmpty &= readsOrStores
                    && analysis.writes().stream()
                            .noneMatch(write -> write.kind().creates());
            if (analysis.isUnderstood()) {
                fold().apply(statement, query -> columns(analysis.shapes().get(query)));
            }
            if (body.rule() == SqlRule.USE_STATEMENT) {
                use(body);
            } else if (!readsOrStores) {
                noteUnfolded(statement, body);
            }
            for (Write write : analysis.writes()) {
                note(write, body, analysis.isUnderstood());
            }
        }
    }

    private void use(SqlNode statement) {
        SqlNode catalogNode = statement.part(SqlRule.CATALOG_NAME);
        SqlNode databaseNode = statement.part(SqlRule.DATABASE_NAME);
        if (catalogNode != null) {
            catalogName = engine.name(catalogNode);
            database = Name.NONE;
            knowsEveryTable &= !mayExist.contains(catalogName.last().toLowerCase(Locale.ROOT) + ".");
        }
        if (databaseNode != null && !databaseNode.isMissing()) {
            Name name = engine.name(databaseNode);
            catalogName = name.size() > 1 ? name.slice(0, 1) : catalogName;
            database = name.size() > 1 ? name.slice(1, name.size()) : name;
        }
    }

    /** Notes what a statement may bring into being that the fold does not keep. */
    private void noteUnfolded(SqlNode statement, SqlNode body) {
        String verb = Trees.firstToken(statement);
        boolean unnamed =
                body == statement || body.rule() == SqlRule.CLIENT_COMMAND || body.rule() == SqlRule.CALL_STATEMENT;
        if (unnamed
                && ((BLINDING.contains(verb) && !statement.has("STATEMENT"))
                        || statement.has("EXTENSION")
                        || CHANGES_WHAT_IS_SEEN.matcher(statement.text()).matches())) {
            knowsEveryTable = false;
        }
        lenientTypes |=
                verb.equals("SET") && LOOSENS_TYPES.matcher(statement.text()).find();
        boolean routine = body.rule() == SqlRule.CREATE_FUNCTION || body.rule() == SqlRule.CREATE_PROCEDURE;
        for (SqlNode part : body.parts()) {
            SqlRule rule = part.rule();
            if ((rule == SqlRule.VARIABLE_NAME && !routine) || rule == SqlRule.FUNCTION_NAME_CREATE) {
                variables.add(lastPart(part));
            } else if (rule == SqlRule.CATALOG_NAME_CREATE) {
                mayExist.add(lastPart(part) + ".");
            } else if (rule == SqlRule.INDEX_NAME || (rule == SqlRule.IDENTIFIER && verb.equals("CREATE"))) {
                // PostgreSQL reads a sequence as a table, and ALTER TABLE takes an index.
                mayExist.add(lastPart(part));
            }
        }
    }

    private void note(Write write, SqlNode body, boolean understood) {
        TableUse table = write.table();
        SqlNode owner = Trees.owner(table.node());
        boolean topLevel = owner == body || (owner != null && Trees.owner(owner) == body) || Trees.isQuery(body);
        boolean folded = understood && topLevel && body.rule() != SqlRule.STATEMENT;
        if (write.kind().creates() || (!understood && body.rule() == SqlRule.ALTER_TABLE)) {
            String last = lastPart(table.node());
            if (folded
                    && (table.temporary() != null || fold().table(table.key()).isPresent())) {
                mayDiffer.remove(last);
            } else {
                mayDiffer.add(last);
            }
        }
        Temporary temporary = table.temporary();
        if (temporary == null) {
            return;
        }
        if (write.kind() == Write.Kind.DROP) {
            temporaries.remove(table.key());
        } else if (write.kind().creates() && topLevel) {
            temporaries.put(table.key(), temporary);
        }
        if (write.kind() == Write.Kind.STORE
                || (write.kind() == Write.Kind.CREATE && !write.columns().isEmpty())) {
            temporary.contents().add(Shape.of(write.columns()));
        }
    }

    private String lastPart(SqlNode name) {
        return engine.name(name).last().toLowerCase(Locale.ROOT);
    }

    /** A query's columns as the fold takes them. */
    public static CatalogFold.QueryColumns columns(@Nullable Shape shape) {
        List<Column> columns = new ArrayList<>();
        List<Field> fields = shape == null ? List.of() : shape.fields();
        for (Field field : fields) {
            String name = field.name();
            if (!field.isRun()) {
                columns.add(new Column(name == null ? "" : name, field.type().text()));
            }
        }
        return new CatalogFold.QueryColumns(columns, shape != null && columns.size() == fields.size());
    }
}
