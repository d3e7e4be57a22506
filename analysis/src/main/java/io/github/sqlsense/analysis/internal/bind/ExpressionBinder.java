package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Condition.Role;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.EmbeddedSql;
import io.github.sqlsense.ast.Exists;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.ParameterDefinition;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.QueryBody;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.UnreadSql;
import io.github.sqlsense.ast.Variable;
import io.github.sqlsense.ast.VariableAssignment;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds whatever stands below a node that has no scope rules of its own, and tells what its value depends on. */
final class ExpressionBinder {
    private final Binder binder;

    ExpressionBinder(Binder binder) {
        this.binder = binder;
    }

    /** Binds a node whose value goes nowhere. */
    void bind(@Nullable AstNode node, Scope scope) {
        if (node != null) {
            use(node, binder.bound.enter(node, scope), Field.unnamed());
        }
    }

    void bindAll(List<? extends AstNode> nodes, Scope scope) {
        for (int at = 0; at < nodes.size(); at++) {
            bind(nodes.get(at), scope);
        }
    }

    /** Binds a node whose columns choose or arrange rows. */
    void condition(Role role, @Nullable AstNode node, Scope scope) {
        if (node != null) {
            Field used = Field.unnamed();
            use(node, binder.bound.enter(node, scope), used);
            note(role, node, used);
        }
    }

    void note(Role role, AstNode node, Field used) {
        if (used.inputCount() > 0) {
            binder.bound.conditions().add(new Condition(role, node, used));
        }
    }

    /** Binds an expression, and makes it the value of a new field, which is returned. */
    Field value(Expression expression, Scope scope, Field field) {
        BoundStatement bound = binder.bound;
        if (expression instanceof ColumnReference reference) {
            Binding binding = reference(reference.name(), scope);
            copy(binding.field(), reference.name(), binding.isColumn() ? binding.part() + 1 : 1, expression, field);
            field.typed(binding.declaredType());
        } else if (expression instanceof FieldAccess access) {
            copy(value(access.operand(), scope, Field.unnamed()), access.field(), 0, expression, field);
        } else {
            boolean passesOn = expression instanceof Variable || expression instanceof Subquery;
            field.givenBy(expression, passesOn ? Field.Effect.COPY : Field.Effect.COMPUTE);
            Shape members = new StructBinder(binder).bind(expression, scope);
            if (members == null) {
                use(expression, scope, field);
            } else {
                field.from(members.fields()).holding(members);
            }
            if (expression instanceof Cast cast) {
                field.typed(binder.type(cast.type()));
            }
        }
        return field.typed(bound.lazily(() -> bound.inference().typeOf(expression)));
    }

    /** Makes a field the copy of a value, or of the struct field that the later parts of a name choose in it. */
    private static void copy(Field whole, Name name, int firstField, Expression expression, Field field) {
        Field source = whole;
        int next = firstField;
        for (; next < name.parts().size(); next++) {
            Shape members = source.members();
            Field member = members == null
                    ? null
                    : members.column(name.parts().get(next), name.keys().get(next));
            if (member == null) {
                break;
            }
            source = member;
        }
        boolean copies = next >= name.parts().size();
        field.from(source).holding(copies ? source.members() : null);
        field.givenBy(expression, copies ? Field.Effect.COPY : Field.Effect.COMPUTE);
    }

    private Binding reference(Name name, Scope scope) {
        if (name.isComputed()) {
            useAll(name.arguments(), scope, Field.unnamed());
        }
        return binder.columns.reference(name, scope);
    }

    /** Binds a node, and makes the columns that it uses the inputs of a field. */
    void use(AstNode node, Scope scope, Field user) {
        if (node instanceof ColumnReference reference) {
            Binding binding = reference(reference.name(), scope);
            if (binding.field().members() == null) {
                user.from(binding.field());
            } else {
                Field member = Field.unnamed();
                copy(binding.field(), reference.name(), binding.part() + 1, reference, member);
                user.from(member);
            }
        } else if (node instanceof Literal || node instanceof DataType) {
            return;
        } else if (node instanceof Comparison comparison) {
            use(comparison.left(), scope, user);
            use(comparison.right(), scope, user);
        } else if (node instanceof Logical logical) {
            useAll(logical.operands(), scope, user);
        } else if (node instanceof Operation operation) {
            useAll(operation.operands(), scope, user);
        } else if (node instanceof FunctionCall call) {
            call(call, scope, user);
        } else if (node instanceof Name name) {
            name(name, scope, user);
        } else if (node instanceof Clause clause) {
            useAll(clause.values(), scope, user);
        } else if (!special(node, scope, user)) {
            useAll(node.children(), scope, user);
        }
    }

    void useAll(List<? extends AstNode> nodes, Scope scope, Field user) {
        for (int at = 0, size = nodes.size(); at < size; at++) {
            use(nodes.get(at), scope, user);
            if (at % 1024 == 1023) {
                Interrupts.check();
            }
        }
    }

    /** Binds a node that is more than its children, and tells whether it was one. */
    private boolean special(AstNode node, Scope scope, Field user) {
        if (node instanceof Query query) {
            Shape shape = binder.queries.shape(query, scope);
            // EXISTS looks at none of its query's columns.
            user.from(query.parent() instanceof Exists ? List.of() : binder.expand(shape));
        } else if (node instanceof UnreadSql || (node instanceof Other other && !Nodes.isStatement(other))) {
            return false;
        } else if (node instanceof Statement statement) {
            binder.inner(statement, scope);
        } else if (node instanceof EmbeddedSql body) {
            useAll(body.variables(), scope, user);
            body.statements().forEach(statement -> binder.inner(statement, scope));
        } else if (node instanceof Star star) {
            user.from(binder.selectLists.star(star, scope));
        } else if (node instanceof FieldAccess access) {
            user.from(value(access, scope, Field.unnamed()));
        } else if (node instanceof Lambda lambda) {
            use(lambda.body(), binder.bound.enter(lambda, scope.with(new Scope.Parameters(lambda))), user);
        } else if (node instanceof Window window) {
            user.from(window(window, scope));
        } else if (node instanceof Variable variable) {
            Field value = variable.system() ? null : binder.script.variables().value("@" + variable.name());
            if (value != null) {
                binder.bound.noteTemporaries();
                user.from(value);
            }
        } else if (node instanceof VariableAssignment assignment) {
            Field value = value(assignment.value(), scope, Field.unnamed());
            assign(assignment.variable(), value, assignment);
            user.from(value);
        } else if (node instanceof ParameterDefinition parameter) {
            Name name = parameter.name();
            if (name != null) {
                binder.declare(name, parameter);
            }
            bind(parameter.defaultValue(), scope);
        } else if (node instanceof Constraint constraint && constraint.references() != null) {
            new DefinitionBinder(binder).foreignKey(constraint, scope);
        } else if (node instanceof NamedTable table && Nodes.isTarget(table.name())) {
            binder.tables.write(table.name(), binder.tables.target(table, scope), Write.Kind.OTHER, List.of());
        } else if (node instanceof Relation relation) {
            user.from(binder.expand(binder.froms.source(relation, scope, scope).columns()));
        } else if (node instanceof QueryBody body) {
            user.from(binder.expand(binder.queries.shape(body, scope)));
        } else {
            return false;
        }
        return true;
    }

    /** Stores a value in a variable. */
    void assign(Name variable, Field value, AstNode statement) {
        String name = variable.last();
        // MySQL's @x never hides the column x.
        if (!name.startsWith("@")
                && statement.parent() != null
                && !binder.declares(name)
                && !binder.session.declares(name)) {
            binder.declare(variable, statement);
        }
        binder.variables(name).assign(name, value, statement);
    }

    /** A name outside an expression. */
    private void name(Name name, Scope scope, Field user) {
        useAll(name.arguments(), scope, user);
        switch (name.role()) {
            case COLUMN_NAME, COLUMN_REFERENCE -> {
                BoundRelation target = name.role() == SqlRule.COLUMN_NAME ? scope.target() : null;
                user.from((target == null ? binder.columns.reference(name, scope) : binder.columns.member(name, target))
                        .field());
            }
            case TABLE_NAME, VIEW_NAME -> binder.tables.read(name, scope);
            case TABLE_NAME_CREATE, VIEW_NAME_CREATE -> binder.tables.create(name, false, List.of());
            case VARIABLE_NAME -> {
                if (!name.last().startsWith("@") && !binder.declares(name.last())) {
                    binder.declare(name, name);
                }
            }
            default -> {}
        }
    }

    private void call(FunctionCall call, Scope scope, Field user) {
        List<Field> added = binder.bound.columns(call);
        if (!added.isEmpty()) {
            user.from(added);
            return;
        }
        String function = binder.engine.builtInKey(call.name());
        Scope.Inserted inserted = function.equals("values") ? scope.innermost(Scope.Inserted.class) : null;
        if (inserted != null) {
            useAll(call.arguments(), binder.bound.enter(call, Scope.NONE.with(From.of(inserted.row()))), user);
            return;
        }
        boolean aggregates = binder.engine.isAggregate(function)
                || call.distinct()
                || call.filter() != null
                || !call.withinGroup().isEmpty();
        Field result = aggregates ? Field.unnamed().givenBy(call, Field.Effect.AGGREGATE) : user;
        useAll(call.name().arguments(), scope, result);
        useIf(call.receiver(), scope, result);
        List<Expression> arguments = call.arguments();
        if (arguments.size() == 1 && function.equals("count") && isBareStar(arguments.get(0))) {
            Field rows = scope.from().columns().rows();
            result.from(rows == null ? List.of() : List.of(rows));
        } else {
            useAll(arguments, scope, result);
        }
        useAll(call.orderBy(), scope, result);
        useAll(call.withinGroup(), scope, result);
        useIf(call.filter(), scope, result);
        useAll(call.clauses(), scope, result);
        if (aggregates) {
            user.from(result);
        }
        useIf(call.window(), scope, user);
    }

    private static boolean isBareStar(Expression argument) {
        return argument instanceof Star star && star.qualifier() == null && star.operand() == null;
    }

    private void useIf(@Nullable AstNode node, Scope scope, Field user) {
        if (node != null) {
            use(node, scope, user);
        }
    }

    /** Binds a window, and gives what it depends on. */
    Field window(Window window, Scope outer) {
        Field used = Field.unnamed();
        Name base = window.base();
        Scope.Windows named = base == null ? null : outer.innermost(Scope.Windows.class);
        Field inherited = base == null || named == null ? null : named.inputs().get(base.lastKey());
        if (inherited != null) {
            used.from(inherited);
        }
        List<Name> variables = new ArrayList<>(0);
        window.clauses().forEach(clause -> variables.addAll(clause.findAll(Name.class)));
        variables.removeIf(name -> name.role() != SqlRule.IDENTIFIER);
        // The layer is there even without variables, so that the window counts as nested.
        useAll(window.children(), binder.bound.enter(window, withPatternVariables(variables, outer)), used);
        note(Role.WINDOW, window, used);
        return used;
    }

    /** The scope of a row pattern's measures and definitions. */
    static Scope withPatternVariables(List<Name> variables, Scope scope) {
        Set<String> names = variables.isEmpty() ? Set.of() : new HashSet<>();
        variables.forEach(variable -> names.add(variable.last().toLowerCase(Locale.ROOT)));
        return scope.with(new Scope.PatternVariables(names));
    }
}
