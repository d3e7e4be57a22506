package io.github.sqlsense.entities.internal.lineage;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.Show;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TableFunction;
import io.github.sqlsense.ast.Transform;
import io.github.sqlsense.ast.Use;
import io.github.sqlsense.ast.VariableAssignment;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;

/** Tells whether a statement is sure to change nothing. Whatever it does not know counts as a change. */
final class ReadOnly {
    private final BoundStatement bound;
    private final Session.Moment session;
    private final Engine engine;

    private ReadOnly(BoundStatement bound, Engine engine) {
        this.bound = bound;
        session = bound.moment();
        this.engine = engine;
    }

    static boolean holdsFor(BoundStatement bound, Engine engine) {
        Statement statement = bound.statement();
        if (statement == null
                || !bound.isUnderstood()
                || !bound.writes().isEmpty()
                || bound.typed().closingCommand() != null) {
            return false;
        }
        ReadOnly check = new ReadOnly(bound, engine);
        boolean planned = statement instanceof Explain explain && !Nodes.runs(explain);
        boolean changes = false;
        if (!planned) {
            // The statement mostly decides, and the walk would reach it last.
            changes = check.isChange(statement) || bound.anyNode(check::isChange);
        } else if (check.engine.facts().has(BindingFacts.Rule.EXPLAIN_RUNS_FUNCTIONS)) {
            changes = bound.anyNode(check::runsCode);
        }
        return !changes && !(statement instanceof Explain explain && Lists.any(explain.clauses(), ReadOnly::stores));
    }

    private static boolean stores(Clause clause) {
        return clause.keywords().contains("INTO");
    }

    private boolean isChange(AstNode node) {
        if (node instanceof Name name) {
            return name.isComputed() || name.role() == SqlRule.VARIABLE_NAME;
        }
        if (node instanceof Query query) {
            // FOR UPDATE and FOR SHARE lock rows, which a read-only transaction may not.
            return query.locks() || query.into() != null;
        }
        if (node instanceof Statement) {
            boolean looks = node instanceof MultiInsert
                    || node instanceof Show
                    || node instanceof Explain
                    || node instanceof Use;
            return !looks && (!(node instanceof Other) || Nodes.isStatement(node));
        }
        if (node instanceof Clause clause && clause.parent() instanceof Select) {
            // Hive's grammar lets a subquery that starts with FROM write a directory.
            return clause.keywords().startsWith("INSERT");
        }
        return node instanceof Transform || node instanceof VariableAssignment || runsCode(node);
    }

    private boolean runsCode(AstNode node) {
        if (node instanceof FunctionCall call) {
            return mayChange(call);
        }
        if (!engine.has(Trait.WHOLE_ROWS)) {
            return false;
        }
        // There x.f is f(x) if x has no field of that name.
        if (node instanceof FieldAccess access) {
            return isUnsafeAsField(access.field());
        }
        if (node instanceof ColumnReference reference
                && reference.name().parts().size() > 1) {
            Binding binding = bound.binding(reference.name());
            return binding != null
                    && binding.status() != Binding.Status.FOUND
                    && session.declaresFunction(reference.name().last());
        }
        return false;
    }

    private boolean isUnsafeAsField(Name field) {
        return engine.isUnsafeFunction(field.last()) || session.declaresFunction(field.last());
    }

    private boolean mayChange(FunctionCall call) {
        Name name = call.name();
        if (engine.isUnsafeFunction(name.last())) {
            return true;
        }
        // A connector's table function can pass any SQL on to its database.
        boolean passesOn =
                call.parent() instanceof TableFunction && name.parts().size() > 1;
        return passesOn ? !isBuiltIn(call) : engine.has(Trait.WRITING_FUNCTIONS) && !isBuiltIn(call);
    }

    private boolean isBuiltIn(FunctionCall call) {
        return BuiltInCalls.isBuiltIn(call, engine, session);
    }
}
