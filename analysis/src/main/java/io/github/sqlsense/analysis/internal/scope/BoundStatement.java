package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.session.Session;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.TypedStatement;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The scope model of one statement. The binder fills it, and every answer is read off it. */
public final class BoundStatement {
    private static final int SCOPE = 0;
    private static final int MEANING = 1;

    private final TypedStatement typed;
    private final Session.Moment moment;
    private final Function<BoundStatement, Inference> inferences;
    /** For each node by its number, the scope inside it and what it stands for. */
    private final @Nullable Object[] slots;

    private final List<Read> reads = new ArrayList<>();
    private final List<Write> writes = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private final List<TargetColumns> targets = new ArrayList<>();
    private final List<ViewRead> views = new ArrayList<>();
    private final List<Renaming> renamings = new ArrayList<>();
    private @Nullable Inference inference;
    private @Nullable LazyType latestType;
    private @Nullable Diagnostic error;
    private @Nullable TreeMap<Integer, Name> namesRead;
    private @Nullable List<AstNode> nodes;
    private boolean whole = true;
    private boolean withoutDummies;
    private boolean throughTemporaries;

    public BoundStatement(TypedStatement typed, Session.Moment moment, Function<BoundStatement, Inference> inferences) {
        this.moment = moment;
        this.typed = typed;
        this.inferences = inferences;
        slots = new Object[2 * typed.nodeCount()];
        error = typed.error();
    }

    public TypedStatement typed() {
        return typed;
    }

    /** The session as it was before the statement. */
    public Session.Moment moment() {
        return moment;
    }

    /** The statement; null where nothing could be made out. */
    public @Nullable Statement statement() {
        return typed.statement();
    }

    /** Why the statement is broken or too large, or null. */
    public @Nullable Diagnostic error() {
        return error;
    }

    /** Whether the statement is valid and was bound to its end. */
    public boolean isUnderstood() {
        return whole && error == null;
    }

    /** Whether binding ended at a limit, so that the columns are too many to follow. */
    public boolean isCutShort() {
        return !whole;
    }

    /** Notes that the model is not whole, with the limit that was passed if there is one. */
    public void giveUp(@Nullable Diagnostic reason) {
        whole = false;
        error = error == null ? reason : error;
    }

    /** The types of the statement's expressions. */
    public Inference inference() {
        if (inference == null) {
            inference = inferences.apply(this);
        }
        return inference;
    }

    /** A type to be worked out on first need. It may ask only for the types of fields that were made before it. */
    public LazyType lazily(Supplier<Type> type) {
        latestType = new LazyType(latestType, type);
        return latestType;
    }

    /** Notes the scope inside a node, and returns it. */
    public Scope enter(AstNode node, Scope scope) {
        slots[slot(node, SCOPE)] = scope;
        return scope;
    }

    public Scope scopeAt(AstNode node) {
        for (AstNode at = node; at != null; at = at.parent()) {
            if (slots[slot(at, SCOPE)] instanceof Scope scope) {
                return scope;
            }
        }
        return Scope.NONE;
    }

    /** All the relations of a SELECT, an UPDATE, a DELETE or a MERGE. */
    public From from(AstNode owner) {
        return scopeAt(owner).from();
    }

    /** What a column's name stands for; for a star's qualifier, only if it is no relation's name. */
    public @Nullable Binding binding(Name name) {
        return meaning(name) instanceof Binding binding ? binding : null;
    }

    /** The relation that a table's or view's name stands for, or that an alias names. */
    public @Nullable BoundRelation relation(Name name) {
        return meaning(name) instanceof BoundRelation relation ? relation : null;
    }

    /** The columns of a query or its body, a common table expression, or a statement that returns rows. */
    public @Nullable Shape shape(AstNode node) {
        return meaning(node) instanceof Shape shape ? shape : null;
    }

    /** The columns that a select item or a star gives, or the one that a call adds to its SELECT. */
    @SuppressWarnings("unchecked") // Only lists of fields are noted.
    public List<Field> columns(AstNode node) {
        return meaning(node) instanceof List<?> fields ? (List<Field>) fields : List.of();
    }

    public Binding note(Binding binding) {
        slots[slot(binding.name(), MEANING)] = binding;
        return binding;
    }

    public BoundRelation note(Name name, BoundRelation relation) {
        slots[slot(name, MEANING)] = relation;
        return relation;
    }

    public Shape note(AstNode node, Shape shape) {
        slots[slot(node, MEANING)] = shape;
        return shape;
    }

    public List<Field> note(AstNode node, List<Field> columns) {
        slots[slot(node, MEANING)] = columns;
        return columns;
    }

    /** Takes back what was noted of a name that has turned out to be no column's. */
    public void forget(Name name) {
        slots[slot(name, MEANING)] = null;
    }

    /** The bindings of all names. */
    public List<Binding> bindings() {
        List<Binding> all = new ArrayList<>();
        for (int at = MEANING; at < slots.length; at += 2) {
            if (slots[at] instanceof Binding binding) {
                all.add(binding);
            }
        }
        return all;
    }

    /** The columns of all select items and stars, inner and earlier ones first. */
    public List<Field> selected() {
        List<Field> all = new ArrayList<>();
        for (int at = MEANING; at < slots.length; at += 2) {
            if (slots[at] instanceof List<?> fields) {
                fields.forEach(field -> all.add((Field) field));
            }
        }
        return all;
    }

    /** Leaves {@code DUAL} out of {@link #forEachNode}. */
    public void passOverDummyTables() {
        if (!withoutDummies) {
            withoutDummies = true;
            nodes = Lists.filter(Nodes.all(typed), node -> !Nodes.isDummyTable(node));
        }
    }

    /** Hands on every node, each after its children. */
    public void forEachNode(Consumer<AstNode> each) {
        anyNode(node -> {
            each.accept(node);
            return false;
        });
    }

    /** Tests the nodes, each after its children, until one passes. */
    public boolean anyNode(Predicate<AstNode> test) {
        List<AstNode> all = nodes();
        for (int at = 0, size = all.size(); at < size; at++) {
            if (test.test(all.get(at))) {
                return true;
            }
            if ((at & Interrupts.EVERY) == Interrupts.EVERY) {
                Interrupts.check();
            }
        }
        return false;
    }

    private List<AstNode> nodes() {
        if (nodes == null) {
            nodes = Nodes.all(typed);
        }
        return nodes;
    }

    /** Where the statement stands, or else its error. */
    public Position position() {
        Statement statement = typed.statement();
        return statement != null
                ? statement.position()
                : error != null ? error.position() : typed.parsed().program().position();
    }

    /** Whether a node is one of this statement's. A temporary's columns may be declared in another. */
    public boolean holds(AstNode node) {
        SqlNode program = typed.parsed().program();
        return !typed.parsed().alternative() && node.start() >= program.start() && node.end() <= program.end();
    }

    public Position position(int start, int end) {
        return NodeFactory.position(
                Objects.requireNonNullElseGet(
                        typed.statement(), () -> typed.templateTables().get(0)),
                start,
                end);
    }

    /** The names of the tables that are read between two indexes of the text, in source order. */
    public Collection<Name> namesRead(int start, int end) {
        if (reads.isEmpty()) {
            return List.of();
        } else if (namesRead == null) {
            namesRead = new TreeMap<>();
            for (Read read : reads) {
                if (read.node() instanceof Name name) {
                    namesRead.put(name.start(), name);
                }
            }
        }
        return namesRead.subMap(start, Math.max(start, end)).values();
    }

    /** Whether a column may come from a temporary that the script has filled. */
    public boolean mayReadTemporaries() {
        return throughTemporaries;
    }

    public void noteTemporaries() {
        throughTemporaries = true;
    }

    public List<Read> reads() {
        return reads;
    }

    public List<Write> writes() {
        return writes;
    }

    /** The lasting views that it was bound through, inner ones first. */
    public List<ViewRead> views() {
        return views;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** Where INSERT, UPDATE and MERGE put values into known columns. */
    public List<TargetColumns> targets() {
        return targets;
    }

    public List<Renaming> renamings() {
        return renamings;
    }

    private @Nullable Object meaning(AstNode node) {
        return slots[slot(node, MEANING)];
    }

    private static int slot(AstNode node, int which) {
        return 2 * NodeFactory.number(node) + which;
    }
}
