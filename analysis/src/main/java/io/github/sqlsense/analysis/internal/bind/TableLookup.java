package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Cte;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.analysis.internal.session.TableRef;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.core.internal.tree.Grafts;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a table's name stands for, and notes what is read and written. */
final class TableLookup {
    private final Binder binder;

    TableLookup(Binder binder) {
        this.binder = binder;
    }

    /** Binds a name that gives rows: a common table expression, a nested collection or a table. */
    BoundRelation read(Name name, Scope scope) {
        Cte cte = name.parts().size() == 1 && binder.hasCtes() ? scope.cte(name.lastKey()) : null;
        if (cte != null && !Grafts.isModel(name.syntax())) {
            if (binder.engine.has(Trait.CASED_TABLES) && !cte.name().last().equals(name.last())) {
                // A server to which letter case counts reads the table of this name.
                binder.bound.reads().add(new Read(name, dataset(name, QualifiedName.of(name))));
            }
            Shape shape = binder.ctes().shape(cte);
            return binder.bound.note(name, BoundRelation.named(BoundRelation.Kind.CTE, name, shape, null));
        }
        BoundRelation nested =
                binder.engine.has(Trait.NESTED_COLLECTIONS) ? new CollectionBinder(binder).inFrom(name, scope) : null;
        if (nested != null) {
            return binder.bound.note(name, nested);
        }
        return noteRead(name, binder.bound.note(name, table(name, QualifiedName.of(name), binder.views)));
    }

    /** Binds the name of a table or view that exists, without noting a read or a write. */
    BoundRelation table(Name name) {
        return binder.bound.note(name, table(name, QualifiedName.of(name)));
    }

    /** The table that a node names together with others, or with only some of its parts. */
    BoundRelation table(Name node, QualifiedName name) {
        return table(node, name, null);
    }

    private BoundRelation table(Name node, QualifiedName name, @Nullable ViewBinder views) {
        if (isCutShort(node)) {
            return BoundRelation.unnamed(Shape.unknown());
        }
        Dataset table = views == null ? dataset(node, name) : views.through(node, dataset(node, name));
        return new BoundRelation(
                BoundRelation.Kind.TABLE, name, node, binder.script.shapes().of(table, binder), table);
    }

    /** Binds the target of a change, which is never a common table expression. */
    BoundRelation target(NamedTable target, Scope scope) {
        binder.froms.options(target, scope);
        return binder.froms.aliased(table(target.name()), target);
    }

    /** Reads the table whose name a string holds. */
    Shape readNamedIn(StringLiteral string) {
        QualifiedName name = QualifiedName.parse(string.value(), binder.engine.naming());
        Dataset table = dataset(null, name);
        binder.bound.reads().add(new Read(string, table));
        return binder.script.shapes().of(table, binder);
    }

    BoundRelation noteRead(Name name, BoundRelation relation) {
        Dataset table = relation.table();
        if (table != null) {
            binder.bound.reads().add(new Read(name, table));
        }
        return relation;
    }

    void write(Name name, BoundRelation relation, Write.Kind kind, List<Field> columns) {
        Dataset table = relation.table();
        if (table != null) {
            binder.bound.writes().add(new Write(name, table, kind, columns));
        }
    }

    /** Binds the name of a table or view that is dropped. With TEMPORARY it can be no other. */
    void drop(Name name, boolean temporary) {
        BoundRelation relation = table(name);
        Dataset table = relation.table();
        if (table != null && temporary && table.temporary() == null && !binder.engine.has(Trait.CONNECTOR_TABLES)) {
            Dataset unknown = new Dataset(table.name(), table.key(), null, false, new Temporary(), false);
            binder.bound.writes().add(new Write(name, unknown, Write.Kind.DROP, List.of()));
        } else {
            write(name, relation, Write.Kind.DROP, List.of());
        }
    }

    /** Binds the name of a new table or view, given where the session puts it and what temporary it is, if any. */
    Dataset create(Name name, TableRef place, @Nullable Temporary temporary, Write.Kind kind, List<Field> columns) {
        Dataset table = new Dataset(place.name(), place.key(), null, false, temporary, false);
        if (!Nodes.isMissing(name)) {
            binder.bound.writes().add(new Write(name, table, kind, columns));
        }
        binder.bound.note(name, BoundRelation.named(BoundRelation.Kind.TABLE, name, Shape.of(columns), table));
        return table;
    }

    Dataset create(Name name, boolean temporary, List<Field> columns) {
        TableRef place = binder.session.created(name, temporary, false);
        return create(name, place, temporary ? new Temporary() : null, Write.Kind.CREATE, columns);
    }

    /** Takes every table's name that is not bound yet for a table of unknown columns. It does not recurse. */
    void bindRemaining(AstNode root) {
        for (Name name : root.findAll(Name.class)) {
            if (name.role() == SqlRule.TABLE_NAME
                    && binder.bound.relation(name) == null
                    && !isCutShort(name)
                    && !Nodes.isDummyTable(name)) {
                Dataset table = dataset(name, QualifiedName.of(name));
                BoundRelation relation = binder.bound.note(
                        name, BoundRelation.named(BoundRelation.Kind.TABLE, name, Shape.unknown(), table));
                if (Nodes.isTarget(name)) {
                    write(name, relation, Write.Kind.OTHER, List.of());
                } else {
                    noteRead(name, relation);
                }
            }
        }
    }

    @Nullable
    TableDef definition(QualifiedName name) {
        return binder.session.mayKnowTables() ? lookUp(name).definition() : null;
    }

    TableRef lookUp(QualifiedName written) {
        QualifiedName name = written;
        for (int at = binder.database.size() - written.size(); at >= 0; at--) {
            name = binder.engine.stored(binder.database.get(at)).then(name);
        }
        return binder.session.table(name.parts(), name.keys(), name.computed());
    }

    private Dataset dataset(@Nullable Name node, QualifiedName name) {
        Temporary local = node == null ? null : binder.localTable(node);
        TableRef table = node != null && local != null ? binder.session.created(node, true, false) : lookUp(name);
        Temporary temporary =
                local == null && table.temporary() ? binder.script.temporaries().get(table.key()) : local;
        return new Dataset(
                table.name(),
                table.key(),
                local == null ? table.definition() : null,
                local == null && table.missing() && !isMadeByEngine(name),
                temporary,
                temporary != null && temporary.contents() != null);
    }

    /**
     * Files read as tables, {@code parquet.`/path`}, and a table's metadata: {@code "t$files"}, {@code db.t.snapshots}.
     */
    private boolean isMadeByEngine(QualifiedName name) {
        return name.last().chars().anyMatch(c -> c == '/' || c == '$' || c == ':' || (c == '.' && name.size() > 1))
                || (name.size() > 2 && definition(name.slice(0, name.size() - 1)) != null);
    }

    /** Whether broken SQL lacks a name's last part. */
    private static boolean isCutShort(Name name) {
        return name.last().isEmpty() && !name.isQuoted(name.parts().size() - 1);
    }
}
