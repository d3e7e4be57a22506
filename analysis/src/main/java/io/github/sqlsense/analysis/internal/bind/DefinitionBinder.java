package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Renaming;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.analysis.internal.session.TableRef;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.LikeType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.RenameTables;
import io.github.sqlsense.ast.RenameTo;
import io.github.sqlsense.ast.ReplaceQuery;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.ast.TableRenaming;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import java.util.Objects;

/** Binds the statements that create, alter and rename tables and views. */
final class DefinitionBinder {
    private final Binder binder;

    DefinitionBinder(Binder binder) {
        this.binder = binder;
    }

    void createTable(CreateTable create, Scope outer) {
        TableDefinition definition = create.table();
        Statement query = create.query();
        // Flink's CREATE TABLE t (b, a) AS only puts the query's columns in another order.
        boolean renames = !binder.engine.has(Trait.CONNECTOR_TABLES);
        List<Field> selected = query == null
                ? List.of()
                : selected(binder.statement(query, outer), renames ? names(definition, false) : List.of());
        boolean clones = Lists.any(definition.likes(), like -> like.type() == LikeType.CLONE);
        // A temporary table with a connector only gives a name to data that lasts.
        boolean connected = query == null
                && binder.engine.has(Trait.CONNECTOR_TABLES)
                && !definition.properties().isEmpty();
        Temporary temporary = create.temporary() && !connected ? new Temporary() : null;
        boolean declares = query == null && !clones && (!create.orReplace() || create.temporary());
        Dataset table = binder.tables.create(
                create.name(),
                binder.session.created(create.name(), create.temporary() && !connected, false),
                temporary,
                declares ? Write.Kind.DECLARE : Write.Kind.CREATE,
                selected);
        Shape own = declared(definition, table, query != null);
        if (temporary != null && create.parent() != null && !own.isOpen()) {
            temporary.declare(own);
        }
        inside(create, definition, BoundRelation.named(BoundRelation.Kind.TABLE, create.name(), own, table), outer);
    }

    void createView(CreateView create, Scope outer) {
        Query query = create.query();
        Scope scope = create.recursive() ? binder.ctes().selfReference(create, outer) : outer;
        List<Field> selected =
                query == null ? List.of() : selected(binder.statement(query, scope), names(create.table(), true));
        // A view with a provider in place of a query only gives a name to data that lasts.
        Dataset table = binder.tables.create(
                create.name(),
                binder.session.created(create.name(), create.temporary(), create.global()),
                create.temporary() && query != null ? new Temporary() : null,
                query == null ? Write.Kind.DECLARE : Write.Kind.CREATE,
                selected);
        Shape own = declared(create.table(), table, true);
        inside(create, create.table(), BoundRelation.named(BoundRelation.Kind.TABLE, create.name(), own, table), outer);
    }

    /** The names that a definition gives to the columns of its query. */
    private static List<Name> names(TableDefinition definition, boolean view) {
        return Lists.map(
                Lists.filter(
                        definition.columns(),
                        column -> column.name().role() == SqlRule.COLUMN_ALIAS || (view && column.type() == null)),
                ColumnDefinition::name);
    }

    private List<Field> selected(Shape rows, List<Name> names) {
        if (names.isEmpty()) {
            return rows.visible();
        }
        binder.bound.renamings().add(new Renaming(names, rows));
        return rows.renamed(Lists.map(names, binder::column), false).visible();
    }

    /** The columns that the rest of a definition may name. */
    private Shape declared(TableDefinition definition, Dataset table, boolean mayHaveMore) {
        Partitioning partitioning = definition.partitioning();
        ColumnList own = new ColumnList();
        for (List<ColumnDefinition> list : List.of(
                definition.columns(), partitioning == null ? List.<ColumnDefinition>of() : partitioning.columns())) {
            for (ColumnDefinition each : list) {
                Field column = binder.column(each.name());
                if (each.name().role() != SqlRule.COLUMN_ALIAS
                        && own.find(column.key()).isEmpty()) {
                    own.add(column.of(table, null).typed(binder.type(each.type())));
                }
            }
        }
        boolean open =
                mayHaveMore || !definition.likes().isEmpty() || own.fields().isEmpty();
        return open ? own.add(Field.run(Field.Kind.STAR).of(table, null)) : own;
    }

    private void inside(Statement statement, AstNode part, BoundRelation subject, Scope outer) {
        binder.expressions.bind(part, binder.bound.enter(statement, about(subject, outer)));
    }

    /** The scope in which a statement speaks of a table's columns. */
    static Scope about(BoundRelation subject, Scope outer) {
        return outer.with(From.of(subject)).with(new Scope.Target(subject));
    }

    void foreignKey(Constraint key, Scope scope) {
        Name table = Objects.requireNonNull(key.references());
        BoundRelation referenced = binder.tables.noteRead(table, binder.tables.table(table));
        for (AstNode part : key.children()) {
            if (part != table) {
                boolean theirs = part instanceof Name && key.referencedColumns().contains(part);
                binder.expressions.bind(part, theirs ? about(referenced, Scope.NONE) : scope);
            }
        }
    }

    void alter(Alter alter, Name name, Scope outer) {
        BoundRelation table = binder.tables.table(name);
        Scope scope = binder.bound.enter(alter, about(table, outer));
        binder.expressions.bindAll(name.arguments(), outer);
        binder.expressions.bindAll(alter.partition(), scope);
        if (!Lists.any(alter.actions(), ReplaceQuery.class::isInstance)) {
            binder.tables.write(name, table, Write.Kind.ALTER, List.of());
        }
        for (AlterAction action : alter.actions()) {
            if (action instanceof ReplaceQuery replace) {
                Shape rows = binder.statement(replace.query(), outer);
                List<Name> names = replace.columns().stream()
                        .map(OutputColumn::name)
                        .filter(Objects::nonNull)
                        .toList();
                binder.tables.write(name, table, Write.Kind.REDEFINE, selected(rows, names));
            } else if (action instanceof RenameTo rename && rename.name() != null) {
                rename(table, rename.name(), binder.engine.facts().has(BindingFacts.Rule.RENAME_KEEPS_DATABASE));
            } else {
                CommandBinder.partsOf(action).forEach(part -> {
                    Name other =
                            part instanceof NamedTable named ? named.name() : part instanceof Name own ? own : null;
                    if (other != null && Nodes.isTable(other)) {
                        // A table that is attached, or that gives up a partition, changes too.
                        binder.tables.write(other, binder.tables.table(other), Write.Kind.ALTER, List.of());
                    } else {
                        binder.expressions.bind(part, scope);
                    }
                });
            }
        }
    }

    void rename(RenameTables statement) {
        for (TableRenaming renaming : statement.renamings()) {
            BoundRelation table = binder.tables.table(renaming.table());
            binder.tables.write(renaming.table(), table, Write.Kind.ALTER, List.of());
            rename(table, renaming.newName(), false);
        }
    }

    private void rename(BoundRelation old, Name name, boolean keepsDatabase) {
        Dataset table = old.table();
        QualifiedName before = old.name();
        Temporary temporary = table == null ? null : table.temporary();
        TableRef place =
                keepsDatabase && temporary == null && name.parts().size() == 1 && before != null && before.size() > 1
                        ? binder.tables.lookUp(
                                before.slice(0, before.size() - 1).then(QualifiedName.of(name)))
                        : binder.session.created(name, temporary != null, false);
        binder.tables.create(
                name, place, temporary, Write.Kind.CREATE, temporary == null ? binder.expand(old.shape()) : List.of());
    }
}
