package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.engine.BindingFacts;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Call;
import io.github.sqlsense.ast.ClientCommand;
import io.github.sqlsense.ast.CommentOn;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.CreateIndex;
import io.github.sqlsense.ast.CreateType;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.DropColumn;
import io.github.sqlsense.ast.DropConstraint;
import io.github.sqlsense.ast.EmbeddedSql;
import io.github.sqlsense.ast.Execute;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Prepare;
import io.github.sqlsense.ast.ResetStatement;
import io.github.sqlsense.ast.Setting;
import io.github.sqlsense.ast.Show;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.ast.Transform;
import io.github.sqlsense.ast.Truncate;
import io.github.sqlsense.ast.UnreadSql;
import io.github.sqlsense.ast.Use;
import io.github.sqlsense.entities.Access.Doubt;
import io.github.sqlsense.entities.Access.ObjectKind;
import io.github.sqlsense.entities.Access.Operation;
import io.github.sqlsense.entities.internal.lineage.BuiltInCalls;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one statement does to all that is no table or view, and what cannot be told of it. */
final class ObjectAccesses {
    /** The first words of statements without a typed form that only hold others, or steer a transaction or a cursor. */
    private static final Set<String> STEERING = Set.of(
            "",
            "BEGIN",
            "COMMIT",
            "ROLLBACK",
            "SAVEPOINT",
            "END",
            "ABORT",
            "IF",
            "CASE",
            "WHILE",
            "LOOP",
            "REPEAT",
            "FOR",
            "LEAVE",
            "ITERATE",
            "RETURN",
            "SIGNAL",
            "RESIGNAL",
            "DECLARE",
            "OPEN",
            "FETCH",
            "MOVE",
            "CLOSE",
            "DEALLOCATE",
            "RELEASE");

    private final BoundStatement bound;
    private final Engine engine;
    private final AccessList accesses;

    ObjectAccesses(BoundStatement bound, Engine engine, AccessList accesses) {
        this.bound = bound;
        this.engine = engine;
        this.accesses = accesses;
    }

    void add(List<Position> placeholders) {
        if (!bound.isUnderstood()) {
            accesses.addUnknown(Doubt.BROKEN, bound.position());
        }
        placeholders.stream().limit(1).forEach(place -> accesses.addUnknown(Doubt.PLACEHOLDER, place));
        Position command = bound.typed().closingCommand();
        if (command != null) {
            accesses.addUnknown(Doubt.UNREAD_SQL, command);
        }
        bound.forEachNode(this::visit);
    }

    private void visit(AstNode node) {
        if (node instanceof Name name) {
            name(name);
        } else if (node instanceof FunctionCall call) {
            call(call);
        } else if (node instanceof Transform transform) {
            accesses.add(ObjectKind.PROGRAM, List.of(transform.command()), Operation.EXECUTE, null, node.position());
        } else if (node instanceof Transfer transfer && transfer.program() != null) {
            accesses.add(ObjectKind.PROGRAM, List.of(transfer.program()), Operation.EXECUTE, null, node.position());
        } else if (node instanceof Setting setting && !setting.variable()) {
            accesses.add(
                    ObjectKind.SETTING,
                    List.of(setting.key().toLowerCase(Locale.ROOT)),
                    Operation.ALTER,
                    null,
                    node.position());
        } else if (node instanceof ResetStatement reset) {
            String key = reset.key();
            accesses.add(
                    ObjectKind.SETTING,
                    List.of(key == null ? "*" : key.toLowerCase(Locale.ROOT)),
                    Operation.ALTER,
                    null,
                    node.position());
        }
        Doubt doubt = doubt(node);
        if (doubt != null) {
            accesses.addUnknown(doubt, node.position());
        }
        for (FilePaths.Use file : FilePaths.of(node)) {
            boolean unsure = file.path().contains("${") || file.path().contains("{{");
            accesses.add(
                    ObjectKind.FILE,
                    List.of(file.path()),
                    file.written() && !isPlanned(node) ? Operation.WRITE : Operation.READ,
                    unsure ? Doubt.PLACEHOLDER : null,
                    node.position());
        }
    }

    private static boolean isPlanned(AstNode node) {
        Explain explain = node.enclosing(Explain.class);
        return explain != null && !Nodes.runs(explain);
    }

    private @Nullable Doubt doubt(AstNode node) {
        if (node instanceof UnreadSql
                || node instanceof ClientCommand
                || (node instanceof Execute execute && execute.statements().isEmpty())
                || (node instanceof Prepare prepare && prepare.statements().isEmpty())) {
            return Doubt.UNREAD_SQL;
        }
        if (node instanceof StringLiteral string
                && engine.facts().has(BindingFacts.Rule.FILLS_VARIABLES_IN)
                && string.value().contains("${")) {
            return Doubt.PLACEHOLDER;
        }
        if (node instanceof Use use && use.expression() != null) {
            return Doubt.COMPUTED_NAME;
        }
        if ((node instanceof Drop drop && drop.cascade())
                || (node instanceof Truncate truncate && truncate.cascade())
                || (node instanceof DropColumn column && column.cascade())
                || (node instanceof DropConstraint key && key.cascade())) {
            return Doubt.CASCADE;
        }
        boolean untyped = node instanceof Other other
                && Nodes.isStatement(other)
                && !STEERING.contains(Nodes.verb(other))
                && !other.keywords().startsWith("START TRANSACTION")
                && !other.keywords().contains("STATEMENT SET")
                && other.parts().stream()
                        .noneMatch(part ->
                                part instanceof EmbeddedSql && Nodes.verb(other).equals("DO"));
        return untyped && bound.isUnderstood() ? Doubt.UNTYPED_STATEMENT : null;
    }

    static Doubt doubtOf(Name computed) {
        return computed.arguments().isEmpty() ? Doubt.PLACEHOLDER : Doubt.COMPUTED_NAME;
    }

    private void call(FunctionCall call) {
        Name name = call.name();
        BindingFacts.Result result = engine.facts().result(engine.builtInKey(name));
        if (result != null && result.layout() == BindingFacts.Layout.READS_TABLE) {
            if (call.arguments().isEmpty() || !(call.arguments().get(0) instanceof StringLiteral)) {
                accesses.add(ObjectKind.TABLE, List.of(), Operation.SELECT, Doubt.COMPUTED_NAME, call.position());
            }
        } else if (!BuiltInCalls.isBuiltIn(call, engine, bound.moment())) {
            add(ObjectKind.FUNCTION, name, Operation.EXECUTE);
        } else if (engine.isUnsafeFunction(name.last())) {
            accesses.add(ObjectKind.FUNCTION, name.keys(), Operation.EXECUTE, null, name.position());
        }
    }

    private void name(Name name) {
        ObjectKind kind =
                switch (name.role()) {
                    case DATABASE_NAME, DATABASE_NAME_CREATE -> ObjectKind.DATABASE;
                    case CATALOG_NAME, CATALOG_NAME_CREATE -> ObjectKind.CATALOG;
                    case FUNCTION_NAME, FUNCTION_NAME_CREATE ->
                        name.parent() instanceof FunctionCall ? null : ObjectKind.FUNCTION;
                    case PROCEDURE_NAME, PROCEDURE_NAME_CREATE -> ObjectKind.PROCEDURE;
                    case INDEX_NAME -> isSubject(name) ? ObjectKind.INDEX : null;
                    case TYPE_NAME -> isSubject(name) ? ObjectKind.TYPE : null;
                    default -> null;
                };
        BoundRelation relation = bound.relation(name);
        if (kind != null) {
            add(kind, name, operation(name));
            if (name.parent() instanceof CreateFunction create && create.orReplace() && !create.temporary()) {
                add(kind, name, Operation.REPLACE);
            }
        } else if (name.isComputed() && relation == null && !name.arguments().isEmpty()) {
            accesses.addUnknown(Doubt.COMPUTED_NAME, name.position());
        } else if (relation != null
                && relation.kind() == BoundRelation.Kind.COLLECTION
                && Nodes.isTable(name)
                && name.parts().size() == 2
                && relation.shape().isOpen()) {
            accesses.add(ObjectKind.TABLE, qualified(name, 2), Operation.SELECT, Doubt.AMBIGUOUS_NAME, name.position());
        }
    }

    private static boolean isSubject(Name name) {
        AstNode owner = name.parent();
        return owner instanceof Drop
                || owner instanceof Alter
                || owner instanceof CreateType
                || (owner instanceof Constraint && owner.parent() instanceof CreateIndex);
    }

    private void add(ObjectKind kind, Name name, Operation operation) {
        List<String> parts =
                switch (kind) {
                    case CATALOG -> name.keys();
                    case DATABASE ->
                        name.parent() instanceof Use use && use.catalog() != null
                                ? engine.key(QualifiedName.of(use.catalog()).then(QualifiedName.of(name)))
                                : qualified(name, 1);
                    default ->
                        name.parent() instanceof CreateFunction create && create.temporary()
                                ? name.keys()
                                : qualified(name, 2);
                };
        if (!Nodes.isMissing(name)) {
            accesses.add(kind, parts, operation, name.isComputed() ? doubtOf(name) : null, name.position());
        }
    }

    /** A name with the session's catalog and database, given how many parts it has when it starts with a database. */
    private List<String> qualified(Name name, int fromDatabase) {
        List<String> current = bound.moment().database();
        int missing = Math.max(
                0,
                Math.min(
                        current.size(),
                        current.size() - 1 + fromDatabase - name.parts().size()));
        List<String> parts = new ArrayList<>(current.subList(0, missing));
        List<String> own = engine.key(QualifiedName.of(name));
        parts.addAll(own.subList(0, own.size() - 1));
        parts.add(fromDatabase == 1 || Nodes.isTable(name) ? own.get(own.size() - 1) : name.lastKey());
        return parts;
    }

    private static Operation operation(Name name) {
        AstNode owner = name.parent();
        AstNode statement = name.enclosing(Statement.class);
        if (isPlanned(name) || statement instanceof Show) {
            return Operation.DESCRIBE;
        }
        if (name.role().name().endsWith("_CREATE")
                || statement instanceof CreateIndex
                || statement instanceof CreateType) {
            return Operation.CREATE;
        }
        if (statement instanceof Other other) {
            // CREATE TRIGGER … EXECUTE FUNCTION f() creates no function.
            return Nodes.verb(other).equals("CREATE") ? Operation.OTHER : byVerb(other);
        }
        return owner instanceof Use
                ? Operation.USE
                : owner instanceof Call
                        ? Operation.EXECUTE
                        : owner instanceof Drop
                                ? Operation.DROP
                                : owner instanceof Alter || statement instanceof CommentOn
                                        ? Operation.ALTER
                                        : Operation.OTHER;
    }

    /** What a statement without a typed form does to a table. DROP TRIGGER x ON t drops no table. */
    static Operation onTable(Other statement) {
        Operation operation = byVerb(statement);
        return operation == Operation.DROP || Nodes.verb(statement).equals("CREATE") ? Operation.ALTER : operation;
    }

    private static Operation byVerb(Other statement) {
        return switch (Nodes.verb(statement)) {
            case "GRANT", "REVOKE", "DENY" -> Operation.GRANT;
            case "ALTER" -> Operation.ALTER;
            case "DROP" -> Operation.DROP;
            default -> Operation.OTHER;
        };
    }
}
