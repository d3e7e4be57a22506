package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import org.jspecify.annotations.Nullable;

/** Finds the reader for a statement. */
final class Statements {
    private Statements() {}

    static Statement read(Reader r, SqlNode node) {
        return read(r, node, null);
    }

    private static Statement read(Reader r, SqlNode node, @Nullable With with) {
        return switch (node.rule()) {
            case STATEMENT -> whole(r, node);
            case WITH_STATEMENT, QUERY -> {
                Items items = Items.of(node);
                SqlNode last = items.slot(items.slots() - 1);
                yield last != null && changesData(last) && items.slots() <= 2
                        ? read(r, last, with != null ? with : Queries.with(r, items))
                        : Queries.read(r, node, items, with, null);
            }
            case SIMPLE_SELECT, SET_OPERATION, VALUES_CLAUSE, EXPLICIT_TABLE -> Queries.read(r, node, with, null);
            case INSERT_STATEMENT -> Inserts.read(r, node, with);
            case MULTI_INSERT -> Inserts.multi(r, node, with);
            case UPDATE_STATEMENT -> Changes.update(r, node, with);
            case DELETE_STATEMENT -> Changes.delete(r, node, with);
            case MERGE_STATEMENT -> Changes.merge(r, node, with);
            case TRUNCATE_STATEMENT -> Changes.truncate(r, node);
            case LOAD_STATEMENT -> Changes.transfer(r, node);
            case USE_STATEMENT -> Commands.use(r, node);
            case SHOW_STATEMENT -> r.make.newShow(node, r.clauses(Items.of(node)));
            case EXPLAIN_STATEMENT -> Commands.explain(r, node);
            case CALL_STATEMENT -> Commands.call(r, node);
            case UNREAD_SQL -> Commands.unread(r, node);
            case CLIENT_COMMAND -> Commands.client(r, node);
            default -> orOther(r, node, Definitions.read(r, node));
        };
    }

    private static boolean changesData(SqlNode node) {
        return switch (node.rule()) {
            case INSERT_STATEMENT, MULTI_INSERT, UPDATE_STATEMENT, DELETE_STATEMENT, MERGE_STATEMENT -> true;
            default -> false;
        };
    }

    private static Statement whole(Reader r, SqlNode node) {
        Items items = Items.of(node);
        if (items.slots() > 1 && items.is("EXECUTE") && Commands.isJob(items, 1)) {
            items.next();
        }
        SqlNode last = items.slot(items.slots() - 1);
        if (last != null && last.rule() != SqlRule.TOKEN && items.firstSlot() == items.slots() - 1) {
            return r.make.spanning(node.start(), node.end(), read(r, last, null));
        } else if (last != null && last.rule() == SqlRule.QUERY && items.is("WITH")) {
            items.remove(items.slots() - 1);
            return Queries.read(r, last, null, items);
        }
        Statement command = Commands.read(r, node, items);
        return orOther(r, node, command != null ? command : Definitions.read(r, node));
    }

    private static Statement orOther(Reader r, SqlNode node, @Nullable Statement typed) {
        return typed != null ? typed : Others.read(r, node);
    }
}
