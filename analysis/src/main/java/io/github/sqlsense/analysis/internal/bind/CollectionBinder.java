package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.Binding.Status;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.TableFunction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds arrays and maps that FROM names by their paths, as if they were tables. */
final class CollectionBinder {
    private static final List<String> COLUMNS = List.of("item", "pos", "key", "value");

    private final Binder binder;

    CollectionBinder(Binder binder) {
        this.binder = binder;
    }

    /**
     * A path that starts at a relation in scope, {@code c.orders}, or at a table, {@code db.customers.orders}. Null for
     * a table's name.
     */
    @Nullable
    BoundRelation inFrom(Name name, Scope scope) {
        QualifiedName path = QualifiedName.of(name);
        if (path.size() == 1 || path.last().isEmpty()) {
            return null;
        }
        if (scope.named(path.keys(), 1).stream().anyMatch(relation -> startsAt(path, relation))) {
            Binding column = binder.columns.resolve(name, scope);
            // An alias hides a database only if its relation has such a column.
            boolean table = column.status() != Status.FOUND && binder.tables.definition(path) != null;
            return table ? null : rowsOf(column);
        }
        boolean inDefaultDatabase = startsAtTable(path);
        return path.size() == 2 && !inDefaultDatabase ? null : absolute(name, inDefaultDatabase);
    }

    /** UNNEST lists paths, which cannot be tables, and may name their elements. */
    From unnest(TableFunction unnest, Scope scope) {
        From from = From.empty();
        List<Field> names = binder.columns(unnest.outputs());
        for (ColumnReference reference : unnest.findAll(ColumnReference.class)) {
            Name name = reference.name();
            QualifiedName path = QualifiedName.of(name);
            BoundRelation collection = path.size() == 1 || !scope.relations().isEmpty()
                    ? rowsOf(binder.columns.resolve(name, scope))
                    : absolute(name, path.size() == 2 || startsAtTable(path));
            int place = from.relations().size();
            if (place < names.size() && collection.shape() instanceof ColumnList shape) {
                shape.add(names.get(place).from(Objects.requireNonNull(shape.rows())));
            }
            from = from.join(From.of(collection));
        }
        return from;
    }

    private boolean startsAtTable(QualifiedName path) {
        return binder.tables.definition(path.slice(0, 1)) != null && binder.tables.definition(path.slice(0, 2)) == null;
    }

    private BoundRelation absolute(Name name, boolean inDefaultDatabase) {
        BoundRelation table = binder.tables.table(name, QualifiedName.of(name).slice(0, inDefaultDatabase ? 1 : 2));
        binder.tables.noteRead(name, table);
        return rowsOf(binder.columns.resolve(name, Scope.NONE.with(From.of(table))));
    }

    /** The rows of an array or map column: its struct's fields, or else the columns that the engine supplies. */
    private BoundRelation rowsOf(Binding column) {
        Field source =
                Field.unnamed().givenBy(column.name(), Field.Effect.COMPUTE).from(column.field());
        Type type = column.type().resolved();
        boolean map = type.kind() == SqlType.Kind.MAP;
        boolean known =
                (map || type.kind() == SqlType.Kind.ARRAY) && !type.members().isEmpty();
        Type element = known ? type.member(map ? 1 : 0) : Type.UNKNOWN;
        Shape members = Shape.of(binder.selectLists.members(element, source));
        ColumnList shape = new ColumnList().countedBy(source);
        for (String name : COLUMNS) {
            boolean ofMap = name.equals("key") || name.equals("value");
            boolean shown = known && (name.equals("key") || (members.fields().isEmpty() && !name.equals("pos")));
            if ((!known || ofMap == map) && members.find(name).isEmpty()) {
                boolean isElement = name.equals("item") || name.equals("value");
                Type own = isElement ? element : name.equals("key") ? type.member(0) : Type.UNKNOWN;
                shape.add(Field.named(name, name).from(source).typed(own).hiddenIf(!shown));
            }
        }
        shape.addAll(members.fields());
        if (!known) {
            shape.add(Field.opaque(source));
        }
        binder.bound.conditions().add(new Condition(Condition.Role.JOIN, column.name(), source));
        QualifiedName path = QualifiedName.of(column.name());
        return new BoundRelation(
                BoundRelation.Kind.COLLECTION, path.slice(path.size() - 1, path.size()), column.name(), shape, null);
    }

    /**
     * In {@code FROM db.db, db.t} the second is a table, so a name that could be either is a path only after an alias.
     */
    private static boolean startsAt(QualifiedName path, BoundRelation relation) {
        QualifiedName name = relation.name();
        return name != null && (name.size() == 1 || !name.key(0).equals(path.key(0)));
    }
}
