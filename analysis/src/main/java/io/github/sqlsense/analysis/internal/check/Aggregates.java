package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.typing.Overload.Flag;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.DerivedTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Window;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which calls are aggregates, and which query each belongs to. */
final class Aggregates {
    private final BoundStatement bound;
    private final Inference inference;

    Aggregates(BoundStatement bound) {
        this.bound = bound;
        inference = bound.inference();
    }

    /** Whether a call is sure to fold a group's rows. One with OVER does not. */
    boolean isAggregate(FunctionCall call) {
        return call.window() == null && inference.roleOf(call) == Role.AGGREGATE;
    }

    /** Whether a call's arguments need not be grouped: it is an aggregate, or may be one for all that is known. */
    boolean mayAggregate(FunctionCall call) {
        Role role = inference.roleOf(call);
        return call.window() == null
                && (role == null
                        || role == Role.AGGREGATE
                        || role == Role.WINDOW
                        || inference.overloadsOf(call).get(0).has(Flag.AUXILIARY));
    }

    /**
     * An aggregate of outer columns alone belongs to the outer query, as in {@code HAVING x IN (… WHERE y < sum(o.z))}.
     */
    boolean isOfItsOwnQuery(FunctionCall call) {
        Select select = call.enclosing(Select.class);
        if (select == null
                || (select.enclosing(Expression.class) == null && select.enclosing(DerivedTable.class) == null)) {
            return true;
        }
        List<ColumnReference> columns = call.findAll(ColumnReference.class);
        return columns.isEmpty() || columns.stream().anyMatch(column -> ownColumn(column, select) != null);
    }

    /** The binding of a name that is sure to be a column of this SELECT's FROM; else null. */
    @Nullable
    Binding ownColumn(ColumnReference reference, Select select) {
        Binding binding = bound.binding(reference.name());
        return binding != null
                        && binding.isCertain()
                        && binding.layer() instanceof Scope.Relations relations
                        && relations.from().equals(bound.from(select))
                ? binding
                : null;
    }

    /** The first aggregate in an expression that is not within a subquery, or null. */
    @Nullable
    FunctionCall firstIn(AstNode root) {
        AstNode first = root instanceof SelectItem item ? item.expression() : root;
        if (first instanceof ColumnReference) {
            return null;
        }
        Deque<AstNode> todo = new ArrayDeque<>();
        todo.add(first);
        while (!todo.isEmpty()) {
            AstNode node = todo.removeFirst();
            if (node instanceof FunctionCall call && isAggregate(call) && isOfItsOwnQuery(call)) {
                return call;
            }
            if (!(node instanceof Query || node instanceof ColumnReference || isRowPattern(node))) {
                todo.addAll(node.children());
            }
        }
        return null;
    }

    /** The aggregates in a window's row pattern are over a match. */
    static boolean isRowPattern(AstNode node) {
        return node instanceof Clause && node.parent() instanceof Window;
    }
}
