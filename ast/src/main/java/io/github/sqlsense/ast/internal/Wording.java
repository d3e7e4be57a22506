package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A node's text as a definition keeps it: on one line, with one blank where there were blanks or comments. */
public final class Wording {
    /** What holds an expression that a definition keeps. */
    private static final Set<SqlRule> HOLDERS = EnumSet.of(
            SqlRule.DEFAULT_VALUE,
            SqlRule.GENERATED_COLUMN,
            SqlRule.CHECK_CONSTRAINT,
            SqlRule.KEY_PART,
            SqlRule.WHERE_CLAUSE,
            SqlRule.PROPERTY_VALUE);

    private Wording() {}

    /** An expression with the brackets that it was written in. */
    public static String of(Expression expression) {
        return of(tokens(expression));
    }

    public static String of(DataType type) {
        return of(type.syntax().findAll(SqlRule.TOKEN));
    }

    /** What follows PARTITION BY. */
    public static String of(Partitioning partitioning) {
        List<SqlNode> tokens = partitioning.syntax().findAll(SqlRule.TOKEN);
        boolean by = tokens.size() > 1 && tokens.get(1).name().equals("BY");
        return of(tokens.subList(Math.min(tokens.size(), by ? 2 : 1), tokens.size()));
    }

    static String of(List<SqlNode> tokens) {
        StringBuilder text = new StringBuilder();
        cut(tokens, Map.of(), (piece, column) -> text.append(piece));
        return text.toString();
    }

    /** Gives an expression's text piece by piece, each with the column whose name it ends, or null. */
    public static void cut(Expression expression, BiConsumer<String, @Nullable Name> taker) {
        Map<Integer, Name> columns = new HashMap<>();
        expression.findAll(ColumnReference.class).forEach(column -> columns.put(column.end(), column.name()));
        cut(tokens(expression), columns, taker);
    }

    private static void cut(
            List<SqlNode> tokens, Map<Integer, Name> columns, BiConsumer<String, @Nullable Name> taker) {
        for (int index = 0; index < tokens.size(); index++) {
            SqlNode token = tokens.get(index);
            if (index > 0 && tokens.get(index - 1).end() < token.start()) {
                taker.accept(" ", null);
            }
            taker.accept(token.text(), columns.get(token.end()));
        }
    }

    private static List<SqlNode> tokens(Expression expression) {
        SqlNode whole = expression.syntax();
        SqlNode holder = whole;
        while (holder != null && !HOLDERS.contains(holder.rule())) {
            whole = holder.rule() == SqlRule.EXPRESSION ? holder : whole;
            holder = holder.parent();
        }
        if (holder == null || holder.rule() != SqlRule.DEFAULT_VALUE) {
            return (holder == null ? expression.syntax() : whole).findAll(SqlRule.TOKEN);
        }
        // The brackets of "DEFAULT (a + 1)" are no part of the expression in MySQL.
        List<SqlNode> tokens = holder.findAll(SqlRule.TOKEN);
        return tokens.subList(Math.min(tokens.size(), tokens.get(0).name().equals("SET") ? 2 : 1), tokens.size());
    }
}
