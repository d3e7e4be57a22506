package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes {@link Clause}s of what a reader has left: each run of keywords, with the values after it. */
final class Clauses {
    private final Reader reader;
    private final List<Clause> clauses = new ArrayList<>();
    private final StringBuilder keywords = new StringBuilder();
    private final List<AstNode> values = new ArrayList<>();
    private @Nullable SqlNode first;
    private int end;
    /** Whether the next keyword starts a new clause. */
    private boolean closed;

    private Clauses(Reader reader) {
        this.reader = reader;
    }

    static List<Clause> read(Reader r, Items items) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item != null && !isFiller(item)) {
                Clauses all = new Clauses(r);
                all.add(items);
                all.finish();
                return all.clauses;
            }
        }
        return List.of();
    }

    private static boolean isFiller(SqlNode item) {
        return item.tokenKind() == TokenKind.PUNCTUATION || Shapes.isToken(item, "=") || Shapes.isToken(item, ":=");
    }

    private void add(Items items) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item == null || isFiller(item)) {
                closed |= item == null || Shapes.isToken(item, ",");
            } else if (item.rule() == SqlRule.TOKEN && !Others.isValue(items, slot)) {
                addKeyword(item);
            } else {
                AstNode value = Others.typed(reader, items, slot);
                if (value == null) {
                    closed |= item.rule() != SqlRule.COLUMN_LIST
                            && item.rule() != SqlRule.IF_EXISTS
                            && item.rule() != SqlRule.IF_NOT_EXISTS;
                    add(Items.of(item));
                } else {
                    extend(item, value.end());
                    values.add(value);
                }
            }
        }
        closed = true;
    }

    private void addKeyword(SqlNode token) {
        if (closed || !values.isEmpty()) {
            finish();
        }
        extend(token, token.end());
        keywords.append(keywords.isEmpty() ? "" : " ").append(Shapes.spelling(token));
        closed = token.parent() instanceof Node rule && rule.end() == token.end();
    }

    private void extend(SqlNode item, int to) {
        first = first == null ? item : first;
        end = to;
    }

    private void finish() {
        if (first != null) {
            clauses.add(reader.through(first, end, reader.make.newClause(first, keywords.toString(), values)));
        }
        first = null;
        keywords.setLength(0);
        values.clear();
    }
}
