package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.Binding.Status;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Positions;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.TargetColumns;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out which columns of a table the values of an INSERT, a MERGE or an assignment go to. */
final class TargetBinder {
    private final Binder binder;
    private final BoundRelation target;

    TargetBinder(Binder binder, BoundRelation target) {
        this.binder = binder;
        this.target = target;
    }

    /**
     * Stores rows by position.
     *
     * @param source the node that gives the rows, for the checks; null if their number of columns is free
     * @return the columns stored, each with what it is computed from
     */
    List<Field> store(
            List<Name> list, List<PartitionValue> partition, @Nullable AstNode source, Shape values, Scope scope) {
        List<Field> listed = columns(list, false, scope);
        Shape inList = Shape.of(listed);
        ColumnList dynamic = new ColumnList();
        ColumnList constant = partition(partition, scope);
        for (PartitionValue value : partition) {
            Field column = value.value() == null ? column(value.column(), false) : null;
            if (column != null && inList.find(column.key()).isEmpty()) {
                dynamic.add(column);
            }
        }
        List<Field> columns = new ArrayList<>(listed);
        int optional = 0;
        if (!listed.isEmpty()) {
            // Flink lets the list repeat a partition that has its value already.
            boolean repeats = values.visible().size() < listed.size();
            columns.removeIf(column -> repeats && !constant.find(column.key()).isEmpty());
            columns.addAll(dynamic.fields());
        } else if (target.shape().isOpen()) {
            return withConstants(byOwnNames(values.visible(), dynamic.fields()), constant);
        } else {
            optional = addDeclared(constant, dynamic, columns);
        }
        if (source != null) {
            binder.bound.targets().add(new TargetColumns(source, copies(columns), columns.size() - optional, false));
        }
        Positions.feed(values, columns);
        return withConstants(columns, constant);
    }

    private static List<Field> withConstants(List<Field> columns, Shape constant) {
        columns.addAll(constant.fields());
        return columns;
    }

    /** Binds the columns of a partition, and gives those that have a value. */
    ColumnList partition(List<PartitionValue> partition, Scope scope) {
        ColumnList constant = new ColumnList();
        for (PartitionValue each : partition) {
            Field column = column(each.column(), false);
            Expression value = each.value();
            if (value instanceof ColumnReference) {
                // A bare word is a constant here.
                constant.add(column.givenBy(value, Field.Effect.COMPUTE));
            } else if (value != null) {
                constant.add(column.from(binder.expressions.value(value, scope, Field.unnamed())));
            }
        }
        return constant;
    }

    /** Adds the columns that an INSERT with no list fills, and tells how many of them may be left out. */
    private int addDeclared(Shape constant, Shape dynamic, List<Field> columns) {
        binder.budget.spend(target.shape().fields().size());
        TableDef table = target.table() == null ? null : target.table().definition();
        int optional = 0;
        for (Field column : target.shape().fields()) {
            ColumnDef definition = column.definition();
            Column.Role role = definition == null || table == null ? Column.Role.ORDINARY : table.role(definition);
            boolean partition = role == Column.Role.PARTITION;
            if ((partition || role == Column.Role.ORDINARY)
                    && constant.find(column.key()).isEmpty()) {
                columns.add(Field.named(column.label(), column.key()).typed(column.declaredType()));
                optional += partition && dynamic.find(column.key()).isEmpty() ? 1 : 0;
            }
        }
        return binder.engine.has(Trait.SHORT_LISTS) ? columns.size() : optional;
    }

    /** Columns take the names of their values, except that the last values go to the dynamic partitions. */
    private static List<Field> byOwnNames(List<Field> values, List<Field> dynamic) {
        List<Field> columns = new ArrayList<>(values);
        for (int at = dynamic.size() - 1; at >= 0 && !columns.isEmpty(); at--) {
            Field last = columns.get(columns.size() - 1);
            dynamic.get(at).from(last.isRun() ? last : columns.remove(columns.size() - 1));
        }
        columns.addAll(dynamic);
        return columns;
    }

    /** New columns for some names. Those that are written only in part, as in {@code a[1]}, have no type. */
    List<Field> columns(List<Name> names, boolean inPart, Scope scope) {
        List<Field> columns = new ArrayList<>(names.size());
        for (Name name : names) {
            binder.expressions.bindAll(name.arguments(), scope);
            columns.add(column(name, inPart || (name.parts().size() == 1 && !Nodes.isWholeColumn(name))));
        }
        return columns;
    }

    private Field column(Name name, boolean inPart) {
        Binding binding = binder.columns.member(name, target);
        Field column = binding.status() == Status.FOUND
                ? Field.named(binding.field().label(), binding.field().key())
                : binder.column(name, binding.part());
        return column.typed(inPart ? Type.UNKNOWN : binding.declaredType()).declaredAt(name);
    }

    /** Binds an assignment, and gives the columns that it stores. */
    List<Field> assign(Assignment assignment, Scope scope) {
        binder.bound.enter(assignment, scope.with(new Scope.Target(target)));
        List<Field> columns =
                columns(assignment.columns(), !assignment.selectors().isEmpty(), scope);
        binder.expressions.bindAll(assignment.selectors(), scope);
        Expression value = assignment.value();
        binder.bound.enter(value, scope);
        if (columns.size() != 1) {
            Positions.feed(row(value, scope), columns);
            return columns;
        }
        Name name = assignment.columns().get(0);
        if (!assignment.selectors().isEmpty()
                && assignment.selectors().get(0) instanceof Name field
                && target.shape().find(name.lastKey()).isEmpty()
                && target.answersTo(name.keys(), 1, false)) {
            // PostgreSQL reads SET t.a as a field of a column t. With no such column known, the table is meant.
            columns.set(0, binder.column(field));
        }
        // SET (a) = ROW(1) has a row of one value.
        boolean bracketed = assignment.start() < name.start();
        if (!bracketed) {
            binder.bound.targets().add(new TargetColumns(value, copies(columns), 1, true));
        }
        columns.get(0).from(binder.expressions.value(value, scope, Field.unnamed()));
        return columns;
    }

    /** The values of a bracketed row or of a subquery. */
    Shape row(Expression row, Scope scope) {
        if (row instanceof Subquery subquery) {
            return binder.queries.shape(subquery.query(), scope);
        }
        if (!(row instanceof Row listed) || !Nodes.hasKnownWidth(listed)) {
            return Shape.opaque(binder.expressions.value(row, scope, Field.unnamed()));
        }
        ColumnList values = new ColumnList();
        listed.values()
                .forEach(value ->
                        values.add(binder.selectLists.unaliased(value, scope).get(0)));
        return values;
    }

    /** The columns with the types that they have before any value is put in. */
    private static List<Field> copies(List<Field> columns) {
        List<Field> copies = new ArrayList<>(columns.size());
        columns.forEach(column -> copies.add(column.derive()));
        return copies;
    }

    /** Binds a RETURNING, given the statement's other clauses, which may name the old and the new row. */
    Shape returning(List<SelectItem> items, List<Clause> clauses, From from, Scope outer) {
        if (items.isEmpty()) {
            return new ColumnList();
        }
        List<BoundRelation> versions = new ArrayList<>(2);
        for (Clause clause : clauses) {
            for (AstNode value : clause.values()) {
                if (value instanceof Name alias
                        && (alias.role() == SqlRule.TABLE_ALIAS || alias.role() == SqlRule.IDENTIFIER)) {
                    versions.add(new BoundRelation(
                            BoundRelation.Kind.DERIVED, QualifiedName.of(alias), null, target.shape(), null));
                }
            }
        }
        Scope scope = outer.with(versions(target.shape(), "old", "new").with(versions))
                .with(from);
        return binder.selectLists.list(items, scope).countedLike(target.shape());
    }

    /** Rows that the engine supplies under these names. Only a qualifier reaches them. */
    From versions(Shape row, String... names) {
        return new From(
                Lists.map(
                        List.of(names),
                        name -> new BoundRelation(
                                BoundRelation.Kind.DERIVED, binder.engine.stored(name), null, row, null)),
                new ColumnList());
    }
}
