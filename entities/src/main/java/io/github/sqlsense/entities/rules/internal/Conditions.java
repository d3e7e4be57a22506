package io.github.sqlsense.entities.rules.internal;

import io.github.sqlsense.ast.Aliased;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.AstVisitor;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Lambda;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.LogicalOperator;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Query;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes conditions apart. */
final class Conditions {
    private Conditions() {}

    /** The conditions that must all hold. */
    static List<Expression> conjuncts(@Nullable Expression condition) {
        List<Expression> found = new ArrayList<>();
        Deque<Expression> open = new ArrayDeque<>(Stream.ofNullable(condition).toList());
        while (!open.isEmpty()) {
            Expression next = open.remove();
            if (next instanceof Logical logical && logical.operator() == LogicalOperator.AND) {
                open.addAll(logical.operands());
            } else {
                found.add(next);
            }
        }
        return found;
    }

    /** The columns that an expression names outside its subqueries. */
    static List<Name> columns(Expression expression) {
        List<Name> found = new ArrayList<>();
        expression.walk(new AstVisitor() {
            @Override
            public boolean visitNode(AstNode node) {
                if (node instanceof ColumnReference column) {
                    found.add(column.name());
                }
                return !(node instanceof Query || node instanceof Lambda);
            }
        });
        return found;
    }

    /** The key by which an item of FROM qualifies its columns; empty if it has none. */
    static String qualifier(AstNode relation) {
        Name alias = relation instanceof Aliased aliased ? aliased.alias() : null;
        return alias != null
                ? alias.lastKey()
                : relation instanceof NamedTable table ? table.name().lastKey() : "";
    }
}
