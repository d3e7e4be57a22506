package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.CreateCatalog;
import io.github.sqlsense.ast.CreateDatabase;
import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.ast.NodeFactory;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the statement or query that each node of one tree belongs to. */
final class EntityStatements {
    private final @Nullable AstNode root;
    private final Set<AstNode> aroundCaret;
    private final @Nullable EntityStatement atCaret;
    private final @Nullable EntityStatement[] known;

    /** Takes the deepest node at the caret, if the caret is in this tree. */
    EntityStatements(BoundStatement bound, @Nullable AstNode caret) {
        root = bound.statement();
        known = new EntityStatement[bound.typed().nodeCount()];
        aroundCaret = caret == null ? Set.of() : new HashSet<>();
        for (AstNode node = caret; node != null; node = node.parent()) {
            aroundCaret.add(node);
        }
        atCaret = caret == null ? null : of(caret);
    }

    /** The innermost statement that holds a node, or that the node is. */
    EntityStatement of(AstNode node) {
        AstNode top = node;
        EntityStatement statement = known[NodeFactory.number(top)];
        while (statement == null && !starts(top)) {
            top = Objects.requireNonNull(top.parent());
            statement = known[NodeFactory.number(top)];
        }
        statement = statement == null ? create(top) : statement;
        for (AstNode below = node; below != null && below != top; below = below.parent()) {
            known[NodeFactory.number(below)] = statement;
        }
        return statement;
    }

    /** Makes the statements from the outermost that is not known yet down to one. */
    private EntityStatement create(AstNode innermost) {
        if (innermost == root || innermost.parent() == null) {
            return make(innermost, null);
        }
        Deque<AstNode> path = new ArrayDeque<>(4);
        AstNode node = innermost;
        for (; node != null && known[NodeFactory.number(node)] == null; node = node == root ? null : node.parent()) {
            if (starts(node)) {
                path.push(node);
            }
        }
        EntityStatement statement = node == null ? null : known[NodeFactory.number(node)];
        for (AstNode each : path) {
            statement = make(each, statement);
        }
        return Objects.requireNonNull(statement);
    }

    private EntityStatement make(AstNode node, @Nullable EntityStatement outer) {
        EntityStatement statement = new EntityStatement(
                type(node), node.position(), !aroundCaret.isEmpty() && aroundCaret.contains(node), outer);
        known[NodeFactory.number(node)] = statement;
        return statement;
    }

    /** Whether the caret is in a statement and in none nested inside it. */
    boolean isInnermostAtCaret(EntityStatement statement) {
        return atCaret != null
                && statement.containsCaret()
                && statement.position().equals(atCaret.position());
    }

    /** A query's one SELECT is no second statement, nor are the rows of an INSERT. */
    private static boolean starts(AstNode node) {
        AstNode parent = node.parent();
        if (parent == null) {
            return true;
        }
        if (node instanceof Select) {
            return parent instanceof SetOperation || parent instanceof SetStep;
        }
        if (node instanceof Query query) {
            SqlRule rule = query.syntax().rule();
            return !(parent instanceof Query) && rule != SqlRule.VALUES_CLAUSE && rule != SqlRule.EXPLICIT_TABLE;
        }
        return node instanceof Statement && (!(node instanceof Other) || Nodes.isStatement(node));
    }

    private static EntityStatement.Type type(AstNode node) {
        if (node instanceof Query || node instanceof Select) {
            return EntityStatement.Type.SELECT;
        } else if (node instanceof Insert) {
            return EntityStatement.Type.INSERT;
        } else if (node instanceof MultiInsert) {
            return Lists.any(node.children(), Insert.class::isInstance)
                    ? EntityStatement.Type.INSERT
                    : EntityStatement.Type.SELECT;
        } else if (node instanceof Update) {
            return EntityStatement.Type.UPDATE;
        } else if (node instanceof Delete) {
            return EntityStatement.Type.DELETE;
        } else if (node instanceof Merge) {
            return EntityStatement.Type.MERGE;
        } else if (node instanceof CreateTable) {
            return EntityStatement.Type.CREATE_TABLE;
        } else if (node instanceof CreateView) {
            return EntityStatement.Type.CREATE_VIEW;
        } else if (node instanceof CreateDatabase) {
            return EntityStatement.Type.CREATE_DATABASE;
        } else if (node instanceof CreateCatalog) {
            return EntityStatement.Type.CREATE_CATALOG;
        } else if (node instanceof CreateFunction create) {
            return create.procedure() ? EntityStatement.Type.CREATE_PROCEDURE : EntityStatement.Type.CREATE_FUNCTION;
        }
        return node instanceof Alter alter && alter.objectType() == ObjectType.TABLE
                ? EntityStatement.Type.ALTER_TABLE
                : EntityStatement.Type.COMMON;
    }
}
