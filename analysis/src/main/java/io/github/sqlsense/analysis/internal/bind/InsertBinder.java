package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Conflict;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;

/** Binds INSERT. */
final class InsertBinder {
    private final Binder binder;

    InsertBinder(Binder binder) {
        this.binder = binder;
    }

    /** A FROM, and then the statements that share it. */
    Shape bindAll(MultiInsert inserts, Scope around) {
        Scope outer = binder.with(inserts.with(), around);
        From from = binder.froms.list(inserts.from(), outer);
        binder.bound.enter(inserts, outer.with(from));
        Shape rows = new ColumnList();
        for (Statement branch : inserts.branches()) {
            rows = binder.statement(branch, outer.with(new Scope.SharedFrom(from)));
        }
        return rows;
    }

    Shape bind(Insert insert, Scope around) {
        Scope outer = binder.with(insert.with(), around);
        NamedTable table = insert.target();
        BoundRelation target =
                table == null ? BoundRelation.unnamed(Shape.unknown()) : binder.tables.target(table, outer);
        TargetBinder columns = new TargetBinder(binder, target);
        Scope withTarget = outer.with(From.of(target));
        Scope own = binder.bound.enter(insert, withTarget.with(new Scope.Target(target)));
        List<Field> stored = new ArrayList<>(4);
        QueryBinder.Rows rows = QueryBinder.Rows.of(new ColumnList());
        Query query = insert.query();
        if (query == null) {
            columns.columns(insert.columns(), false, outer);
            stored.addAll(columns.partition(insert.partition(), outer).fields());
        } else {
            // MySQL's VALUES (1, a + 1) sees the columns of the new row.
            rows = binder.queries.bind(query, query.syntax().rule() == SqlRule.VALUES_CLAUSE ? withTarget : outer);
            stored.addAll(store(insert, query, rows.shape(), columns, outer));
        }
        insert.assignments().forEach(assignment -> stored.addAll(columns.assign(assignment, own)));
        if (insert.replaceWhere() != null) {
            From incoming = binder.froms.aliased(From.of(rows.shape()), insert.rowAlias(), insert.rowColumnAliases());
            binder.expressions.condition(
                    Condition.Role.FILTER,
                    insert.replaceWhere(),
                    outer.with(incoming).with(From.of(target)));
        }
        binder.expressions.bindAll(insert.clauses(), own);
        if (table != null) {
            binder.tables.write(
                    table.name(), target, insert.overwrite() ? Write.Kind.OVERWRITE : Write.Kind.INSERT, stored);
        }
        Conflict conflict = insert.conflict();
        List<Field> updated =
                conflict == null ? List.of() : conflict(insert, conflict, target, stored, outer.with(rows.from()));
        if (table != null && !updated.isEmpty()) {
            binder.tables.write(table.name(), target, Write.Kind.UPDATE, updated);
        }
        return columns.returning(insert.returning(), insert.clauses(), From.of(target), outer);
    }

    private static List<Field> store(Insert insert, Query query, Shape values, TargetBinder columns, Scope scope) {
        if (insert.byName()) {
            return Shape.of(values.visible())
                    .addAll(columns.partition(insert.partition(), scope).fields())
                    .fields();
        }
        boolean evolves =
                Lists.any(insert.clauses(), clause -> clause.keywords().contains("EVOLUTION"));
        return columns.store(insert.columns(), insert.partition(), evolves ? null : query, values, scope);
    }

    /** The row that was to be inserted: the values given, and the defaults of the other columns. */
    private static Shape newRow(BoundRelation target, List<Field> stored) {
        ColumnList row = new ColumnList();
        for (Field value : stored) {
            // A value may be for only an element or a field of its column.
            List<Field> own = value.isRun() || value.declaredType().isKnown()
                    ? List.of()
                    : target.shape().find(value.key());
            if (own.isEmpty()) {
                row.add(value);
            } else if (row.find(value.key()).isEmpty()) {
                row.add(value.derive().typed(own.get(0).declaredType()));
            } else {
                row.find(value.key()).get(0).from(value);
            }
        }
        for (Field column : target.shape().fields()) {
            String name = column.name();
            if (column.isRun()) {
                row.add(Field.run(Field.Kind.OPAQUE).hiddenIf(true));
            } else if (name != null && row.find(column.key()).isEmpty()) {
                row.add(Field.named(name, column.key()).typed(column.declaredType()));
            }
        }
        return row;
    }

    private List<Field> conflict(
            Insert insert, Conflict conflict, BoundRelation target, List<Field> stored, Scope outer) {
        TargetBinder columns = new TargetBinder(binder, target);
        Shape row = newRow(target, stored);
        From incoming = insert.rowAlias() == null
                ? columns.versions(row, "excluded")
                : binder.froms.aliased(From.of(row), insert.rowAlias(), insert.rowColumnAliases());
        Scope inserted = outer.with(new Scope.Inserted(row));
        // Bare names mean the target's columns, except for those that the new row's aliases give.
        Scope scope = insert.rowColumnAliases().isEmpty()
                ? inserted.with(incoming).with(From.of(target))
                : inserted.with(From.of(target)).with(incoming);
        Scope keys = binder.bound.enter(conflict, scope.with(new Scope.Target(target)));
        conflict.keys().forEach(key -> binder.expressions.condition(Condition.Role.JOIN, key, keys));
        binder.expressions.condition(Condition.Role.FILTER, conflict.keyCondition(), keys);
        binder.expressions.condition(Condition.Role.FILTER, conflict.where(), keys);
        binder.expressions.bindAll(conflict.clauses(), keys);
        List<Field> updated = new ArrayList<>(4);
        conflict.assignments().forEach(assignment -> updated.addAll(columns.assign(assignment, scope)));
        return updated;
    }
}
