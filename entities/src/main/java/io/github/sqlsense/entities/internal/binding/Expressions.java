package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Binds whatever stands below a node that has no scope rules of its own, and collects what its value depends on. */
final class Expressions {
    private final Binder binder;

    Expressions(Binder binder) {
        this.binder = binder;
    }

    /** Binds a node, and gives the columns that it uses. */
    List<Field> bind(SqlNode root, Scope scope) {
        List<Field> used = new ArrayList<>(4);
        if (visit(root, scope, used)) {
            below((Node) root, scope, used, 0);
        }
        return used;
    }

    /** Binds what is below a node. */
    List<Field> bindParts(SqlNode node, Scope scope) {
        List<Field> used = new ArrayList<>(4);
        below((Node) node, scope, used, 0);
        return used;
    }

    /** Binds a clause in a scope of its own. */
    List<Field> bindIn(SqlNode clause, Scope scope) {
        return bindParts(clause, binder.enter(clause, scope));
    }

    /** The scope of a row pattern's measures and definitions. */
    Scope withPatternVariables(SqlNode owner, Scope scope) {
        List<SqlNode> variables = owner.parts(SqlRule.IDENTIFIER);
        if (variables.isEmpty()) {
            return scope.with(new Scope.PatternVariables(Set.of()));
        }
        return scope.with(new Scope.PatternVariables(variables.stream()
                .map(variable -> binder.engine.name(variable).last().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet())));
    }

    private void below(Node node, Scope scope, List<Field> used, int depth) {
        for (int at = 0; at < node.childCount(); at++) {
            Node child = node.child(at);
            if (depth == Trees.DEEPEST_RECURSION) {
                Trees.walk(child, deep -> visit(deep, scope, used));
            } else if (child.rule() != SqlRule.TOKEN && visit(child, scope, used)) {
                below(child, scope, used, depth + 1);
            }
        }
    }

    /** Returns whether the walk should go below the node. */
    private boolean visit(SqlNode node, Scope scope, List<Field> used) {
        switch (node.rule()) {
            case TOKEN, ERROR, IDENTIFIER, DATA_TYPE -> {}
            case COLUMN_REFERENCE ->
                used.add(binder.columns.reference(node, scope).field());
            case COLUMN_NAME -> used.add(columnName(node, scope).field());
            case ALL_COLUMNS -> used.addAll(star(node, scope));
            case FUNCTION_CALL -> {
                return call(node, scope, used);
            }
            case LAMBDA -> used.addAll(bindIn(node, scope.with(parameters(node))));
            case WINDOW_SPECIFICATION -> used.addAll(bindIn(node, withPatternVariables(node, scope)));
            case WINDOW_NAME -> used.addAll(window(node, scope));
            case VARIABLE_NAME -> declare(node);
            case QUERY, SIMPLE_SELECT, SET_OPERATION, VALUES_CLAUSE, EXPLICIT_TABLE -> {
                Shape shape = binder.queries.shape(node, scope);
                if (!isOnlyTested(node)) {
                    used.addAll(shape.expand());
                }
            }
            case STATEMENT,
                    WITH_STATEMENT,
                    INSERT_STATEMENT,
                    MULTI_INSERT,
                    UPDATE_STATEMENT,
                    DELETE_STATEMENT,
                    MERGE_STATEMENT,
                    CREATE_TABLE,
                    CREATE_VIEW,
                    CREATE_FUNCTION,
                    REFERENCES_CLAUSE -> binder.statement(node, scope);
            case TABLE_NAME, VIEW_NAME -> binder.tables.read(node, scope);
            case TARGET_TABLE -> binder.tables.write(binder.tables.target(node), Write.Kind.OTHER, List.of());
            case TABLE_NAME_CREATE, VIEW_NAME_CREATE -> binder.tables.create(node, Write.Kind.CREATE, List.of());
            default -> {
                return true;
            }
        }
        return false;
    }

    private void declare(SqlNode variable) {
        // MySQL's @x never hides the column x.
        if (!variable.text().startsWith("@")) {
            binder.declare(binder.engine.name(variable).last());
        }
    }

    private Binding columnName(SqlNode node, Scope scope) {
        Relation target = scope.target();
        return target == null ? binder.columns.reference(node, scope) : binder.columns.member(node, target);
    }

    private List<Field> star(SqlNode star, Scope scope) {
        SqlNode call = Trees.owner(star);
        boolean counts = call != null
                && call.rule() == SqlRule.FUNCTION_CALL
                && Types.functionName(call).equals("count");
        List<Field> columns = binder.selectLists.star(star, scope);
        return counts && star.part(SqlRule.TABLE_QUALIFIER) == null
                ? scope.from().columns().rows()
                : columns;
    }

    private boolean call(SqlNode call, Scope scope, List<Field> used) {
        if (call.children().get(0).name().equals("VALUES")) {
            List<Scope.Inserted> rows = scope.layers(Scope.Inserted.class);
            if (!rows.isEmpty()) {
                used.addAll(bindIn(call, Scope.NONE.with(From.of(rows.get(0).row()))));
                return false;
            }
        }
        if (call.has("*")) {
            Shape columns = scope.from().columns();
            used.addAll(Types.functionName(call).equals("count") ? columns.rows() : columns.expand());
        }
        return true;
    }

    private Scope.Locals parameters(SqlNode lambda) {
        return new Scope.Locals(lambda.parts(SqlRule.LAMBDA_PARAMETER).stream()
                .map(parameter -> binder.engine.name(parameter).lastKey())
                .collect(Collectors.toSet()));
    }

    private List<Field> window(SqlNode name, Scope scope) {
        String key = binder.engine.name(name).lastKey();
        List<Scope.Windows> windows = scope.layers(Scope.Windows.class);
        return windows.isEmpty() ? List.of() : windows.get(0).inputs().getOrDefault(key, List.of());
    }

    /** EXISTS looks at none of its query's columns. */
    private static boolean isOnlyTested(SqlNode query) {
        SqlNode subquery = Trees.owner(query);
        SqlNode test = subquery == null ? null : subquery.parent();
        return test != null && test.children().get(0).name().equals("EXISTS");
    }
}
