package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterColumn;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.AstVisitor;
import io.github.sqlsense.ast.ChangeColumn;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.ConstraintType;
import io.github.sqlsense.ast.CreateIndex;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.DropColumn;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.KeyPart;
import io.github.sqlsense.ast.LikeClause;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.RenameColumn;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.StatementSet;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.ast.Truncate;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.Watermark;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the parts of one statement that the engine analyzes at once, and hands each node to the checks. */
final class StatementChecks {
    /** Statements without a typed form that run those in them. */
    private static final Set<String> RUNNING = Set.of("EXECUTE", "STATEMENT", "COMPILE");

    private final BoundStatement bound;
    private final FaultList faults;
    private final NameChecks names;
    private final DuplicateChecks duplicates;
    private final CountChecks counts;
    private final ExpressionChecks expressions;
    private final List<AstNode> checked = new ArrayList<>();

    StatementChecks(
            ScriptBinder script,
            BoundStatement bound,
            FaultList faults,
            @Nullable FaultList warnings,
            Suggestions suggestions) {
        this.bound = bound;
        this.faults = faults;
        names = new NameChecks(script, bound, faults, suggestions);
        duplicates = new DuplicateChecks(script.engine(), bound, faults);
        counts = new CountChecks(bound, faults);
        expressions = new ExpressionChecks(script, bound, suggestions, faults, warnings);
    }

    void check(Statement statement, boolean loose) {
        choose(statement);
        expressions.report(checked, loose);
    }

    /** The bodies of routines, triggers and blocks are left alone: their names are looked up only when they run. */
    private void choose(Statement statement) {
        if (statement instanceof Query
                || statement instanceof Insert
                || statement instanceof MultiInsert
                || statement instanceof Update
                || statement instanceof Delete
                || statement instanceof Merge
                || statement instanceof Truncate
                || statement instanceof Transfer) {
            checked.add(statement);
            all(statement);
        } else if (statement instanceof CreateTable
                || statement instanceof CreateView
                || statement instanceof CreateIndex
                || (statement instanceof Alter alter && alter.name() != null && Nodes.isTable(alter.name()))) {
            checked.add(statement);
            definition(statement);
        } else if (statement instanceof Explain
                || statement instanceof StatementSet
                || (statement instanceof Other other && RUNNING.contains(Nodes.verb(other)))) {
            for (AstNode child : statement.children()) {
                if (child instanceof Statement inner) {
                    choose(inner);
                }
            }
        }
    }

    private void all(AstNode root) {
        if (root.equals(bound.statement())) {
            // Children come first here, so that typing a deep expression needs no deep stack.
            bound.forEachNode(this::checkNode);
            return;
        }
        root.walk(new AstVisitor() {
            @Override
            public boolean visitNode(AstNode node) {
                checkNode(node);
                return !faults.isFull();
            }
        });
    }

    private void checkNode(AstNode node) {
        if (faults.isFull()) {
            return;
        }
        if (node instanceof Name name) {
            names.check(name);
            counts.check(name);
            expressions.checkDeclared(name);
        } else if (node instanceof ColumnReference reference
                && reference.name().parts().size() == 1) {
            // With the names, these are most of the nodes. The type of a whole column has no fault.
            counts.check(node);
            expressions.checkDeclared(node);
        } else {
            duplicates.check(node);
            counts.check(node);
            expressions.check(node);
        }
    }

    private void definition(Statement statement) {
        boolean optional = statement instanceof Alter alter && alter.ifExists();
        // An action may use a column that an earlier one of the same statement added.
        Set<String> added = new HashSet<>();
        for (Name name : statement instanceof Alter ? statement.findAll(Name.class) : List.<Name>of()) {
            if (name.role() == SqlRule.COLUMN_NAME_CREATE) {
                added.add(name.lastKey());
            }
        }
        duplicates.checkDefinition(statement);
        statement.walk(new AstVisitor() {
            @Override
            public boolean visitNode(AstNode node) {
                if (node instanceof Query || (statement instanceof CreateTable && isFormula(node))) {
                    all(node);
                    return false;
                }
                counts.check(node);
                expressions.checkDeclared(node);
                if (node instanceof Name name && !optional && !faults.isFull() && mustExist(name, statement, added)) {
                    names.check(name);
                }
                return true;
            }
        });
    }

    /** A key itself, or a transform's argument, as in {@code days(ts)}. */
    private static boolean isPartitionKey(AstNode column) {
        AstNode key = column.parent() instanceof FunctionCall call ? call : column;
        return key.parent() instanceof Partitioning partitioning
                && partitioning.keys().contains(key);
    }

    /** Whether a part of a table's definition is computed from its columns. */
    private static boolean isFormula(AstNode node) {
        AstNode owner = node.parent();
        return (owner instanceof ColumnDefinition column && node.equals(column.computed()))
                || (owner instanceof Watermark watermark && node.equals(watermark.expression()))
                || (owner instanceof Constraint check && node.equals(check.condition()));
    }

    private boolean mustExist(Name name, Statement statement, Set<String> added) {
        AstNode owner = Objects.requireNonNull(name.parent());
        if (name.role() == SqlRule.TABLE_NAME) {
            return owner == statement || owner instanceof LikeClause;
        }
        if (bound.binding(name) == null || name.parts().size() > 1 || added.contains(name.lastKey())) {
            return false;
        }
        if (owner.parent() instanceof KeyPart part && part.column() && part.parent() instanceof Constraint key) {
            return key.type() != ConstraintType.EXCLUSION;
        }
        if (owner instanceof Watermark || (owner instanceof ColumnReference && isPartitionKey(owner))) {
            return true;
        }
        return (owner instanceof DropColumn drop && !drop.ifExists())
                || (owner instanceof RenameColumn rename && !rename.ifExists())
                || owner instanceof ChangeColumn
                || (owner instanceof ColumnDefinition && owner.parent() instanceof AlterColumn);
    }
}
