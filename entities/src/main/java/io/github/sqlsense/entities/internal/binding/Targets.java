package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Binding.Status;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Filling;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out which columns of a table the values of an INSERT, a MERGE or an assignment go to. */
final class Targets {
    private final Binder binder;

    Targets(Binder binder) {
        this.binder = binder;
    }

    /**
     * Stores rows in a table.
     *
     * @param statement holds the column list and the partition clause, if any
     * @param source the node that gives the rows, for messages
     * @return the columns stored, each with what it is computed from
     */
    List<Field> store(Relation target, SqlNode statement, SqlNode source, List<Field> values) {
        SqlNode list = statement.part(SqlRule.COLUMN_LIST);
        List<Field> listed = list == null ? List.of() : columns(list, target);
        List<Field> dynamic = new ArrayList<>(4);
        Set<String> constant = new HashSet<>();
        for (SqlNode spec : statement.parts(SqlRule.PARTITION_SPEC)) {
            for (SqlNode value : spec.parts(SqlRule.PARTITION_VALUE)) {
                List<Field> named = columns(value, target);
                for (Field column : named) {
                    if (value.has("=")) {
                        constant.add(column.key());
                    } else if (Shape.of(listed).find(column.key()).isEmpty()) {
                        dynamic.add(column);
                    }
                }
            }
        }
        if (statement.has("NAME")) {
            return byOwnNames(values, List.of());
        }
        List<Field> columns = new ArrayList<>(listed);
        int optional = 0;
        if (listed.isEmpty()) {
            Table table = target.table() == null ? null : target.table().definition();
            if (table == null || !table.complete()) {
                return byOwnNames(values, dynamic);
            }
            optional = addDeclared(table, constant, Shape.of(dynamic), columns);
        } else {
            // Flink lets the list repeat a partition that has its value already.
            columns.removeIf(column -> constant.contains(column.key()) && values.size() < listed.size());
            columns.addAll(dynamic);
        }
        if (!statement.has("EVOLUTION")) {
            binder.analysis.fillings().add(new Filling(source, copies(columns), columns.size() - optional));
        }
        Shape.pour(values, columns);
        return columns;
    }

    /** Adds the columns that an INSERT with no list fills, and tells how many of them may be left out. */
    private int addDeclared(Table table, Set<String> constant, Shape dynamic, List<Field> columns) {
        int optional = 0;
        for (Column column : table.columns()) {
            Field field = binder.engine.column(column.name()).typed(ValueType.of(column.type()));
            boolean partition = column.role() == Column.Role.PARTITION;
            if ((partition || column.role() == Column.Role.ORDINARY) && !constant.contains(field.key())) {
                columns.add(field);
                optional += partition && dynamic.find(field.key()).isEmpty() ? 1 : 0;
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

    /**
     * New columns for the names that a node holds. One that is written only in part, as in {@code a[1]}, has no type.
     */
    List<Field> columns(SqlNode owner, Relation target) {
        boolean partial = Trees.namesPartsOfColumns(owner);
        List<Field> columns = new ArrayList<>(4);
        for (SqlNode name : owner.parts(SqlRule.COLUMN_NAME)) {
            Binding binding = binder.columns.member(name, target);
            boolean found = binding.status() == Status.FOUND;
            Field column = found
                    ? Field.named(binding.field().label(), binding.field().key())
                    : binder.engine.column(
                            binding.name(), binding.status() == Status.UNKNOWN_FIELD ? 0 : binding.part());
            SqlNode field = owner.rule() == SqlRule.ASSIGNMENT ? owner.part(SqlRule.FIELD_NAME) : null;
            if (!found && field != null && target.answersTo(binding.name(), 1, false)) {
                // PostgreSQL reads SET t.a as a field of a column t. With no such column known, the table is meant.
                column = binder.engine.column(field);
            }
            columns.add(column.typed(found && !partial ? binding.type() : ValueType.UNKNOWN)
                    .declaredAt(name));
        }
        return columns;
    }

    /** Binds an assignment, and gives the columns that it stores. */
    List<Field> assign(SqlNode assignment, Relation target, Scope scope) {
        SqlNode list = assignment.part(SqlRule.COLUMN_LIST);
        List<Field> columns = columns(list == null ? assignment : list, target);
        List<SqlNode> parts = assignment.parts();
        binder.enter(assignment, scope.with(new Scope.Target(target)));
        if (parts.size() < 2) {
            return columns;
        }
        SqlNode value = parts.get(parts.size() - 1);
        binder.enter(value, scope);
        parts.subList(1, parts.size() - 1).forEach(index -> binder.expressions.bind(index, scope));
        if (list == null) {
            binder.analysis.fillings().add(new Filling(value, copies(columns), columns.size()));
            List<Field> used = binder.expressions.bind(value, scope);
            columns.forEach(column -> column.from(used));
        } else {
            Shape.pour(row(Trees.top(value), scope), columns);
        }
        return columns;
    }

    /** The values of a bracketed row or of a subquery. */
    List<Field> row(SqlNode row, Scope scope) {
        SqlNode query = row.rule() == SqlRule.SUBQUERY ? Trees.query(row) : null;
        if (query != null) {
            return binder.queries.shape(query, scope).visible();
        }
        boolean listed = row.rule() == SqlRule.VALUES_ROW || row.rule() == SqlRule.BRACKETED_EXPRESSION;
        List<SqlNode> values = listed ? Trees.rowValues(row) : null;
        if (values == null) {
            return List.of(Field.run(Field.Kind.OPAQUE, binder.expressions.bind(row, scope)));
        }
        return values.stream()
                .map(value -> binder.selectLists
                        .unaliased(value, binder.expressions.bind(value, scope), ValueType.UNKNOWN)
                        .get(0))
                .toList();
    }

    /** The columns with the types that they have before any value is poured in. */
    private static List<Field> copies(List<Field> columns) {
        List<Field> copies = new ArrayList<>(4);
        for (Field column : columns) {
            copies.add(column.derive());
        }
        return copies;
    }

    /** Binds a RETURNING, where there is one. */
    Shape returning(SqlNode statement, From from, Relation target, Scope outer) {
        SqlNode clause = statement.part(SqlRule.RETURNING_CLAUSE);
        if (clause == null) {
            return new Shape();
        }
        List<Relation> versions = new ArrayList<>(4);
        for (SqlNode alias : clause.parts()) {
            if (alias.rule() == SqlRule.TABLE_ALIAS || alias.rule() == SqlRule.IDENTIFIER) {
                versions.add(
                        new Relation(Relation.Kind.DERIVED, binder.engine.name(alias), null, target.shape(), null));
            }
        }
        Scope scope = outer.with(versions(target.shape(), "old", "new").with(versions))
                .with(from);
        return binder.selectLists.clause(clause, scope).countedLike(target.shape());
    }

    /** Rows that the engine supplies under these names. Only a qualifier reaches them. */
    From versions(Shape row, String... names) {
        return From.empty()
                .with(Arrays.stream(names)
                        .map(name -> new Relation(Relation.Kind.DERIVED, binder.engine.stored(name), null, row, null))
                        .toList());
    }
}
