package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.catalog.Column;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the columns of a script's tables. Those of a table that the catalog knows serve all its statements. */
final class TableShapes {
    /** Past this many columns in all, the shapes are dropped and made again. */
    private static final int MOST_KEPT = 200_000;

    /** Each use within one statement has columns of its own, so that the sides of a self-join differ. */
    private static final class Kept {
        final List<String> name;
        final List<Shape> shapes = new ArrayList<>(1);

        @Nullable
        Object lastUser;

        int uses;

        Kept(List<String> name) {
            this.name = name;
        }
    }

    private @Nullable IdentityHashMap<TableDef, Kept> kept;
    private int keptColumns;

    Shape of(Dataset table, Binder binder) {
        TableDef definition = table.definition();
        if (definition == null || table.temporary() != null) {
            return make(table, binder);
        }
        if (kept == null || keptColumns > MOST_KEPT) {
            kept = new IdentityHashMap<>(4);
            keptColumns = 0;
        }
        Kept known = kept.get(definition);
        if (known == null || !known.name.equals(table.name())) {
            known = new Kept(table.name());
            kept.put(definition, known);
        }
        known.uses = known.lastUser == binder.budget ? known.uses + 1 : 1;
        known.lastUser = binder.budget;
        if (known.uses > known.shapes.size()) {
            known.shapes.add(make(table, binder));
            keptColumns += definition.columns().size();
        }
        return known.shapes.get(known.uses - 1);
    }

    private static Shape make(Dataset table, Binder binder) {
        TableDef definition = table.definition();
        Temporary temporary = table.temporary();
        Shape contents = temporary == null ? null : temporary.contents();
        Shape declared = temporary == null ? null : temporary.declared();
        Field rows = Field.run(Field.Kind.ROWS).of(table, null);
        Field rest = Field.run(Field.Kind.STAR).of(table, null);
        if (contents != null) {
            binder.bound.noteTemporaries();
            binder.budget.spend(contents.fields().size());
            rows.from(contents.fields());
            rest.from(contents.isOpen() ? List.of(contents.rest()) : List.of());
        }
        ColumnList shape =
                new ColumnList(definition == null ? 1 : definition.columns().size() + 1).countedBy(rows);
        if (declared != null) {
            declared.fields().forEach(column -> shape.add(stored(renewed(column, table), contents)));
            return shape;
        }
        if (definition != null && (definition.complete || contents == null)) {
            binder.budget.spend(definition.columns().size());
            for (ColumnDef column : definition.columns()) {
                boolean hidden = definition.role(column) == Column.Role.HIDDEN || !definition.complete;
                Field field = binder.column(column.name()).typed(column.type()).of(table, column);
                shape.add(stored(field.hiddenIf(hidden), contents));
            }
        } else if (contents != null) {
            // The catalog does not know it whole, so its columns are named by the statements that filled it.
            for (Field column : contents.fields()) {
                shape.add(column.isRun() ? rest : renewed(column, table).from(column));
            }
        }
        return shape.isOpen() || (definition != null && definition.complete) ? shape : shape.add(rest);
    }

    private static Field renewed(Field column, Dataset table) {
        String name = column.name();
        Field own = name == null ? Field.unnamed().declaredAt(column.declaration()) : Field.named(name, column.key());
        return own.typed(column.declaredType()).of(table, null);
    }

    private static Field stored(Field column, @Nullable Shape contents) {
        Field source = contents == null ? null : contents.column(column.label(), column.key());
        return source == null ? column : column.from(source);
    }
}
