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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The reading of one statement: the factory of its nodes, its dialect's rules, and the guard on its depth. */
final class Reader {
    /** No construct is this many typed nodes around itself, short of stacking operators at every level. */
    private static final long NODES_PER_LEVEL = 6;

    final NodeFactory make;
    final Naming naming;
    final TextRules.Escapes escapes;
    final boolean hintsInComments;
    final String text;
    /** The INTO that the statement's query has taken over from one of its SELECTs. */
    @Nullable
    SqlNode hoistedInto;

    private final long deepest;
    private int depth;
    private int steps;
    /** Kept so that a failure inside a failure is not read twice at every level. */
    private @Nullable IdentityHashMap<SqlNode, Other> unmodelled;

    Reader(Origin origin, Naming naming, TextRules.Escapes escapes, boolean hintsInComments, int maxNesting) {
        this.make = new NodeFactory(origin);
        this.text = origin.source().text();
        this.naming = naming;
        this.escapes = escapes;
        this.hintsInComments = hintsInComments;
        this.deepest = NODES_PER_LEVEL * (maxNesting + 8L);
    }

    /** Thrown where a tree would be too high for the services that recurse over it. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooDeep() {
            super(null, null, false, false);
        }
    }

    /** Reads a node one level down. One that lacks the expected shape becomes {@link Other}. */
    <T extends AstNode> T guarded(SqlNode node, Class<T> type, BiFunction<Reader, SqlNode, T> reader) {
        Other known = unmodelled == null ? null : unmodelled.get(node);
        if (known != null) {
            return type.cast(known);
        }
        if (++depth > deepest) {
            throw new TooDeep();
        }
        if (++steps % 4096 == 0) {
            Interrupts.check();
        }
        try {
            return withinHeight(reader.apply(this, node));
        } catch (Unmodelled e) {
            Other other = Others.read(this, node);
            if (unmodelled == null) {
                unmodelled = new IdentityHashMap<>();
            }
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
