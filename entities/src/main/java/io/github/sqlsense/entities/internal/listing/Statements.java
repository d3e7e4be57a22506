package io.github.sqlsense.entities.internal.listing;

import io.github.sqlsense.entities.EntityStatement;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.NodeMap;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the statement or query that each node of one tree belongs to. */
final class Statements {
    private final Analysis analysis;
    private final Set<SqlNode> aroundCaret;
    private final @Nullable EntityStatement atCaret;
    private @Nullable NodeMap<EntityStatement> known;

    /** Takes the deepest node at the caret, if the caret is in this tree. */
    Statements(Analysis analysis, @Nullable SqlNode caret) {
        this.analysis = analysis;
        aroundCaret = caret == null ? Set.of() : new HashSet<>();
        for (SqlNode node = caret; node != null; node = node.parent()) {
            aroundCaret.add(node);
        }
        atCaret = caret == null ? null : climb(caret);
    }

    static boolean mayStart(SqlRule rule) {
        return rule == SqlRule.STATEMENT
                || rule == SqlRule.QUERY
                || rule == SqlRule.SIMPLE_SELECT
                || Trees.isChange(rule);
    }

    /** The statement inside a node, given the one around it: a new one if the node starts one. */
    @Nullable
    EntityStatement inside(SqlNode node, @Nullable EntityStatement around) {
        SqlRule rule = node.rule();
        if (rule != SqlRule.STATEMENT && (!mayStart(rule) || isWholeOfOwner(node))) {
            return around;
        }
        SqlNode body = rule == SqlRule.STATEMENT ? Trees.body(node) : node;
        return new EntityStatement(
                type(body), node.position(), !aroundCaret.isEmpty() && aroundCaret.contains(node), around);
    }

    /** The statement of any node. A walk down the tree is quicker with {@link #inside}. */
    EntityStatement of(SqlNode node) {
        EntityStatement statement = climb(node);
        return statement != null
                ? statement
                : new EntityStatement(EntityStatement.Type.COMMON, node.position(), false, null);
    }

    /** Whether the caret is in a statement and in none nested inside it. */
    boolean isInnermostAtCaret(EntityStatement statement) {
        return atCaret != null
                && statement.containsCaret()
                && statement.position().equals(atCaret.position());
    }

    private @Nullable EntityStatement climb(SqlNode from) {
        NodeMap<EntityStatement> found = known == null ? analysis.newMap() : known;
        known = found;
        Deque<SqlNode> path = new ArrayDeque<>();
        SqlNode node = from.rule() == SqlRule.TOKEN ? from.parent() : from;
        for (; node != null && !found.containsKey(node); node = node.parent()) {
            path.push(node);
        }
        EntityStatement statement = node == null ? null : found.get(node);
        for (SqlNode below : path) {
            statement = inside(below, statement);
            if (statement != null) {
                found.put(below, statement);
            }
        }
        return statement;
    }

    /** A statement's own body, and a query's one SELECT, are no second statement. */
    private static boolean isWholeOfOwner(SqlNode node) {
        SqlNode owner = Trees.owner(node);
        return owner != null
                && (owner.rule() == SqlRule.WITH_STATEMENT
                        || owner.rule() == SqlRule.QUERY
                        || (owner.rule() == SqlRule.STATEMENT
                                && owner.start() == node.start()
                                && owner.end() == node.end()));
    }

    private static EntityStatement.Type type(SqlNode body) {
        boolean led = body.rule() == SqlRule.WITH_STATEMENT && !body.parts().isEmpty();
        SqlNode main = led ? body.parts().get(body.parts().size() - 1) : body;
        return switch (main.rule()) {
            case INSERT_STATEMENT -> EntityStatement.Type.INSERT;
            case MULTI_INSERT ->
                main.part(SqlRule.INSERT_STATEMENT) == null ? EntityStatement.Type.SELECT : EntityStatement.Type.INSERT;
            case UPDATE_STATEMENT -> EntityStatement.Type.UPDATE;
            case DELETE_STATEMENT -> EntityStatement.Type.DELETE;
            case MERGE_STATEMENT -> EntityStatement.Type.MERGE;
            case CREATE_DATABASE -> EntityStatement.Type.CREATE_DATABASE;
            case CREATE_TABLE -> EntityStatement.Type.CREATE_TABLE;
            case CREATE_VIEW -> EntityStatement.Type.CREATE_VIEW;
            case CREATE_FUNCTION -> EntityStatement.Type.CREATE_FUNCTION;
            case CREATE_PROCEDURE -> EntityStatement.Type.CREATE_PROCEDURE;
            case ALTER_TABLE -> EntityStatement.Type.ALTER_TABLE;
            default -> {
                if (Trees.isQuery(main)) {
                    yield EntityStatement.Type.SELECT;
                }
                yield main.part(SqlRule.CATALOG_NAME_CREATE) == null
                        ? EntityStatement.Type.COMMON
                        : EntityStatement.Type.CREATE_CATALOG;
            }
        };
    }
}
