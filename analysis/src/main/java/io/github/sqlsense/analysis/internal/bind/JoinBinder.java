package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.Binding.Status;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Binds one join. */
final class JoinBinder {
    /** A column of USING is sought on both sides, and makes a condition that is traced through the joins before it. */
    private static final long WORK_OF_USING = 50;

    private final Binder binder;
    private final Join join;
    private final List<Field> merged = new ArrayList<>(0);

    JoinBinder(Binder binder, Join join) {
        this.binder = binder;
        this.join = join;
    }

    From bind(From left, Scope outer, Scope lateral) {
        From right = binder.froms.source(join.right(), outer, lateral.with(left));
        if (join.natural()) {
            natural(left, right);
        }
        binder.budget.spend(WORK_OF_USING * join.using().size());
        join.using().forEach(column -> using(column, left, right));
        boolean merges = join.natural() || !binder.engine.has(Trait.UNMERGED_USING);
        From both = left.join(right, merges ? merged : List.of());
        Scope scope = binder.bound.enter(join, (join.using().isEmpty() ? lateral : outer).with(both));
        binder.expressions.condition(Condition.Role.JOIN, join.on(), scope);
        join.clauses().forEach(clause -> binder.expressions.condition(Condition.Role.JOIN, clause, scope));
        if (join.usingAlias() != null) {
            both = both.with(binder.froms
                    .aliased(From.of(Shape.of(merged)), join.usingAlias(), List.of())
                    .relations());
        }
        if (join.type() == JoinType.LEFT || join.type() == JoinType.FULL) {
            right.relations().forEach(BoundRelation::markOuterJoined);
        }
        if (join.type() == JoinType.RIGHT || join.type() == JoinType.FULL) {
            left.relations().forEach(BoundRelation::markOuterJoined);
        }
        return switch (join.type()) {
            case LEFT_SEMI, LEFT_ANTI -> left;
            case RIGHT_SEMI, RIGHT_ANTI -> right;
            default -> both;
        };
    }

    private void natural(From left, From right) {
        Set<String> done = new HashSet<>();
        Field unlisted = Field.unnamed();
        for (Field column : binder.expand(left.columns())) {
            List<Field> twins = right.columns().find(column.key());
            if (!twins.isEmpty() && done.add(column.key())) {
                merge(
                        Field.named(column.label(), column.key()).declaredAt(column.declaration()),
                        column,
                        twins.get(0),
                        join);
            } else if (right.columns().hasVisibleRun()) {
                unlisted.from(column);
            }
        }
        if (left.columns().hasVisibleRun()) {
            unlisted.from(binder.expand(right.columns()));
        }
        // Which columns the sides share cannot be told, so any may join them.
        binder.expressions.note(Condition.Role.JOIN, join, unlisted);
    }

    private void using(Name column, From left, From right) {
        Binding first = binder.columns.resolve(column, Scope.NONE.with(left));
        Binding second = binder.columns.resolve(column, Scope.NONE.with(right));
        // Engines differ on how far left USING looks, so only a column that no side has is a fault.
        Binding shown = first.status() == Status.UNKNOWN_COLUMN ? first : second;
        binder.bound.note(shown.status() == Status.AMBIGUOUS ? first : shown);
        merge(binder.column(column), first.field(), second.field(), column);
    }

    /** The column of an outer join has the values of the side that is kept whole. */
    private void merge(Field column, Field left, Field right, AstNode at) {
        BoundStatement bound = binder.bound;
        switch (join.type()) {
            case LEFT -> column.from(left);
            case RIGHT -> column.from(right);
            default -> column.from(left).from(right);
        }
        column.typed(left.declaredType()).typed(bound.lazily(() -> {
            Type both = bound.inference().united(left.type(), right.type());
            return join.type() == JoinType.FULL
                    ? both
                    : both.withNullable(column.input(0).type().isNullable());
        }));
        merged.add(column);
        binder.expressions.note(
                Condition.Role.JOIN, at, Field.unnamed().from(left).from(right));
    }
}
