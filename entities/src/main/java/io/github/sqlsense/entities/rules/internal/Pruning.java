package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Is;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.LogicalOperator;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Whether the conditions of one query choose among the values of some columns of one item of its FROM. */
final class Pruning {
    /**
     * A column as a query names it. An empty qualifier fits any, since a bare name that two tables had would be
     * refused.
     */
    private record Column(String qualifier, String name) {}

    private final List<Expression> conditions;
    private final Set<Column> columns = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    /** @param conditions those that all hold for every row of the item that counts */
    Pruning(List<Expression> conditions) {
        this.conditions = conditions;
    }

    /** A name is in lower case. Its qualifier is empty where a join has made it the same in all its tables. */
    void add(String qualifier, String name) {
        columns.add(new Column(qualifier, name));
        names.add(name);
    }

    /** With {@code a.dt = b.dt}, a filter on one is a filter on both, and engines know it. */
    boolean isFiltered() {
        int known;
        do {
            known = columns.size();
            conditions.forEach(this::followEquality);
            Interrupts.check();
        } while (columns.size() > known);
        return conditions.stream().anyMatch(this::filters);
    }

    private void followEquality(Expression condition) {
        if (condition instanceof Comparison comparison
                && comparison.operator() == ComparisonOperator.EQUAL
                && comparison.left() instanceof ColumnReference left
                && comparison.right() instanceof ColumnReference right
                && has(left.name()) != has(right.name())) {
            Column other = column((has(left.name()) ? right : left).name());
            add(other.qualifier(), other.name());
        }
    }

    boolean has(Name name) {
        Column column = column(name);
        return column.qualifier().isEmpty()
                ? names.contains(column.name())
                : columns.contains(column) || columns.contains(new Column("", column.name()));
    }

    private static Column column(Name name) {
        List<String> keys = name.keys();
        return new Column(
                keys.size() == 1 ? "" : keys.get(keys.size() - 2), name.last().toLowerCase(Locale.ROOT));
    }

    private boolean filters(Expression condition) {
        if (condition instanceof Logical logical) {
            return logical.operator() == LogicalOperator.AND
                    ? logical.operands().stream().anyMatch(this::filters)
                    : logical.operands().stream().allMatch(this::filters);
        }
        if (Unknowns.is(condition)) {
            return true;
        }
        boolean keepsAll =
                (condition instanceof Is test && test.negated() && test.test().equals("NULL"))
                        || (condition instanceof Comparison comparison
                                && comparison.left() instanceof ColumnReference left
                                && comparison.right() instanceof ColumnReference right
                                && has(left.name())
                                && has(right.name()));
        List<Name> named = Conditions.columns(condition).stream()
                .filter(name -> !Unknowns.isUnknown(name))
                .toList();
        return !keepsAll && !named.isEmpty() && named.stream().allMatch(this::has);
    }
}
