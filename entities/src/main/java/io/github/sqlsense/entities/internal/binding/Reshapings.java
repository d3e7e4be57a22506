package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Binds PIVOT, UNPIVOT and MATCH_RECOGNIZE, each of which makes one new relation of all that is to its left. */
final class Reshapings {
    private final Binder binder;
    private final From input;
    private final Scope scope;

    Reshapings(Binder binder, From input, Scope scope) {
        this.binder = binder;
        this.input = input;
        this.scope = scope;
    }

    From bind(SqlNode clause) {
        binder.enter(clause, scope);
        List<Field> columns =
                switch (clause.rule()) {
                    case PIVOT_CLAUSE -> pivot(clause);
                    case UNPIVOT_CLAUSE -> unpivot(clause);
                    default -> match(clause);
                };
        Shape shape = Shape.of(columns).countedLike(input.columns());
        SqlNode alias = clause.part(SqlRule.TABLE_ALIAS);
        if (alias != null) {
            // UNPIVOT's own list of value columns is a columnAliases too, but it stands before the alias.
            for (SqlNode names : clause.parts(SqlRule.COLUMN_ALIASES)) {
                shape = names.start() > alias.start() ? binder.sources.renamed(shape, names, false) : shape;
            }
            Relation relation = new Relation(Relation.Kind.DERIVED, binder.engine.name(alias), alias, shape, null);
            binder.analysis.relations().put(alias, relation);
            return From.of(relation);
        }
        List<Relation> oldNames = new ArrayList<>();
        for (Relation old : input.relations()) {
            oldNames.add(new Relation(Relation.Kind.DERIVED, old.name(), old.nameNode(), shape, null));
        }
        return new From(oldNames, shape);
    }

    private List<Field> pivot(SqlNode clause) {
        List<Field> aggregates = new ArrayList<>();
        List<Field> keys = new ArrayList<>();
        List<Field> groups = null;
        for (SqlNode part : clause.parts()) {
            switch (part.rule()) {
                case SELECT_ITEM ->
                    aggregates.add(binder.selectLists.item(part, scope).get(0));
                case COLUMN_NAME, COLUMN_LIST -> keys.addAll(columnNames(part));
                case GROUP_BY_CLAUSE -> groups = keys(part);
                default -> {}
            }
        }
        List<Field> consumed = new ArrayList<>(keys);
        aggregates.forEach(aggregate -> consumed.addAll(aggregate.inputs()));
        List<Field> columns = groups == null ? remaining(consumed) : groups;
        for (SqlNode value : clause.parts(SqlRule.PIVOT_VALUE)) {
            for (Field aggregate : aggregates) {
                columns.add(pivoted(value, aggregate, aggregates.size() > 1)
                        .from(aggregate)
                        .from(keys));
            }
        }
        // Engines spell the new names in their own ways, so another spelling may be right too.
        columns.add(Field.run(Field.Kind.OPAQUE, consumed).hiddenIf(true));
        return columns;
    }

    private Field pivoted(SqlNode value, Field aggregate, boolean several) {
        List<SqlNode> parts = value.parts();
        SqlNode named = parts.isEmpty() ? value : Trees.bare(parts.get(parts.size() - 1));
        boolean spelled = named.rule() == SqlRule.LITERAL
                || Trees.ownerRule(named) == SqlRule.PIVOT_VALUE
                || Trees.ownerRule(named) == SqlRule.COLUMN_ALIAS;
        String suffix = aggregate.name();
        if (!spelled || (several && suffix == null)) {
            return Field.unnamed().declaredAt(value);
        }
        String name = binder.engine.name(named).dotted();
        return binder.engine.column(several ? name + "_" + suffix : name).declaredAt(value);
    }

    private List<Field> unpivot(SqlNode clause) {
        List<Field> outputs = new ArrayList<>();
        List<Field> consumed = new ArrayList<>();
        for (SqlNode part : clause.parts()) {
            if (part.rule() == SqlRule.COLUMN_ALIAS) {
                outputs.add(binder.engine.column(part));
            } else if (part.rule() == SqlRule.COLUMN_ALIASES && consumed.isEmpty()) {
                outputs.addAll(binder.engine.columns(part, SqlRule.COLUMN_ALIAS));
            } else if (part.rule() == SqlRule.PIVOT_VALUE) {
                List<Field> values = columnNames(part);
                consumed.addAll(values);
                for (int at = 0; at < outputs.size(); at++) {
                    boolean isValue = at < values.size() && at < outputs.size() - 1;
                    outputs.get(at).from(isValue ? List.of(values.get(at)) : values);
                }
            }
        }
        // The name column is written last and comes first.
        Collections.rotate(outputs, 1);
        List<Field> columns = remaining(consumed);
        columns.addAll(outputs);
        return columns;
    }

    private List<Field> match(SqlNode clause) {
        Scope inner = binder.enter(clause, binder.expressions.withPatternVariables(clause, scope));
        List<Field> columns = new ArrayList<>();
        List<Field> partitions = new ArrayList<>();
        List<Field> ordering = new ArrayList<>();
        List<Field> measures = new ArrayList<>();
        for (SqlNode part : clause.parts()) {
            switch (part.rule()) {
                case PARTITION_BY_CLAUSE -> partitions.addAll(keys(part));
                case ORDER_BY_CLAUSE -> ordering.addAll(binder.expressions.bind(part, scope));
                case SELECT_ITEM -> measures.addAll(binder.selectLists.item(part, inner));
                case EXPRESSION -> binder.expressions.bind(part, inner);
                default -> {}
            }
        }
        columns.addAll(partitions);
        boolean allRows = clause.has("ALL");
        columns.addAll(allRows ? ordering : List.of());
        List<Field> rest = allRows ? remaining(columns) : List.of();
        columns.addAll(measures);
        columns.addAll(rest);
        return columns;
    }

    /** A column for each expression of a clause. */
    private List<Field> keys(SqlNode clause) {
        List<Field> keys = new ArrayList<>();
        for (SqlNode key : clause.parts()) {
            List<Field> used = binder.expressions.bind(key, scope);
            boolean several = Trees.bare(key).rule() == SqlRule.BRACKETED_EXPRESSION;
            keys.addAll(several ? used : binder.selectLists.unaliased(key, used, Types.of(key, binder.analysis)));
        }
        return keys;
    }

    private List<Field> columnNames(SqlNode owner) {
        List<Field> columns = new ArrayList<>(4);
        for (SqlNode name : owner.findAll(SqlRule.COLUMN_NAME)) {
            columns.add(binder.columns.reference(name, scope).field());
        }
        return columns;
    }

    private List<Field> remaining(List<Field> consumed) {
        Shape gone = Shape.of(consumed);
        List<Field> left = new ArrayList<>(4);
        for (Field column : input.columns().expand()) {
            if (gone.find(column.key()).isEmpty()) {
                left.add(column);
            }
        }
        return left;
    }
}
