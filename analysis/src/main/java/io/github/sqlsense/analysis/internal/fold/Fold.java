package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Budget;
import io.github.sqlsense.analysis.internal.catalog.QueryColumns;
import io.github.sqlsense.analysis.internal.catalog.SearchPath;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.CommentOn;
import io.github.sqlsense.ast.CreateDatabase;
import io.github.sqlsense.ast.CreateIndex;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateType;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.RenameTables;
import io.github.sqlsense.ast.Statement;
import java.util.List;
import java.util.function.Function;

/** Folds DDL statements, one by one, into the tables that they leave. A statement takes effect whole or not at all. */
public final class Fold {
    /** A schema that is written out may have this many columns and members, and one more for each two characters. */
    public static final int WRITTEN_SIZE = 100_000;

    private final Context context;
    private final Store store;
    private final boolean describing;
    private long characters;

    /**
     * Takes whether the tables are to be written out. If not, a second CREATE of one name replaces the first, as the
     * statements after it are written for it.
     */
    public Fold(Store store, TypeTable types, boolean describing) {
        this.store = store;
        this.describing = describing;
        context = new Context(store, types);
    }

    /** Whether a statement is of a kind that may change tables or types. */
    public static boolean applies(Statement statement) {
        return statement instanceof Query query
                ? query.into() != null && query.into().table() != null
                : statement instanceof CreateTable
                        || statement instanceof CreateView
                        || statement instanceof Alter
                        || statement instanceof Drop
                        || statement instanceof RenameTables
                        || statement instanceof CreateIndex
                        || statement instanceof CreateType
                        || statement instanceof CommentOn
                        || statement instanceof CreateDatabase;
    }

    /**
     * Applies a valid statement, and tells what is wrong with it.
     *
     * @param queries gives the columns of a query of this statement, as they were before the statement
     */
    public List<Refusal> apply(Statement statement, Function<Statement, QueryColumns> queries) {
        context.warnings.clear();
        context.queries = queries;
        characters += statement.end() - statement.start();
        store.budget.earn(statement.end() - statement.start());
        try {
            store.budget.spend(0);
            long before = store.size();
            dispatch(statement);
            if (describing && store.size() > Math.max(before, WRITTEN_SIZE + characters / 2)) {
                return List.of(Refusal.tooLarge("schema", statement, WRITTEN_SIZE));
            }
            store.commit();
            return List.copyOf(context.warnings);
        } catch (Refusal refusal) {
            return List.of(refusal);
        } catch (Budget.Spent spent) {
            return List.of(Refusal.tooLarge("work", statement, Budget.STEPS));
        } finally {
            store.rollback();
            context.queries = query -> QueryColumns.UNKNOWN;
        }
    }

    private void dispatch(Statement statement) {
        if (statement instanceof CreateTable create) {
            new Creation(context, !describing).table(create);
        } else if (statement instanceof CreateView create) {
            new Creation(context, !describing).view(create);
        } else if (statement instanceof Query query) {
            new Creation(context, !describing).selectInto(query);
        } else if (statement instanceof Alter alter) {
            alter(alter);
        } else if (statement instanceof Drop drop) {
            drop(drop);
        } else if (statement instanceof RenameTables rename) {
            new Renaming(context).renameTables(rename);
        } else if (statement instanceof CreateIndex create) {
            new Indexes(context).create(create);
        } else if (statement instanceof CreateType create) {
            new CreatedTypes(context).create(create);
        } else if (statement instanceof CommentOn comment) {
            new Commenting(context).apply(comment);
        } else if (statement instanceof CreateDatabase create) {
            createMembers(create);
        }
    }

    private void alter(Alter statement) {
        Name name = statement.name();
        if (name == null) {
            return;
        }
        switch (statement.objectType()) {
            case TABLE, VIEW, MATERIALIZED_VIEW -> new Alteration(context, statement).apply(name);
            case INDEX -> new Indexes(context).alter(statement, name);
            case TYPE -> new CreatedTypes(context).alter(statement, name);
            case DATABASE -> new Renaming(context).renameDatabase(statement, name);
            default -> {}
        }
    }

    private void drop(Drop statement) {
        switch (statement.objectType()) {
            case TABLE, VIEW, MATERIALIZED_VIEW -> new Removals(context).dropTables(statement);
            case DATABASE -> new Removals(context).dropDatabases(statement);
            case INDEX -> new Indexes(context).drop(statement);
            case TYPE -> new CreatedTypes(context).drop(statement);
            default -> {}
        }
    }

    /** Applies the statements inside CREATE SCHEMA, which are about the new schema. */
    private void createMembers(CreateDatabase statement) {
        SearchPath path = store.path;
        Name name = statement.name();
        try {
            store.path = name == null ? path : path.using(store.rules.stored(name));
            for (Statement member : name == null ? List.<Statement>of() : statement.statements()) {
                if (!(member instanceof CreateDatabase)) {
                    dispatch(member);
                }
            }
        } finally {
            store.path = path;
        }
    }

    /** The type that a declaration stands for, where it may name a created one. */
    public Type type(DataType declared) {
        return context.readType(declared);
    }
}
