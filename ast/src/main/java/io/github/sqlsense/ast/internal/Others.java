package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what has no typed form, and finds the typed nodes in it. */
final class Others {
    private Others() {}

    static Other read(Reader r, SqlNode node) {
        List<AstNode> parts = new ArrayList<>();
        Items items = Items.of(node);
        String keywords = leadingKeywords(node);
        collect(r, items, parts);
        return r.make.newOther(node, keywords, parts);
    }

    private static void collect(Reader r, Items items, List<AstNode> parts) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item != null && (item.rule() != SqlRule.TOKEN || isValue(items, slot))) {
                AstNode typed = typed(r, items, slot);
                if (typed == null) {
                    collect(r, Items.of(item), parts);
                } else {
                    parts.add(typed);
                }
            }
        }
    }

    /** A statement that is too deep to read: just its names, found without recursion. */
    static Other namesOf(Reader r, SqlNode statement) {
        List<AstNode> names = new ArrayList<>();
        Deque<SqlNode> todo = new ArrayDeque<>(List.of(statement));
        while (!todo.isEmpty()) {
            SqlNode node = todo.pop();
            boolean named = Shapes.isName(node) || node.rule() == SqlRule.COLUMN_REFERENCE;
            if (named && node.findAll(SqlRule.DYNAMIC_NAME).isEmpty()) {
                names.add(r.name(node));
            } else {
                List<SqlNode> children = node.children();
                for (int index = children.size() - 1; index >= 0; index--) {
                    todo.push(children.get(index));
                }
            }
        }
        return r.make.newOther(statement, "", names);
    }

    private static String leadingKeywords(SqlNode node) {
        Items items = Items.flat(node);
        while (items.slots() == 1 && !items.is(SqlRule.TOKEN) && !Shapes.isName(items.peek())) {
            items = Items.flat(items.next());
        }
        StringBuilder words = new StringBuilder(32);
        while (Shapes.isKeyword(items.peek())) {
            words.append(words.isEmpty() ? "" : " ").append(Shapes.spelling(items.next()));
        }
        return words.toString();
    }

    /** Whether the token in a slot starts a value, and is no keyword or symbol. */
    static boolean isValue(Items items, int slot) {
        SqlNode token = items.slot(slot);
        TokenKind kind = token == null ? null : token.tokenKind();
        return kind == TokenKind.IDENTIFIER
                || kind == TokenKind.QUOTED_IDENTIFIER
                || kind == TokenKind.RAW
                || Constants.startsAt(items, slot);
    }

    /** Removes what starts at a slot and gives its typed node; null if it has none, but may hold some. */
    static @Nullable AstNode typed(Reader r, Items items, int slot) {
        SqlNode item = Unmodelled.unless(items.slot(slot));
        TokenKind kind = item.tokenKind();
        if (Shapes.isName(item) || kind == TokenKind.IDENTIFIER || kind == TokenKind.QUOTED_IDENTIFIER) {
            items.remove(slot);
            return r.name(item);
        } else if (kind != null || Shapes.isExpression(item)) {
            return Constants.at(r, items, slot);
        }
        items.remove(slot);
        return switch (item.rule()) {
            case STATEMENT,
                    QUERY,
                    WITH_STATEMENT,
                    INSERT_STATEMENT,
                    UPDATE_STATEMENT,
                    DELETE_STATEMENT,
                    MERGE_STATEMENT -> r.statement(item);
            case DATA_TYPE -> DataTypes.read(r, item);
            case FIELD_DEFINITION -> DataTypes.column(r, item, Items.of(item).drop(":"));
            case PROPERTY -> Properties.read(r, item);
            case SELECT_ITEM -> Selects.item(r, item);
            case SORT_ITEM -> Arrangements.sortItem(r, item);
            case ASSIGNMENT -> Changes.assignment(r, item);
            case PARTITION_VALUE -> Changes.partitionValue(r, item);
            case TABLE_REFERENCE, TABLE_SOURCE, TARGET_TABLE -> Relations.read(r, item);
            default -> Definitions.part(r, item);
        };
    }
}
