package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeReader;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Declare;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds one statement. It holds what the binders of the several constructs share, and they reach each other through it.
 */
final class Binder {
    final ScriptBinder script;
    final Session session;
    final Engine engine;
    final BoundStatement bound;
    final WorkLimit budget;
    /** For a view's query, the database that was current when the view was created; else empty. */
    final List<String> database;

    final @Nullable ViewBinder views;
    final ColumnLookup columns = new ColumnLookup(this);
    final ExpressionBinder expressions = new ExpressionBinder(this);
    final TableLookup tables = new TableLookup(this);
    final FromBinder froms = new FromBinder(this);
    final SelectListBinder selectLists = new SelectListBinder(this);
    final QueryBinder queries = new QueryBinder(this);

    private @Nullable CteBinder ctes;
    private @Nullable Variables locals;
    private @Nullable Temporaries localTables;

    /** Binds a view's query for a statement that reads the view. */
    Binder(Binder reader, BoundStatement bound, List<String> database) {
        this.script = reader.script;
        this.bound = bound;
        this.database = database;
        session = reader.session;
        engine = reader.engine;
        budget = reader.budget;
        views = reader.views;
    }

    Binder(ScriptBinder script, BoundStatement bound) {
        database = List.of();
        views = script.looksThroughViews() ? new ViewBinder(this) : null;
        this.script = script;
        this.bound = bound;
        session = script.session();
        engine = script.engine();
        budget = new WorkLimit("too-many-columns", script.settings().limits().maxTreeTokens());
    }

    void run() {
        Statement statement = bound.statement();
        try {
            if (statement instanceof Other other
                    && other.keywords().isEmpty()
                    && Lists.all(other.parts(), Name.class::isInstance)) {
                // It was too deep to be typed.
                bound.giveUp(null);
            } else if (statement != null) {
                statement(statement, Scope.NONE);
            }
        } catch (WorkLimit.Exceeded limit) {
            bound.giveUp(limit.at(bound.position(), script.settings().locale()));
        } catch (StackOverflowError tooDeep) {
            // Only a raised nesting limit or a tiny stack gets here.
            bound.giveUp(null);
        }
        if (statement != null && !bound.isUnderstood()) {
            tables.bindRemaining(statement);
        }
        for (AstNode table : bound.typed().templateTables()) {
            tables.bindRemaining(table);
        }
    }

    /** Binds a statement, and gives the rows that it returns. */
    Shape statement(Statement statement, Scope scope) {
        if (statement instanceof Query query) {
            return queries.shape(query, scope);
        }
        bound.enter(statement, scope);
        Shape rows;
        if (statement instanceof Insert insert) {
            rows = new InsertBinder(this).bind(insert, scope);
        } else if (statement instanceof Update update) {
            rows = new ChangeBinder(this).update(update, scope);
        } else if (statement instanceof Delete delete) {
            rows = new ChangeBinder(this).delete(delete, scope);
        } else if (statement instanceof Merge merge) {
            rows = new ChangeBinder(this).merge(merge, scope);
        } else if (statement instanceof MultiInsert inserts) {
            rows = new InsertBinder(this).bindAll(inserts, scope);
        } else {
            rows = new CommandBinder(this).bind(statement, scope);
        }
        return bound.note(statement, rows);
    }

    /** Binds a statement of a block or a routine's body, whose temporary tables the next ones see. */
    void inner(Statement statement, Scope scope) {
        int before = bound.writes().size();
        statement(statement, scope);
        for (Write write : bound.writes().subList(before, bound.writes().size())) {
            if (write.table().temporary() != null && Nodes.statementOf(write.node()) == statement) {
                localTables = localTables == null ? new Temporaries() : localTables;
                localTables.applyLocally(write, engine);
            }
        }
    }

    /** The temporary table that an earlier statement of this block has created under a name. */
    @Nullable
    Temporary localTable(Name name) {
        return localTables == null
                ? null
                : localTables.get(session.created(name, true, false).key());
    }

    /** The scope after a WITH, if there is one. */
    Scope with(@Nullable With with, Scope outer) {
        return with == null ? outer : ctes().bind(with, outer);
    }

    /** Made on first need, as most statements have no WITH. */
    CteBinder ctes() {
        if (ctes == null) {
            ctes = new CteBinder(this);
        }
        return ctes;
    }

    boolean hasCtes() {
        return ctes != null;
    }

    /** Declares a variable or a parameter. One that the statement of the script itself declares outlives it. */
    void declare(Name variable, AstNode declaration) {
        if (declaration.parent() == null && declaration instanceof Declare) {
            script.variables().declare(variable.last(), null);
        } else {
            locals = locals == null ? new Variables() : locals;
            locals.declare(variable.last(), Nodes.blockOf(declaration));
        }
    }

    boolean declares(String name) {
        return locals != null && locals.value(name) != null;
    }

    /** Those that hold a variable of this name. */
    Variables variables(String name) {
        return locals != null && declares(name) ? locals : script.variables();
    }

    /** A new column, named by a name's last part. */
    Field column(Name name) {
        return column(name, name.parts().size() - 1).declaredAt(name);
    }

    Field column(Name name, int part) {
        return Field.named(engine.stored(name, part), name.keys().get(part));
    }

    Field column(String storedName) {
        return Field.named(storedName, engine.naming().key(storedName, true));
    }

    /** New columns for a list of names, with the types that it declares. */
    List<Field> columns(List<OutputColumn> list) {
        List<Field> columns = new ArrayList<>(list.size());
        for (OutputColumn output : list) {
            Name name = output.name();
            columns.add((name == null ? Field.unnamed() : column(name)).typed(type(output.type())));
        }
        return columns;
    }

    Type type(@Nullable DataType written) {
        if (written == null) {
            return Type.UNKNOWN;
        }
        Type type = new TypeReader(session.types(), name -> session.type(name.keys())).read(written);
        return type.isWithinLimits() && !Nodes.isMissing(written) ? type.writtenAs(written.text()) : Type.UNKNOWN;
    }

    /** What a star gives, within the budget. */
    List<Field> expand(Shape shape) {
        budget.spend(shape.fields().size());
        return shape.expand();
    }
}
