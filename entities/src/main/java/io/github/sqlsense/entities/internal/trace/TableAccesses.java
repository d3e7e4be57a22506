package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.ViewRead;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.LikeClause;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MergeEffect;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Show;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.entities.Access.Doubt;
import io.github.sqlsense.entities.Access.ObjectKind;
import io.github.sqlsense.entities.Access.Operation;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one statement does to tables and views. */
final class TableAccesses {
    private final BoundStatement bound;
    private final Datasets datasets;
    private final AccessList accesses;

    TableAccesses(BoundStatement bound, Datasets datasets, AccessList accesses) {
        this.bound = bound;
        this.datasets = datasets;
        this.accesses = accesses;
    }

    /** Takes null if the columns could not be followed. */
    void add(@Nullable ColumnsRead columns) {
        Set<AstNode> targets = new HashSet<>();
        List<Read> reads = new ArrayList<>(bound.reads());
        for (Write write : bound.writes()) {
            targets.add(write.node());
            write(write);
            // RETURNING and ON CONFLICT read the target of an INSERT.
            Set<String> used = columns == null ? Set.of() : columns.of(write.table());
            if (!used.isEmpty()
                    && write.node().parent() instanceof NamedTable table
                    && table.parent() instanceof Insert insert
                    && (insert.conflict() != null || !insert.returning().isEmpty() || insert.replaceWhere() != null)) {
                reads.add(new Read(write.node(), write.table()));
            }
        }
        for (Read read : reads) {
            Set<String> used = columns == null || !bound.isUnderstood() ? Set.of("*") : columns.of(read.table());
            Operation operation = operation(read.node());
            // DELETE FROM t reads nothing of t.
            if (!targets.contains(read.node()) || !used.isEmpty()) {
                Map<String, String> partition =
                        read.node() instanceof Name name ? Partitions.read(name, bound) : Map.of();
                AccessList.Key key = key(read.node(), read.table(), operation, partition);
                if (!accesses.has(key) || operation != Operation.SELECT) {
                    accesses.add(
                            key,
                            read.node().position(),
                            operation == Operation.SELECT ? whole(read.node(), used) : referenced(read.node()));
                }
            }
        }
    }

    /** A statement that copies or caches a table names no columns, and reads them all. */
    private static Set<String> whole(AstNode name, Set<String> used) {
        AstNode owner = name.parent() instanceof NamedTable table ? table.parent() : name.parent();
        return owner == null || owner instanceof Other || owner instanceof LikeClause || !(name instanceof Name)
                ? Set.of("*")
                : used;
    }

    private static List<String> referenced(AstNode name) {
        return name.parent() instanceof Constraint key
                ? key.referencedColumns().stream().map(Name::lastKey).toList()
                : List.of();
    }

    private static Operation operation(AstNode name) {
        AstNode owner = name.parent();
        if (owner instanceof Constraint) {
            return Operation.REFERENCE;
        }
        if (owner instanceof LikeClause like) {
            return switch (like.type()) {
                case CLONE -> Operation.SELECT;
                case INHERITS, PARTITION_OF -> Operation.ALTER;
                default -> Operation.DESCRIBE;
            };
        }
        AstNode statement = owner instanceof Clause ? owner.parent() : owner;
        Explain explain = name.enclosing(Explain.class);
        boolean planned = explain != null
                && !Nodes.runs(explain)
                && (statement instanceof Explain
                        || statement instanceof Drop
                        || statement instanceof Alter
                        || (name instanceof Name table && Nodes.isTarget(table)));
        return statement instanceof Show || planned ? Operation.DESCRIBE : Operation.SELECT;
    }

    private void write(Write write) {
        Name name = write.node();
        AstNode statement = name.parent() instanceof NamedTable table ? table.parent() : name.parent();
        Operation operation =
                switch (write.kind()) {
                    case DECLARE, CREATE -> Operation.CREATE;
                    case INSERT -> Operation.INSERT;
                    case OVERWRITE -> Operation.OVERWRITE;
                    case UPDATE -> Operation.UPDATE;
                    case DELETE -> Operation.DELETE;
                    case TRUNCATE -> Operation.TRUNCATE;
                    case ALTER, REDEFINE -> Operation.ALTER;
                    case DROP -> Operation.DROP;
                    case OTHER -> statement instanceof Other other ? ObjectAccesses.onTable(other) : Operation.OTHER;
                };
        List<String> columns = bound.isCutShort() ? List.of("*") : columns(write, statement);
        for (Map<String, String> partition : Partitions.written(write, bound)) {
            accesses.add(key(name, write.table(), operation, partition), name.position(), columns);
        }
        boolean replaces = statement instanceof Insert insert
                ? insert.upsert()
                : statement instanceof CreateTable table
                        ? table.orReplace() && !table.temporary()
                        : statement instanceof CreateView view
                                ? view.orReplace() && !view.temporary()
                                : statement instanceof Transfer transfer
                                        && transfer.clauses().stream()
                                                .anyMatch(clause ->
                                                        clause.keywords().contains("REPLACE"));
        if (replaces) {
            accesses.add(key(name, write.table(), Operation.REPLACE, Map.of()), name.position(), List.of());
        }
    }

    /**
     * The columns that a change writes or speaks of. Those of an INSERT with no list are never taken from its query.
     */
    private List<String> columns(Write write, @Nullable AstNode statement) {
        if (write.kind() == Write.Kind.UPDATE) {
            return write.columns().isEmpty() ? List.of("*") : keys(write.columns());
        }
        if (write.kind() == Write.Kind.INSERT || write.kind() == Write.Kind.OVERWRITE) {
            BoundRelation target = bound.relation(write.node());
            boolean listed = statement instanceof Insert insert
                    ? !insert.columns().isEmpty() || insert.query() == null || insert.byName()
                    : statement instanceof Merge merge
                            && merge.actions().stream()
                                    .noneMatch(action -> action.effect() == MergeEffect.INSERT
                                            && action.columns().isEmpty());
            if (statement instanceof Transfer transfer && !transfer.columns().isEmpty()) {
                return named(transfer);
            }
            if (listed) {
                return keys(write.columns());
            }
            if (target == null || target.shape().isOpen()) {
                return List.of("*");
            }
            return keys(statement instanceof Transfer ? target.shape().visible() : write.columns());
        }
        boolean speaks = write.kind() == Write.Kind.ALTER || write.kind() == Write.Kind.OTHER;
        return speaks && statement != null && bound.writes().size() == 1 ? named(statement) : List.of();
    }

    private static List<String> keys(List<Field> columns) {
        return columns.stream()
                .map(column -> column.name() == null ? "*" : column.key())
                .toList();
    }

    private static List<String> named(AstNode statement) {
        return statement.findAll(Name.class).stream()
                .filter(name -> name.role() == SqlRule.COLUMN_NAME || name.role() == SqlRule.COLUMN_NAME_CREATE)
                .filter(name -> !(name.parent() instanceof Constraint) && !(name.parent() instanceof PartitionValue))
                .map(Name::lastKey)
                .toList();
    }

    private AccessList.Key key(AstNode node, Dataset table, Operation operation, Map<String, String> partition) {
        Doubt doubt = node instanceof Name name && name.isComputed() ? ObjectAccesses.doubtOf(name) : null;
        DatasetName name = datasets.name(table);
        if (name.file()) {
            boolean reads = operation == Operation.SELECT || operation == Operation.DESCRIBE;
            return new AccessList.Key(
                    ObjectKind.FILE,
                    name.parts(),
                    reads ? Operation.READ : Operation.WRITE,
                    Map.of(),
                    false,
                    List.of(),
                    doubt);
        }
        TableDef definition = table.definition();
        boolean view = (definition != null && definition.view)
                || (node instanceof Name written
                        && (written.role() == SqlRule.VIEW_NAME || written.role() == SqlRule.VIEW_NAME_CREATE));
        boolean temporary = (definition != null && definition.temporary)
                || (table.temporary() != null && !datasets.isView(table))
                || (node.parent() instanceof CreateTable create && create.temporary())
                || (node.parent() instanceof CreateView create && create.temporary());
        return new AccessList.Key(
                view ? ObjectKind.VIEW : ObjectKind.TABLE,
                name.parts(),
                operation,
                partition,
                temporary,
                List.of(),
                doubt);
    }

    /** Adds what a view that the statement reads through reads itself. */
    void addBehind(ViewRead view, WorkLimit steps) {
        ColumnsRead columns = new ColumnsRead(view.query(), steps);
        for (Read read : view.query().reads()) {
            AccessList.Key own = key(read.node(), read.table(), Operation.SELECT, Map.of());
            accesses.add(
                    new AccessList.Key(
                            own.kind(),
                            own.name(),
                            own.operation(),
                            Map.of(),
                            own.temporary(),
                            view.outermost().table().key(),
                            own.unknown()),
                    view.outermost().node().position(),
                    columns.of(read.table()));
        }
    }
}
