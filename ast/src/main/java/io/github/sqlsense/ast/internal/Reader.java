package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The reading of one statement: the factory of its nodes, its dialect's rules, and the guard on its depth. */
final class Reader {
    /** No construct is this many typed nodes around itself, short of stacking operators at every level. */
    private static final long NODES_PER_LEVEL = 6;

    private static final int LEVELS_IN_A_PASS = 48;

    final NodeFactory make;
    final Naming naming;
    final TextRules.Escapes escapes;
    final TextRules textRules;
    final String text;
    /** The INTO that the statement's query has taken over from one of its SELECTs. */
    @Nullable
    SqlNode hoistedInto;

    private final long deepest;
    private final List<Task> putOff = new ArrayList<>(0);
    /** The parts that were put off, and have now been read. */
    private @Nullable IdentityHashMap<SqlNode, AstNode> ready;

    private int depth;
    private int steps;
    /** Kept so that a failure inside a failure is not read twice at every level. */
    private @Nullable IdentityHashMap<SqlNode, Other> unmodelled;

    Reader(Origin origin, Naming naming, TextRules.Escapes escapes, TextRules textRules, int maxNesting) {
        this.make = new NodeFactory(origin);
        this.text = origin.source().text();
        this.naming = naming;
        this.escapes = escapes;
        this.textRules = textRules;
        this.deepest = NODES_PER_LEVEL * (maxNesting + 8L);
    }

    /** Thrown where a tree would be too high for the services that recurse over it. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooDeep() {
            super(null, null, false, false);
        }
    }

    /** A node that is to be read, and how. */
    private record Task(SqlNode node, BiFunction<Reader, SqlNode, ? extends AstNode> reader) {}

    /**
     * Reads a statement on little stack, however deep it is. A pass puts off what lies below a fixed depth; those parts
     * are read first, and then the pass is made again. So no node is read more than twice.
     */
    Statement whole(SqlNode statement) {
        Statement typed = statement(statement);
        if (putOff.isEmpty()) {
            return typed;
        }
        Deque<Task> todo = new ArrayDeque<>(List.of(new Task(statement, Statements::read)));
        while (true) {
            putOff.forEach(todo::push);
            putOff.clear();
            unmodelled = null;
            hoistedInto = null;
            Task task = todo.element();
            AstNode read = guarded(task.node(), AstNode.class, task.reader());
            if (putOff.isEmpty()) {
                todo.pop();
                if (todo.isEmpty()) {
                    return (Statement) read;
                }
                ready = ready == null ? new IdentityHashMap<>() : ready;
                ready.put(task.node(), read);
            }
        }
    }

    /** Reads a node one level down. One that lacks the expected shape becomes {@link Other}. */
    <T extends AstNode> T guarded(SqlNode node, Class<T> type, BiFunction<Reader, SqlNode, ? extends T> reader) {
        AstNode known = ready == null ? null : ready.get(node);
        known = known != null || unmodelled == null ? known : unmodelled.get(node);
        if (known != null) {
            return type.cast(known);
        } else if (depth == LEVELS_IN_A_PASS) {
            putOff.add(new Task(node, reader));
            return type.cast(make.newOther(node, "", List.of()));
        }
        if (++steps % 4096 == 0) {
            Interrupts.check();
        }
        depth++;
        try {
            return withinHeight(reader.apply(this, node));
        } catch (Unmodelled e) {
            Other other = Others.read(this, node);
            unmodelled = unmodelled == null ? new IdentityHashMap<>() : unmodelled;
            unmodelled.put(node, other);
            return type.cast(other);
        } finally {
            depth--;
        }
    }

    <T extends AstNode> T withinHeight(T node) {
        if (NodeFactory.height(node) > deepest) {
            throw new TooDeep();
        }
        return node;
    }

    Expression expression(SqlNode node) {
        return Expressions.read(this, node);
    }

    Name name(SqlNode node) {
        return Names.read(this, node);
    }

    Statement statement(SqlNode node) {
        return guarded(node, Statement.class, Statements::read);
    }

    /** Removes the first name of a role, and reads it. */
    @Nullable
    Name name(Items items, SqlRule role) {
        SqlNode node = items.pick(role);
        return node == null ? null : name(node);
    }

    /** Removes every name of a role, and reads them. */
    List<Name> names(Items items, SqlRule role) {
        return items.pickAll(role, this::name);
    }

    /** Removes a {@code columnList}, and reads its names. */
    List<Name> columnList(Items items) {
        SqlNode list = items.pick(SqlRule.COLUMN_LIST);
        return list == null ? List.of() : names(Items.of(list), SqlRule.COLUMN_NAME);
    }

    /** Removes every whole expression, and reads them. */
    List<Expression> expressions(Items items) {
        return items.pickAll(SqlRule.EXPRESSION, this::expression);
    }

    /** Removes a clause that holds one expression, such as a {@code havingClause}, and reads that. */
    @Nullable
    Expression condition(Items items, SqlRule clause) {
        int slot = items.find(clause);
        SqlNode node = items.slot(slot);
        SqlNode condition = node == null ? null : Items.of(node).pick(SqlRule.EXPRESSION);
        if (condition == null) {
            return null;
        }
        items.remove(slot);
        return expression(condition);
    }

    /** Removes the first {@code dataType}, and reads it. */
    @Nullable
    DataType type(Items items) {
        SqlNode node = items.pick(SqlRule.DATA_TYPE);
        return node == null ? null : DataTypes.read(this, node);
    }

    List<Clause> clauses(Items items) {
        return Clauses.read(this, items);
    }

    /** Gives a new node the extent from its own start to the end of the last item that it was read from. */
    <T extends AstNode> T through(SqlNode first, int end, T node) {
        return make.spanning(first.start(), end, node);
    }
}
