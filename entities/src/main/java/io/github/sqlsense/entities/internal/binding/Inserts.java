package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Binds INSERT. */
final class Inserts {
    private final Binder binder;
    private final Targets targets;

    Inserts(Binder binder) {
        this.binder = binder;
        targets = new Targets(binder);
    }

    Shape bind(SqlNode insert, Scope around) {
        SqlNode with = insert.part(SqlRule.WITH_CLAUSE);
        Scope outer = with == null ? around : binder.ctes().bind(with, around);
        Relation target = binder.tables.target(Objects.requireNonNullElse(insert.part(SqlRule.TARGET_TABLE), insert));
        Scope own = binder.enter(insert, outer.with(From.of(target)).with(new Scope.Target(target)));
        List<Field> stored = new ArrayList<>(4);
        Queries.Rows rows = Queries.Rows.of(From.empty());
        SqlNode source = Trees.query(insert);
        if (source != null) {
            // MySQL's VALUES (1, a + 1) sees the columns of the new row.
            rows = binder.queries.bind(
                    source, source.rule() == SqlRule.VALUES_CLAUSE ? outer.with(From.of(target)) : outer);
            stored.addAll(targets.store(target, insert, source, rows.shape().visible()));
        }
        for (SqlNode part : insert.parts()) {
            switch (part.rule()) {
                case ASSIGNMENT -> stored.addAll(targets.assign(part, target, own));
                case CONFLICT_CLAUSE ->
                    stored.addAll(conflict(part, target, newRow(target, stored), outer.with(rows.from())));
                case EXPRESSION, WHERE_CLAUSE -> {
                    From incoming = binder.sources.aliased(From.of(rows.shape()), insert);
                    binder.expressions.bind(
                            part, binder.enter(part, outer.with(incoming).with(From.of(target))));
                }
                case COLUMN_LIST, PARTITION_SPEC -> {
                    if (source == null) {
                        binder.expressions.bind(part, own);
                    }
                }
                default -> {}
            }
        }
        binder.tables.write(target, Write.Kind.STORE, stored);
        return targets.returning(insert, From.of(target), target, outer);
    }

    /** The row that was to be inserted: the values given, and the defaults of the other columns. */
    private static Shape newRow(Relation target, List<Field> stored) {
        Shape row = Shape.of(stored);
        for (Field column : target.shape().fields()) {
            String name = column.name();
            if (column.isRun()) {
                row.add(Field.run(Field.Kind.OPAQUE, List.of()).hiddenIf(true));
            } else if (name != null && row.find(column.key()).isEmpty()) {
                row.add(Field.named(name, column.key()));
            }
        }
        return row;
    }

    private List<Field> conflict(SqlNode clause, Relation target, Shape row, Scope outer) {
        From incoming = clause.part(SqlRule.TABLE_ALIAS) == null
                ? targets.versions(row, "excluded")
                : binder.sources.aliased(From.of(row), clause);
        Scope scope = outer.with(new Scope.Inserted(row));
        // Bare names mean the target's columns, except for those that the new row's aliases give.
        scope = clause.part(SqlRule.COLUMN_ALIASES) == null
                ? scope.with(incoming).with(From.of(target))
                : scope.with(From.of(target)).with(incoming);
        Scope keys = binder.enter(clause, scope.with(new Scope.Target(target)));
        List<Field> stored = new ArrayList<>(4);
        for (SqlNode part : clause.parts()) {
            if (part.rule() == SqlRule.ASSIGNMENT) {
                stored.addAll(targets.assign(part, target, scope));
            } else {
                binder.expressions.bind(part, keys);
            }
        }
        return stored;
    }
}
