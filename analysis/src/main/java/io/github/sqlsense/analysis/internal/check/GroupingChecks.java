package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypingFacts;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FieldAccess;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.GroupingSet;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.PipeStep;
import io.github.sqlsense.ast.Placeholder;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.profile.Feature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of one aggregating SELECT that are neither grouped nor aggregated. */
final class GroupingChecks {
    private final BoundStatement bound;
    private final Inference inference;
    private final TypingFacts facts;
    private final Aggregates aggregates;
    private final Select select;
    private final GroupKeys keys;
    private @Nullable List<Field> columns;
    private boolean followed;

    private GroupingChecks(BoundStatement bound, Aggregates aggregates, Select select) {
        this.bound = bound;
        this.aggregates = aggregates;
        this.select = select;
        inference = bound.inference();
        facts = inference.system().facts();
        keys = new GroupKeys(bound);
    }

    static void check(BoundStatement bound, Aggregates aggregates, Select select) {
        // A pipe's steps group by their own lists.
        if (!(select.parent() instanceof PipeStep)) {
            new GroupingChecks(bound, aggregates, select).check();
        }
    }

    private void check() {
        List<AstNode> results = new ArrayList<>(select.items());
        results.addAll(select.windows());
        Expression having = select.having();
        if (having != null) {
            results.add(having);
        }
        List<SortItem> sortKeys =
                select.parent() instanceof Query query && query.pipes().isEmpty() ? query.orderBy() : List.of();
        GroupBy groupBy = select.groupBy();
        boolean aggregating = groupBy != null
                || (having != null && !facts.has(Rule.HAVING_FILTERS))
                || Lists.any(results, node -> aggregates.firstIn(node) != null)
                || (facts.has(Rule.AGGREGATES_IN_ORDER_BY)
                        && Lists.any(sortKeys, key -> aggregates.firstIn(key) != null));
        if (!aggregating
                || (groupBy != null && !addKeys(groupBy))
                || !inference.profile().has(Feature.FULL_GROUP_BY)) {
            return;
        }
        results.forEach(this::requireGrouped);
        if (groupBy != null || !facts.has(Rule.GROUPED_BY_DEPENDENCE)) {
            // MySQL drops the ORDER BY of a query that gives one row.
            sortKeys.forEach(this::requireGrouped);
        }
    }

    /** False if the keys cannot all be told. */
    private boolean addKeys(GroupBy groupBy) {
        Deque<Expression> todo = new ArrayDeque<>(groupBy.keys());
        while (!todo.isEmpty()) {
            Expression key = todo.removeFirst();
            if (key instanceof GroupingSet set) {
                todo.addAll(set.members());
            } else if (key instanceof Row row) {
                todo.addAll(row.values());
                keys.add(row);
            } else if (key instanceof Keyword
                    || key instanceof Placeholder
                    || key instanceof Other
                    || key instanceof Star
                    || !addKey(key)) {
                return false;
            }
        }
        return true;
    }

    private boolean addKey(Expression key) {
        keys.add(key);
        keys.columns().addAll(bound.columns(key instanceof FieldAccess access ? access.operand() : key));
        if (key instanceof NumberLiteral number && number.form() == NumberForm.INTEGER) {
            if (columns == null) {
                Shape shape = bound.shape(select);
                columns = shape == null || shape.hasVisibleRun() ? List.of() : shape.visible();
            }
            int place = number.value().length() < 10 ? Integer.parseInt(number.value()) : 0;
            boolean listed = place > 0 && place <= columns.size();
            if (listed && !facts.has(Rule.NO_GROUP_ORDINALS)) {
                return addResult(columns.get(place - 1), key);
            }
            return facts.has(Rule.NO_GROUP_ORDINALS);
        }
        Binding binding = key instanceof ColumnReference reference ? bound.binding(reference.name()) : null;
        if (binding != null && binding.layer() instanceof Scope.Aliases) {
            return addResult(binding.field(), key);
        }
        return !(key instanceof ColumnReference) || (binding != null && binding.isCertain());
    }

    private boolean addResult(Field column, Expression key) {
        // A column that a star passes on may have the expression of a query below.
        if (!(column.expression() instanceof Expression expression) || !isListed(expression)) {
            keys.columns().add(column);
            keys.columns().addAll(column.inputs());
            return true;
        }
        FunctionCall aggregate = aggregates.firstIn(expression);
        if (aggregate != null) {
            inference.refuse(key, "misplaced-aggregate", aggregate.name().last(), "GROUP BY");
        }
        keys.add(expression);
        return aggregate == null;
    }

    private boolean isListed(Expression expression) {
        return expression.parent() instanceof SelectItem item && select.equals(item.parent());
    }

    private void requireGrouped(AstNode root) {
        List<AstNode> todo = new ArrayList<>(4);
        todo.add(root instanceof SelectItem item ? item.expression() : root);
        while (!todo.isEmpty()) {
            AstNode node = todo.remove(todo.size() - 1);
            if (node instanceof ColumnReference reference) {
                Binding binding = aggregates.ownColumn(reference, select);
                if (binding != null && !keys.has(binding) && !follows(binding.field())) {
                    inference.refuse(reference, "not-grouped", reference.name().dotted());
                }
            } else if (node instanceof Star star
                    && star.parent() instanceof SelectItem item
                    && select.equals(item.parent())) {
                requireGrouped(star);
            } else if (!(node instanceof FunctionCall call && (aggregates.mayAggregate(call) || addsKey(call)))
                    && !Aggregates.isRowPattern(node)) {
                List<AstNode> children = node.children();
                for (int at = children.isEmpty() ? 0 : keys.covered(node, children); at < children.size(); at++) {
                    todo.add(children.get(at));
                }
            }
        }
    }

    private boolean addsKey(FunctionCall call) {
        return Lists.any(bound.columns(call), keys.columns()::contains);
    }

    private void requireGrouped(Star star) {
        Name qualifier = star.qualifier();
        if (qualifier != null
                && bound.from(select)
                        .named(qualifier.keys(), qualifier.keys().size(), true)
                        .isEmpty()) {
            // It spreads the fields of a row.
            return;
        }
        for (Field column : bound.columns(star)) {
            boolean grouped = column.isRun()
                    || follows(column)
                    || column.inputs().stream().anyMatch(input -> follows(input) || isTwinOfKey(input))
                    || isTwinOfKey(column);
            if (!grouped && star.operand() == null) {
                inference.refuse(star, "not-grouped", column.label());
                return;
            }
        }
    }

    /** A star's column from the outer side of a join is a copy that may be null. */
    private boolean isTwinOfKey(Field column) {
        ColumnDef definition = column.definition();
        return definition != null
                && keys.columns().stream()
                        .anyMatch(key ->
                                definition.equals(key.definition()) && Objects.equals(key.table(), column.table()));
    }

    /** Few queries need more than their keys, so the rest is worked out only for a column that is none. */
    private boolean follows(Field column) {
        From from = bound.from(select);
        if (!followed && !keys.columns().contains(column)) {
            followed = true;
            Dependences dependences = new Dependences(aggregates, select, from, keys.columns());
            Dependences.addMerged(from, keys.columns());
            if (facts.has(Rule.GROUPED_BY_DEPENDENCE)) {
                dependences.addAll(from);
            } else if (facts.has(Rule.GROUPED_BY_KEY)) {
                dependences.addByKeys(false);
                Dependences.addMerged(from, keys.columns());
            }
        }
        return keys.columns().contains(column);
    }
}
