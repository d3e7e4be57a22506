package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.In;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.LogicalOperator;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the columns that have one value in each group because others do. */
final class Dependences {
    /** Each round follows the equalities one step further. */
    private static final int MOST_ROUNDS = 64;

    private final Aggregates aggregates;
    private final Select select;
    private final Set<Field> fixed;
    private final List<BoundRelation> relations;

    Dependences(Aggregates aggregates, Select select, From from, Set<Field> fixed) {

        this.aggregates = aggregates;
        this.select = select;
        this.fixed = fixed;
        relations = from.relations();
    }

    /** A column of USING stands for that of either side. */
    static void addMerged(From from, Set<Field> fixed) {
        if (from.relations().size() < 2) {
            return;
        }
        Set<Field> own = new HashSet<>();
        from.relations().forEach(relation -> own.addAll(relation.shape().fields()));
        for (Field column : from.columns().fields()) {
            if (!own.contains(column)) {
                List<Field> sides = new ArrayList<>(List.of(column));
                for (int index = 0; index < sides.size(); index++) {
                    sides.addAll(
                            own.contains(sides.get(index))
                                    ? List.of()
                                    : sides.get(index).inputs());
                }
                if (sides.stream().anyMatch(fixed::contains)) {
                    fixed.addAll(sides);
                }
            }
        }
    }

    /** Adds the columns of each table whose key is fixed. */
    void addByKeys(boolean uniqueToo) {
        for (BoundRelation relation : relations) {
            Dataset table = relation.table();
            TableDef definition = table == null ? null : table.definition();
            boolean follows;
            if (definition == null || definition.view) {
                // What a query makes unique is not known.
                follows = uniqueToo;
            } else if (definition.adopted || !definition.complete) {
                // Nor are the keys of a table that the user's catalog gave.
                follows = uniqueToo || hasFixed(relation);
            } else {
                follows = hasFixedKey(relation, definition, uniqueToo);
            }
            if (follows) {
                fixed.addAll(relation.shape().fields());
            }
        }
    }

    private boolean hasFixed(BoundRelation relation) {
        return relation.shape().fields().stream().anyMatch(fixed::contains);
    }

    private boolean hasFixedKey(BoundRelation relation, TableDef definition, boolean uniqueToo) {
        Set<String> names = new HashSet<>();
        for (Field field : relation.shape().fields()) {
            ColumnDef column = field.definition();
            if (column != null && fixed.contains(field)) {
                names.add(column.name());
            } else if (column != null && uniqueToo && column.has(ColumnDef.GENERATED)) {
                fixed.add(field);
            }
        }
        return definition.keys().stream()
                .filter(key -> key.kind() == Key.Kind.PRIMARY || (uniqueToo && key.kind() == Key.Kind.UNIQUE))
                .anyMatch(key -> key.parts().stream().allMatch(part -> names.contains(part.column())));
    }

    /** Follows keys, and the equalities of WHERE and ON, until nothing more follows. */
    void addAll(From from) {
        List<Comparison> equalities = new ArrayList<>();
        List<AstNode> conditions = new ArrayList<>(select.from());
        Expression where = select.where();
        if (where != null) {
            conditions.add(where);
        }
        for (int index = 0; index < conditions.size(); index++) {
            AstNode node = conditions.get(index);
            if (node instanceof Comparison comparison && comparison.operator() == ComparisonOperator.EQUAL) {
                equalities.add(comparison);
            } else if (node instanceof In in && !in.negated() && in.values().size() == 1) {
                fix(in.operand(), in.values().get(0));
            } else if (node instanceof JoinedTables
                    || node instanceof Join
                    || (node instanceof Logical logical && logical.operator() == LogicalOperator.AND)) {
                conditions.addAll(node.children());
            }
        }
        for (int round = 0, before = -1; before < fixed.size(); round++) {
            Interrupts.check();
            before = fixed.size();
            if (round == MOST_ROUNDS) {
                relations.forEach(relation -> fixed.addAll(relation.shape().fields()));
            }
            addByKeys(true);
            addMerged(from, fixed);
            for (Comparison equality : equalities) {
                fix(equality.left(), equality.right());
                fix(equality.right(), equality.left());
            }
        }
    }

    private void fix(Expression column, Expression value) {
        if (column instanceof Row left
                && value instanceof Row right
                && left.values().size() == right.values().size()) {
            for (int index = 0; index < left.values().size(); index++) {
                fix(left.values().get(index), right.values().get(index));
            }
        }
        Binding binding = column instanceof ColumnReference reference ? aggregates.ownColumn(reference, select) : null;
        if (binding != null && value.findAll(ColumnReference.class).stream().allMatch(this::isFixed)) {
            fixed.add(binding.field());
        }
    }

    private boolean isFixed(ColumnReference reference) {
        Binding binding = aggregates.ownColumn(reference, select);
        return binding == null || fixed.contains(binding.field());
    }
}
