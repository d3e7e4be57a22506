package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ObjectType;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the reader for a statement that defines, changes or drops an object. */
final class Definitions {
    private Definitions() {}

    /**
     * Reads a definition's rule, or a {@code statement} that has none in the vocabulary; null if it has no typed form.
     */
    static @Nullable Statement read(Reader r, SqlNode node) {
        return switch (node.rule()) {
            case CREATE_TABLE -> Tables.table(r, node);
            case CREATE_VIEW -> Tables.view(r, node);
            case CREATE_INDEX -> Constraints.createIndex(r, node);
            case CREATE_DATABASE -> SchemaObjects.database(r, node);
            case CREATE_TYPE -> SchemaObjects.type(r, node);
            case CREATE_FUNCTION, CREATE_PROCEDURE -> Routines.read(r, node);
            case ALTER_TABLE, ALTER_VIEW, ALTER_INDEX, ALTER_TYPE -> Alterations.read(r, node);
            case RENAME_TABLE -> Alterations.renameTables(r, node);
            case DROP_TABLE, DROP_VIEW, DROP_DATABASE, DROP_INDEX, DROP_TYPE -> SchemaObjects.drop(r, node);
            case COMMENT_STATEMENT -> SchemaObjects.comment(r, node);
            case STATEMENT -> unnamed(r, node);
            default -> null;
        };
    }

    private static @Nullable Statement unnamed(Reader r, SqlNode node) {
        return switch (Shapes.firstToken(node).name()) {
            case "CREATE" -> node.part(SqlRule.CATALOG_NAME_CREATE) == null ? null : SchemaObjects.catalog(r, node);
            case "ALTER" -> Alterations.read(r, node);
            case "DROP" -> SchemaObjects.drop(r, node);
            default -> null;
        };
    }

    /** Reads a part of a definition that stands in a statement without a typed form; null to have it looked through. */
    static @Nullable AstNode part(Reader r, SqlNode node) {
        try {
            return switch (node.rule()) {
                case CREATE_TABLE, CREATE_VIEW -> r.statement(node);
                case COLUMN_DEFINITION -> Columns.read(r, node);
                default -> null;
            };
        } catch (Unmodelled e) {
            return null;
        }
    }

    /**
     * What kind of object the keywords before a name speak of; null for a kind that has no typed form. Where a dialect
     * has a word of its own for the kind, the statement's rule tells.
     */
    static @Nullable ObjectType objectType(SqlRule statement, Items head) {
        boolean materialized = head.pick("MATERIALIZED");
        for (int slot = head.firstSlot(); slot < head.slots(); slot++) {
            SqlNode item = head.slot(slot);
            ObjectType type =
                    switch (item == null ? "" : item.name()) {
                        case "TABLE", "TABLES" -> materialized ? ObjectType.MATERIALIZED_VIEW : ObjectType.TABLE;
                        case "VIEW" -> materialized ? ObjectType.MATERIALIZED_VIEW : ObjectType.VIEW;
                        case "DATABASE", "SCHEMA", "NAMESPACE" -> ObjectType.DATABASE;
                        case "CATALOG" -> ObjectType.CATALOG;
                        case "FUNCTION", "MACRO", "ROUTINE", "AGGREGATE" -> ObjectType.FUNCTION;
                        case "PROCEDURE" -> ObjectType.PROCEDURE;
                        case "INDEX" -> ObjectType.INDEX;
                        case "TYPE", "DOMAIN" -> ObjectType.TYPE;
                        default -> null;
                    };
            if (type != null) {
                head.remove(slot);
                head.pick("FUNCTION");
                return type;
            }
        }
        return switch (statement) {
            case ALTER_TABLE, DROP_TABLE -> ObjectType.TABLE;
            case ALTER_VIEW, DROP_VIEW -> materialized ? ObjectType.MATERIALIZED_VIEW : ObjectType.VIEW;
            case ALTER_INDEX, DROP_INDEX -> ObjectType.INDEX;
            case ALTER_TYPE, DROP_TYPE -> ObjectType.TYPE;
            case DROP_DATABASE -> ObjectType.DATABASE;
            default -> null;
        };
    }

    /** The first slot that names an object of a schema or a catalog; -1 if there is none. */
    static int subject(Items items) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item != null && isSubject(item.rule())) {
                return slot;
            }
        }
        return -1;
    }

    private static boolean isSubject(SqlRule role) {
        return switch (role) {
            case TABLE_NAME,
                    VIEW_NAME,
                    DATABASE_NAME,
                    CATALOG_NAME,
                    FUNCTION_NAME,
                    PROCEDURE_NAME,
                    INDEX_NAME,
                    TYPE_NAME -> true;
            default -> false;
        };
    }

    /** Removes what is left, and gives it in the pieces that commas outside brackets separate. */
    static List<Items> split(Items items, IntPredicate startsPiece) {
        List<Items> pieces = new ArrayList<>();
        int from = items.firstSlot();
        int depth = 0;
        for (int slot = from; slot < items.slots(); slot++) {
            depth += items.slotIs(slot, "(") ? 1 : items.slotIs(slot, ")") ? -1 : 0;
            if (depth == 0 && items.slotIs(slot, ",") && startsPiece.test(slot + 1)) {
                pieces.add(items.cut(from, slot));
                items.remove(slot);
                from = slot + 1;
            }
        }
        pieces.add(items.cut(from, items.slots()));
        pieces.removeIf(Items::isEmpty);
        return pieces;
    }

    /** The index just past the last item that is left. */
    static int end(Items items) {
        for (int slot = items.slots() - 1; slot >= 0; slot--) {
            SqlNode item = items.slot(slot);
            if (item != null) {
                return item.end();
            }
        }
        return 0;
    }
}
