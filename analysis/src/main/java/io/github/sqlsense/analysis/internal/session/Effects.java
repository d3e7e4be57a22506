package io.github.sqlsense.analysis.internal.session;

import io.github.sqlsense.analysis.internal.catalog.QueryColumns;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.fold.Fold;
import io.github.sqlsense.analysis.internal.fold.Refusal;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.AstVisitor;
import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.EmbeddedSql;
import io.github.sqlsense.ast.Execute;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Prepare;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.core.internal.ParsedStatement;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Decides what of a statement goes to the fold, and keeps the doubts about the rest. */
final class Effects {
    /** Statements that run those inside them now, and do not keep them for later. */
    private static final Pattern RUNS_ITS_BODY = Pattern.compile("(?:DO|BEGIN)\\b.*");

    private static final Pattern ENDS_TRANSACTION = Pattern.compile("(?:COMMIT|END|ROLLBACK|ABORT)\\b(?!.*\\bTO\\b).*");

    private final Store store;
    private final Fold fold;
    private final boolean describing;

    /** The temporary tables that go at the end of the transaction. */
    private final List<Integer> untilCommit = new ArrayList<>(0);

    private Doubts doubts;
    private List<Refusal> refusals = List.of();

    Effects(Store store, Fold fold, Doubts doubts, boolean describing) {
        this.store = store;
        this.fold = fold;
        this.doubts = doubts;
        this.describing = describing;
    }

    Doubts doubts() {
        return doubts;
    }

    /** Why the last statement could not be applied. */
    List<Refusal> refusals() {
        return refusals;
    }

    void apply(ParsedStatement parsed, Statement statement, Function<Statement, QueryColumns> queries) {
        refusals = List.of();
        doubts = doubts.after(statement);
        if (!Fold.applies(statement)) {
            applyOther(statement, parsed.error() == null && !parsed.alternative(), queries);
        } else if (parsed.error() == null && !parsed.alternative()) {
            refusals = applyDefinition(statement, queries);
        } else if (!describing) {
            doubt(statement);
            if (!parsed.alternative()) {
                noteTemporary(statement);
            }
        }
    }

    private List<Refusal> applyDefinition(Statement statement, Function<Statement, QueryColumns> queries) {
        List<Refusal> found = fold.apply(statement, queries);
        if (found.stream().anyMatch(Refusal::isLimit)) {
            doubt(statement);
            return found;
        }
        for (Name name : created(statement)) {
            TableDef table = store.lookup.table(store.rules.stored(name));
            boolean global = statement instanceof CreateView view && view.global();
            doubts = doubts.withTable(name, table == null && !global && !found.isEmpty());
            if (table != null && table.temporary && "drop".equals(table.options.get("onCommit"))) {
                untilCommit.add(table.id);
            }
        }
        return found;
    }

    private void applyOther(Statement statement, boolean understood, Function<Statement, QueryColumns> queries) {
        String keywords = statement instanceof Other other ? other.keywords() : "";
        if (!untilCommit.isEmpty() && ENDS_TRANSACTION.matcher(keywords).matches()) {
            untilCommit.stream().map(store::get).filter(Objects::nonNull).forEach(store::remove);
            untilCommit.clear();
            store.commit();
        }
        boolean runs = statement instanceof Prepare
                || statement instanceof Execute
                || (statement instanceof Explain explain && explain.analyze())
                || RUNS_ITS_BODY.matcher(keywords).matches();
        if (runs || statement instanceof Other || statement instanceof CreateFunction) {
            // What a body does may depend on a condition, so nothing that it gets wrong is reported.
            for (Statement inner : definitionsIn(statement)) {
                if (runs && understood && inner.enclosing(CreateFunction.class) == null) {
                    applyDefinition(inner, queries);
                } else if (!describing) {
                    created(inner).forEach(this::doubtTable);
                }
            }
        }
    }

    private void doubtTable(Name name) {
        doubts = doubts.withTable(name, true);
    }

    private static List<Statement> definitionsIn(Statement outer) {
        List<Statement> found = new ArrayList<>();
        outer.walk(new AstVisitor() {
            @Override
            public boolean visitNode(AstNode node) {
                if (node instanceof Statement statement && Fold.applies(statement)) {
                    found.add(statement);
                    return false;
                }
                return node instanceof Other
                        || node instanceof EmbeddedSql
                        || !(node instanceof Expression || node instanceof Query);
            }
        });
        return found;
    }

    /** Notes that the tables which a statement makes or alters may be otherwise than the fold has them. */
    private void doubt(Statement statement) {
        created(statement).forEach(this::doubtTable);
        if (statement instanceof Alter alter && alter.name() != null && alter.objectType() != ObjectType.DATABASE) {
            doubts = doubts.withTable(alter.name(), true);
        }
    }

    /** A broken CREATE of a temporary still tells that its name is no lasting table's. */
    private void noteTemporary(Statement statement) {
        boolean global = statement instanceof CreateView view && view.global();
        if ((statement instanceof CreateView view && view.temporary())
                || (statement instanceof CreateTable table && table.temporary())) {
            List<String> name =
                    store.lookup.created(store.rules.stored(created(statement).get(0)), true, global);
            TableDef stub = store.draft(name, store.lookup.own(name, true));
            stub.temporary = true;
            stub.complete = false;
            stub.view = statement instanceof CreateView;
            stub.connected = !stub.view && store.rules.has(Semantics.Trait.CONNECTOR_TABLES);
            store.put(stub);
            store.commit();
        }
    }

    /** The new names of tables and views that a statement gives. */
    private static List<Name> created(Statement statement) {
        if (statement instanceof CreateTable create) {
            return List.of(create.name());
        } else if (statement instanceof CreateView create) {
            return List.of(create.name());
        } else if (statement instanceof Query query) {
            return query.into() == null || query.into().table() == null
                    ? List.of()
                    : List.of(query.into().table());
        }
        return statement.findAll(Name.class).stream()
                .filter(name -> name.role() == SqlRule.TABLE_NAME_CREATE || name.role() == SqlRule.VIEW_NAME_CREATE)
                .toList();
    }
}
