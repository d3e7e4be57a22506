package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Positions;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Declare;
import io.github.sqlsense.ast.Description;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Execute;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.RenameTables;
import io.github.sqlsense.ast.SetStatement;
import io.github.sqlsense.ast.Setting;
import io.github.sqlsense.ast.Show;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.StoreResult;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.ast.Truncate;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds every statement that is no query and no INSERT, UPDATE, DELETE or MERGE. */
final class CommandBinder {
    /** Statements without a typed form that name a table and leave it as it is. Any other counts as changing it. */
    private static final Set<String> LOOKING = Set.of(
            "SELECT",
            "TABLE",
            "FROM",
            "SHOW",
            "DESCRIBE",
            "DESC",
            "EXPLAIN",
            "CACHE",
            "UNCACHE",
            "CHECK",
            "CHECKSUM",
            "HANDLER",
            "EXPORT",
            "COPY");

    /** Keeps a cursor apart from a variable of its name. */
    static final String CURSOR = "cursor ";

    private final Binder binder;

    CommandBinder(Binder binder) {
        this.binder = binder;
    }

    /** Gives the rows that the statement returns. */
    Shape bind(Statement statement, Scope scope) {
        if (statement instanceof CreateTable create) {
            new DefinitionBinder(binder).createTable(create, scope);
        } else if (statement instanceof CreateView create) {
            new DefinitionBinder(binder).createView(create, scope);
        } else if (statement instanceof Alter alter && alter.name() != null && Nodes.isTable(alter.name())) {
            new DefinitionBinder(binder).alter(alter, alter.name(), scope);
        } else if (statement instanceof RenameTables rename) {
            new DefinitionBinder(binder).rename(rename);
        } else if (statement instanceof Drop drop && Lists.any(drop.names(), Nodes::isTable)) {
            drop.names().forEach(name -> binder.tables.drop(name, drop.temporary()));
        } else if (statement instanceof Truncate truncate) {
            truncate.targets().forEach(table -> change(table, Write.Kind.TRUNCATE, truncate.partition(), scope));
        } else if (statement instanceof Transfer transfer) {
            return transfer(transfer, scope);
        } else if (statement instanceof Explain explain) {
            explain(explain, scope);
        } else if (statement instanceof SetStatement set) {
            set.settings().forEach(setting -> set(setting, set, scope));
        } else if (statement instanceof StoreResult step) {
            store(binder.statement(step.statement(), scope), step.variables(), step);
        } else if (statement instanceof Execute execute && execute.statements().size() == 1) {
            binder.expressions.bindAll(execute.arguments(), scope);
            binder.inner(execute.statements().get(0), scope);
            store(Objects.requireNonNull(binder.bound.shape(execute.statements().get(0))), execute.into(), execute);
        } else if (statement instanceof Declare declare) {
            declare(declare, scope);
        } else {
            return other(statement, scope);
        }
        return new ColumnList();
    }

    private void change(NamedTable table, Write.Kind kind, List<PartitionValue> partition, Scope scope) {
        BoundRelation target = binder.tables.target(table, scope);
        new TargetBinder(binder, target).partition(partition, scope);
        binder.tables.write(table.name(), target, kind, List.of());
    }

    private Shape transfer(Transfer transfer, Scope outer) {
        NamedTable table = transfer.table();
        Statement query = transfer.query();
        BoundRelation subject =
                table == null ? BoundRelation.unnamed(Shape.unknown()) : binder.tables.target(table, outer);
        Scope scope = binder.bound.enter(transfer, DefinitionBinder.about(subject, outer));
        TargetBinder target = new TargetBinder(binder, subject);
        target.partition(transfer.partition(), outer);
        List<Field> computed = new ArrayList<>();
        transfer.assignments().forEach(assignment -> computed.addAll(target.assign(assignment, scope)));
        binder.expressions.bindAll(transfer.columns(), scope);
        binder.expressions.condition(Condition.Role.FILTER, transfer.where(), scope);
        binder.expressions.bindAll(transfer.clauses(), scope);
        if (table != null && transfer.export()) {
            binder.tables.noteRead(table.name(), subject);
            return transfer.columns().isEmpty()
                    ? Shape.of(binder.expand(subject.shape()))
                    : Shape.of(transfer.columns().stream()
                            .map(name -> binder.columns.member(name, subject).field())
                            .toList());
        } else if (table != null) {
            binder.tables.write(
                    table.name(), subject, transfer.overwrite() ? Write.Kind.OVERWRITE : Write.Kind.INSERT, computed);
        }
        return query == null ? new ColumnList() : binder.statement(query, outer);
    }

    /** A statement that is only planned writes nothing, but its plan shows its targets. */
    private void explain(Explain explain, Scope scope) {
        List<Write> writes = binder.bound.writes();
        int before = writes.size();
        Statement inner = explain.statement();
        if (inner != null) {
            binder.statement(inner, scope);
        }
        binder.expressions.bindAll(explain.clauses(), scope);
        if (!Nodes.runs(explain)) {
            List<Write> planned = writes.subList(before, writes.size());
            for (Write write : planned) {
                if (!write.kind().creates()) {
                    binder.bound.reads().add(new Read(write.node(), write.table()));
                }
            }
            planned.clear();
        }
    }

    private void set(Setting setting, Statement statement, Scope scope) {
        Expression value = setting.expression();
        if (value == null) {
            setting.variables().forEach(variable -> binder.expressions.assign(variable, Field.unnamed(), statement));
        } else if (setting.variables().size() > 1) {
            store(
                    new TargetBinder(binder, BoundRelation.unnamed(Shape.unknown())).row(value, scope),
                    setting.variables(),
                    statement);
        } else if (setting.variables().isEmpty()) {
            binder.expressions.bind(value, scope);
        } else {
            binder.expressions.assign(
                    setting.variables().get(0), binder.expressions.value(value, scope, Field.unnamed()), statement);
        }
    }

    private void declare(Declare declare, Scope scope) {
        Expression first = declare.value();
        Field value = first == null ? Field.unnamed() : binder.expressions.value(first, scope, Field.unnamed());
        for (Name variable : declare.variables()) {
            binder.declare(variable, declare);
            binder.expressions.assign(variable, value, declare);
        }
        binder.expressions.bindAll(declare.clauses(), scope);
    }

    /** Stores a row in variables. One variable may take a whole row. */
    void store(Shape row, List<Name> variables, Statement statement) {
        List<Field> values = Lists.map(variables, variable -> Field.unnamed());
        if (variables.size() == 1 && (row.fields().size() > 1 || row.isOpen())) {
            values.get(0).from(binder.expand(row)).holding(row);
        } else if (!variables.isEmpty()) {
            Positions.feed(row, values);
        }
        for (int at = 0; at < variables.size(); at++) {
            binder.expressions.assign(variables.get(at), values.get(at), statement);
        }
    }

    /** Any other statement. The first table that it names is the one whose columns it speaks of. */
    private Shape other(Statement statement, Scope outer) {
        String keywords = statement instanceof Other other ? other.keywords() : "";
        boolean looks =
                statement instanceof Show || (statement instanceof Other other && LOOKING.contains(Nodes.verb(other)));
        List<AstNode> parts = partsOf(statement);
        List<AstNode> rest = new ArrayList<>();
        BoundRelation subject = null;
        for (AstNode part : parts) {
            BoundRelation named = table(part, statement, parts, looks, outer);
            subject = subject == null ? named : subject;
            if (named == null) {
                rest.add(part);
            }
        }
        Scope body = outer;
        if (subject != null && (keywords.contains("TRIGGER") || keywords.contains("RULE"))) {
            body = outer.with(new TargetBinder(binder, subject).versions(subject.shape(), "old", "new"));
        }
        Scope scope = binder.bound.enter(statement, subject == null ? outer : DefinitionBinder.about(subject, body));
        Shape rows = null;
        for (AstNode part : rest) {
            if (!(part instanceof Statement inner) || (part instanceof Other other && !Nodes.isStatement(other))) {
                binder.expressions.bind(part, scope);
            } else if (binder.bound.shape(inner) == null) {
                binder.inner(inner, body);
                boolean gives = rows == null && subject == null && inner instanceof Query && !Nodes.isStatement(inner);
                rows = gives ? binder.bound.shape(inner) : rows;
            }
        }
        if (statement instanceof Other other) {
            cursor(other, rows);
        }
        return rows == null ? new ColumnList() : rows;
    }

    /** A cursor holds its query's rows as a variable would, and FETCH or a loop gives them to variables. */
    private void cursor(Other statement, @Nullable Shape rows) {
        String verb = Nodes.verb(statement);
        if (!verb.equals("DECLARE") && !verb.equals("FETCH")) {
            return;
        }
        List<Name> names = Lists.map(Lists.filter(statement.parts(), Name.class::isInstance), Name.class::cast);
        if (names.isEmpty()) {
            return;
        }
        Name first = names.get(0);
        if (rows != null && verb.equals("DECLARE")) {
            binder.script
                    .variables()
                    .assign(
                            CURSOR + first.last(),
                            Field.unnamed().from(binder.expand(rows)).holding(rows),
                            statement);
        } else if (verb.equals("FETCH") && names.size() > 1) {
            Field cursor = binder.script.variables().value(CURSOR + first.last());
            Shape fetched = cursor == null ? null : cursor.members();
            store(
                    fetched != null ? fetched : cursor == null ? Shape.unknown() : Shape.opaque(cursor),
                    names.subList(1, names.size()),
                    statement);
        }
    }

    /** The nodes of a statement, with those of its clauses in their place. */
    static List<AstNode> partsOf(AstNode statement) {
        List<AstNode> children = statement.children();
        List<AstNode> parts = new ArrayList<>(children.size());
        for (int at = 0; at < children.size(); at++) {
            AstNode child = children.get(at);
            if (child instanceof Clause || child instanceof Description) {
                child.children().forEach(parts::add);
            } else {
                parts.add(child);
            }
        }
        return parts;
    }

    /** Binds a part that names a table or view; null for any other. */
    private @Nullable BoundRelation table(
            AstNode part, Statement statement, List<AstNode> parts, boolean looks, Scope scope) {
        Name name = part instanceof NamedTable table && part.syntax().rule() != SqlRule.TABLE_SOURCE
                ? table.name()
                : part instanceof Name own ? own : null;
        if (name != null && (name.role() == SqlRule.TABLE_NAME_CREATE || name.role() == SqlRule.VIEW_NAME_CREATE)) {
            List<Field> columns = Lists.first(parts, Query.class::isInstance) instanceof Query query
                    ? binder.statement(query, scope).visible()
                    : List.of();
            // CACHE TABLE t AS makes a temporary view.
            Dataset table = binder.tables.create(name, looks, columns);
            return BoundRelation.named(
                    BoundRelation.Kind.TABLE,
                    name,
                    new ColumnList().add(Field.run(Field.Kind.STAR).of(table, null)),
                    table);
        }
        if (name == null || !Nodes.isTable(name)) {
            return null;
        }
        BoundRelation relation;
        if (part instanceof NamedTable table) {
            relation = binder.tables.target(table, scope);
        } else if (statement instanceof Show
                && Lists.first(parts, CommandBinder::isDatabase) instanceof Name database) {
            // SHOW COLUMNS FROM t FROM db
            QualifiedName own = QualifiedName.of(name);
            QualifiedName whole = QualifiedName.of(database).then(own.slice(own.size() - 1, own.size()));
            relation = binder.bound.note(name, binder.tables.table(name, whole));
        } else {
            binder.expressions.bindAll(name.arguments(), scope);
            relation = binder.tables.table(name);
        }
        if (looks) {
            return binder.tables.noteRead(name, relation);
        }
        binder.tables.write(
                name, relation, statement instanceof Other ? Write.Kind.OTHER : Write.Kind.ALTER, List.of());
        return relation;
    }

    private static boolean isDatabase(AstNode node) {
        return node instanceof Name name && name.role() == SqlRule.DATABASE_NAME;
    }
}
