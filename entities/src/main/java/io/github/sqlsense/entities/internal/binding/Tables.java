package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Cte;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.TableUse;
import io.github.sqlsense.entities.internal.model.Temporary;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a table's name stands for, and notes what is read and written. */
final class Tables {
    private static final Pattern SPECIAL_NAME = Pattern.compile("(?s).*[/$:].*");

    private final Binder binder;

    Tables(Binder binder) {
        this.binder = binder;
    }

    /** Binds a name that gives rows: a common table expression, a nested collection or a table. */
    Relation read(SqlNode node, Scope scope) {
        Name name = binder.engine.name(node);
        Cte cte = name.size() == 1 ? scope.cte(name.lastKey()) : null;
        Relation relation;
        if (cte != null) {
            relation = new Relation(Relation.Kind.CTE, name, node, binder.ctes().shape(cte), null);
        } else {
            Relation nested = binder.engine.has(Trait.NESTED_COLLECTIONS) ? collection(node, name, scope) : null;
            relation = nested == null ? noteRead(table(node, name)) : nested;
        }
        binder.analysis.relations().put(node, relation);
        return relation;
    }

    /** Binds the name of a table or view that exists, without noting a read or a write. */
    Relation table(SqlNode node) {
        Relation relation = table(node, binder.engine.name(node));
        binder.analysis.relations().put(node, relation);
        return relation;
    }

    /** Binds a {@code targetTable}, which is never a common table expression. */
    Relation target(SqlNode target) {
        SqlNode name = target.part(SqlRule.TABLE_NAME);
        Relation table = name == null
                ? new Relation(Relation.Kind.DERIVED, null, null, Shape.opaque(List.of()), null)
                : table(name);
        return binder.sources.aliased(table, target);
    }

    Relation noteRead(Relation relation) {
        TableUse table = relation.table();
        if (table != null) {
            binder.analysis.reads().add(table);
        }
        return relation;
    }

    void write(Relation relation, Write.Kind kind, List<Field> columns) {
        TableUse table = relation.table();
        if (table != null) {
            binder.analysis.writes().add(new Write(table, kind, columns));
        }
    }

    /** Binds the name of a new table or view. */
    TableUse create(SqlNode node, Write.Kind kind, List<Field> columns) {
        SqlNode owner = Trees.owner(node);
        List<String> words = new ArrayList<>(4);
        for (SqlNode token : owner == null ? List.<SqlNode>of() : owner.ownTokens()) {
            if (token.start() < node.start()) {
                words.add(token.name());
            }
        }
        // A temporary table with a connector only gives a name to data that lasts.
        boolean connected = owner != null
                && kind == Write.Kind.DECLARE
                && owner.has("WITH")
                && binder.engine.has(Trait.CONNECTOR_TABLES);
        boolean temporary =
                !connected && (words.contains("TEMPORARY") || words.contains("TEMP") || words.contains("CACHE"));
        Name name = binder.engine.name(node);
        TableUse table = binder.session.created(
                node, name, temporary, words.contains("GLOBAL") && node.rule() == SqlRule.VIEW_NAME_CREATE);
        boolean replaces = words.contains("REPLACE");
        if (!node.isMissing()) {
            binder.analysis.writes().add(new Write(table, replaces ? Write.Kind.CREATE : kind, columns));
        }
        binder.analysis.relations().put(node, new Relation(Relation.Kind.TABLE, name, node, Shape.of(columns), table));
        return table;
    }

    /** Takes every name that is not bound yet for a table. */
    void bindRemaining(SqlNode root) {
        Trees.walk(root, node -> {
            if (node.rule() == SqlRule.TABLE_NAME
                    && !binder.analysis.relations().containsKey(node)) {
                Relation relation = table(node);
                if (Trees.ownerRule(node) == SqlRule.TARGET_TABLE) {
                    write(relation, Write.Kind.OTHER, List.of());
                } else {
                    noteRead(relation);
                }
            }
            return true;
        });
    }

    private Relation table(SqlNode node, Name name) {
        if (name.last().isEmpty()
                && !node.text().endsWith(String.valueOf(binder.engine.naming().quote()))) {
            return new Relation(Relation.Kind.DERIVED, null, null, Shape.opaque(List.of()), null);
        }
        TableUse table = binder.session.table(node, name);
        if (table.missing() && isMadeByEngine(node, name)) {
            table = new TableUse(node, table.name(), table.key(), null, false, null, false);
        }
        return new Relation(Relation.Kind.TABLE, name, node, shape(table), table);
    }

    /**
     * Files read as tables, {@code parquet.`/path`}, and a table's metadata: {@code "t$files"}, {@code db.t.snapshots}.
     */
    private boolean isMadeByEngine(SqlNode node, Name name) {
        return SPECIAL_NAME.matcher(name.last()).matches()
                || (name.size() > 1 && name.last().contains("."))
                || (name.size() > 2
                        && binder.session
                                        .table(node, name.slice(0, name.size() - 1))
                                        .definition()
                                != null);
    }

    private Shape shape(TableUse table) {
        Table definition = table.definition();
        Temporary temporary = table.temporary();
        List<Shape> contents = temporary == null ? List.of() : temporary.contents();
        Field rest = Field.run(Field.Kind.STAR).of(table, null);
        Field rows = Field.run(Field.Kind.STAR).of(table, null);
        for (Shape stored : contents) {
            rest.from(stored.isOpen() ? List.of(stored.rest()) : List.of());
            rows.from(stored.fields());
        }
        Shape shape = new Shape().countedBy(rows);
        if (definition != null && (definition.complete() || contents.isEmpty())) {
            for (Column column : definition.columns()) {
                boolean hidden = column.role() == Column.Role.HIDDEN || !definition.complete();
                Field field = binder.engine.column(column.name()).typed(ValueType.of(column.type()));
                shape.add(stored(field.of(table, column.comment()).hiddenIf(hidden), contents));
            }
        } else if (temporary != null) {
            addStored(shape, table, contents, rest);
        }
        if (!shape.isOpen() && (definition == null || !definition.complete())) {
            shape.add(rest);
        }
        return shape;
    }

    /** The columns of a temporary that the catalog does not know whole, as the statements that filled it name them. */
    private static void addStored(Shape shape, TableUse table, List<Shape> contents, Field rest) {
        for (Shape stored : contents) {
            for (Field column : stored.fields()) {
                String name = column.name();
                if (column.isRun() && !shape.isOpen()) {
                    shape.add(rest);
                } else if (name == null && !column.isRun()) {
                    shape.add(column.derive().of(table, null));
                } else if (name != null && shape.find(column.key()).isEmpty()) {
                    shape.add(stored(Field.named(name, column.key()).of(table, null), contents));
                }
            }
        }
    }

    private static Field stored(Field column, List<Shape> contents) {
        for (Shape stored : contents) {
            Field source = stored.column(column.label(), column.key());
            if (source != null) {
                column.from(source);
            }
        }
        return column;
    }

    /** A path that starts at a relation in scope, {@code c.orders}, or at a table, {@code db.customers.orders}. */
    private @Nullable Relation collection(SqlNode node, Name path, Scope scope) {
        if (path.size() == 1 || path.last().isEmpty()) {
            return null;
        }
        if (scope.relation(relation -> startsAt(path, relation)) != null) {
            return rowsOf(node, path, scope);
        }
        boolean inDefaultDatabase = startsAtTable(node, path);
        return path.size() == 2 && !inDefaultDatabase ? null : absolute(node, path, inDefaultDatabase);
    }

    /** Binds a path in UNNEST, which cannot be a table. */
    Relation unnested(SqlNode node, Scope scope) {
        Name path = binder.engine.name(node);
        return path.size() == 1 || !scope.relations().isEmpty()
                ? rowsOf(node, path, scope)
                : absolute(node, path, path.size() == 2 || startsAtTable(node, path));
    }

    private boolean startsAtTable(SqlNode node, Name path) {
        return binder.session.mayKnowTables()
                && binder.session.table(node, path.slice(0, 1)).definition() != null
                && binder.session.table(node, path.slice(0, 2)).definition() == null;
    }

    private Relation absolute(SqlNode node, Name path, boolean inDefaultDatabase) {
        Relation table = noteRead(table(node, path.slice(0, inDefaultDatabase ? 1 : 2)));
        return rowsOf(node, path, Scope.NONE.with(From.of(table)));
    }

    private Relation rowsOf(SqlNode node, Name path, Scope owners) {
        Binding column = binder.columns.resolve(path, node, owners);
        Shape shape = TableFunctions.nestedCollection(column, binder.engine);
        return new Relation(Relation.Kind.COLLECTION, path.slice(path.size() - 1, path.size()), node, shape, null);
    }

    /**
     * In {@code FROM db.db, db.t} the second is a table, so a name that could be either is a path only after an alias.
     */
    private static boolean startsAt(Name path, Relation relation) {
        Name name = relation.name();
        return name != null
                && relation.answersTo(path, 1, false)
                && (name.size() == 1 || !name.key(0).equals(path.key(0)));
    }
}
