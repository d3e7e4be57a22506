package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.CommonTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Into;
import io.github.sqlsense.ast.Limit;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.PipeStep;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.QueryBody;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.SetOperator;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a query: its body, and the clauses around it, which grammars attach at different levels. */
final class Queries {
    private Queries() {}

    /** Reads a {@code query}, a {@code withStatement} that holds one, or a query's body alone. */
    static Query read(Reader r, SqlNode node) {
        return read(r, node, null, null);
    }

    /** Reads a query with the WITH before it and with what else its statement says. */
    static Query read(Reader r, SqlNode node, @Nullable With with, @Nullable Items extra) {
        return read(r, node, isWrapper(node) ? Items.of(node) : Items.only(node), with, extra);
    }

    /** The same from the node's items. */
    static Query read(Reader r, SqlNode node, Items all, @Nullable With outerWith, @Nullable Items extra) {
        With with = outerWith != null ? outerWith : with(r, all);
        SqlNode body = pickBody(all);
        Items items = extra == null || extra.isEmpty() ? all : extra.addAll(all);
        if (body.rule() == SqlRule.QUERY
                && (with == null || body.part(SqlRule.WITH_CLAUSE) == null)
                && !arranges(items)) {
            return read(r, body, with, items.drop("(", ")"));
        }
        Into into = into(r, node, body, items);
        QueryBody rows;
        if (body.rule() == SqlRule.SIMPLE_SELECT || body.rule() == SqlRule.VALUES_CLAUSE) {
            Items own = Items.of(body);
            rows = arranges(items) && arranges(own) ? read(r, body) : bare(r, body, own, items);
        } else {
            rows = operand(r, body);
        }
        return around(r, node, with, rows, into, items);
    }

    private static boolean isWrapper(SqlNode node) {
        return node.rule() == SqlRule.QUERY || node.rule() == SqlRule.WITH_STATEMENT;
    }

    /** Reads a SELECT or VALUES, and moves its own ORDER BY and LIMIT out to the query's items. */
    private static QueryBody bare(Reader r, SqlNode body, Items own, Items outer) {
        int end = body.end();
        if (arranges(own)) {
            int from = Math.max(own.find(SqlRule.SELECT_CLAUSE), 0);
            while (!Shapes.is(own.slot(from), SqlRule.ORDER_BY_CLAUSE)
                    && !Shapes.is(own.slot(from), SqlRule.LIMIT_CLAUSE)
                    && from < own.slots()) {
                from++;
            }
            end = from > 0 ? Unmodelled.unless(own.slot(from - 1)).end() : end;
            outer.addAll(own.cut(from, own.slots()));
        }
        return r.through(
                body,
                end,
                body.rule() == SqlRule.SIMPLE_SELECT ? Selects.read(r, body, own, List.of()) : values(r, body, own));
    }

    private static boolean arranges(Items items) {
        return items.has(SqlRule.ORDER_BY_CLAUSE)
                || items.has(SqlRule.LIMIT_CLAUSE)
                || items.has(SqlRule.PIPE_OPERATOR);
    }

    /** Makes the query of a body and of the clauses among some items. */
    static Query around(Reader r, SqlNode node, @Nullable With with, QueryBody body, @Nullable Into into, Items items) {
        if (items.isEmpty()) {
            return r.make.newQuery(
                    node, with, body, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), null, into,
                    false, List.of());
        }
        List<PipeStep> pipes = items.pickAll(SqlRule.PIPE_OPERATOR, step -> Pipes.read(r, step));
        List<SortItem> orderBy = new ArrayList<>();
        List<SortItem> sortBy = new ArrayList<>(0);
        List<Expression> clusterBy = new ArrayList<>(0);
        List<Expression> distributeBy = new ArrayList<>(0);
        for (SqlNode clause : items.pickAll(SqlRule.ORDER_BY_CLAUSE, clause -> clause)) {
            switch (Shapes.firstToken(clause).name()) {
                case "CLUSTER" -> clusterBy.addAll(r.expressions(Items.of(clause)));
                case "DISTRIBUTE" -> distributeBy.addAll(r.expressions(Items.of(clause)));
                case "SORT" -> sortBy.addAll(Arrangements.sortItems(r, clause));
                default -> orderBy.addAll(Arrangements.sortItems(r, clause));
            }
        }
        List<Window> windows = Windows.defined(r, items);
        Limit limit = Arrangements.limit(r, items);
        boolean locks = items.find("UPDATE") >= 0 || items.find("SHARE") >= 0;
        return r.make.newQuery(
                node,
                with,
                body,
                pipes,
                orderBy,
                clusterBy,
                distributeBy,
                sortBy,
                windows,
                limit,
                into,
                locks,
                r.clauses(items));
    }

    private static SqlNode pickBody(Items items) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode item = items.slot(slot);
            if (item != null && isBody(item)) {
                items.remove(slot);
                return item;
            }
        }
        throw new Unmodelled();
    }

    static boolean isBody(SqlNode item) {
        return switch (item.rule()) {
            case SIMPLE_SELECT, SET_OPERATION, VALUES_CLAUSE, EXPLICIT_TABLE, QUERY, MULTI_INSERT, INSERT_STATEMENT ->
                true;
            default -> false;
        };
    }

    /** Reads one side of a set operation. It is a query only if it has brackets or clauses of its own. */
    static QueryBody operand(Reader r, SqlNode node) {
        return r.guarded(node, QueryBody.class, Queries::operandByRule);
    }

    private static QueryBody operandByRule(Reader r, SqlNode node) {
        Items items = Items.of(node);
        return switch (node.rule()) {
            case SET_OPERATION -> setOperation(r, node, items);
            case SIMPLE_SELECT, VALUES_CLAUSE -> arranges(items) ? read(r, node) : bare(r, node, items, Items.none());
            case EXPLICIT_TABLE -> r.make.newExplicitTable(node, Sources.named(r, node, items.drop("TABLE")));
            case QUERY -> read(r, node);
            default -> {
                Statement inner = r.statement(node);
                yield inner instanceof Query query ? query : r.make.newOther(node, "", List.of(inner));
            }
        };
    }

    private static QueryBody setOperation(Reader r, SqlNode node, Items items) {
        QueryBody first = operand(r, pickBody(items));
        List<SetStep> steps = new ArrayList<>();
        while (items.take("(") || items.take(")")) {}
        while (!items.isEmpty()) {
            steps.add(step(r, items));
        }
        return r.make.newSetOperation(node, first, steps);
    }

    /** Takes a set operator and the query after it. */
    static SetStep step(Reader r, Items items) {
        SqlNode word = items.next();
        SetOperator operator =
                switch (word.name()) {
                    case "UNION" -> SetOperator.UNION;
                    case "INTERSECT" -> SetOperator.INTERSECT;
                    case "EXCEPT", "MINUS" -> SetOperator.EXCEPT;
                    default -> throw new Unmodelled();
                };
        boolean all = items.take("ALL");
        boolean byName = false;
        List<Name> columns = List.of();
        SqlNode item = items.next();
        for (; !isBody(item); item = items.next()) {
            byName |= item.name().equals("CORRESPONDING") || item.name().equals("NAME");
            columns = item.rule() == SqlRule.COLUMN_LIST ? r.columnList(Items.only(item)) : columns;
        }
        int end = item.end();
        while (items.is(")")) {
            end = items.next().end();
        }
        return r.through(word, end, r.make.newSetStep(word, operator, all, byName, columns, operand(r, item)));
    }

    static Values values(Reader r, SqlNode node, Items items) {
        List<Row> rows = items.pickAll(SqlRule.VALUES_ROW, row -> row(r, row));
        return r.make.newValues(node, rows, r.name(items, SqlRule.TABLE_ALIAS), DataTypes.aliases(r, items));
    }

    /** Reads a {@code valuesRow}, whose brackets are its own or else those of its one expression. */
    static Row row(Reader r, SqlNode node) {
        Items items = Items.of(node);
        SqlNode only = items.slots() == 1 ? items.peek() : null;
        boolean mereBrackets = false;
        if (only instanceof Node whole
                && whole.rule() == SqlRule.EXPRESSION
                && whole.childCount() == 1
                && whole.child(0).rule() == SqlRule.BRACKETED_EXPRESSION) {
            items = Items.of(whole.child(0));
            mereBrackets = items.is("(");
        }
        Row row = (Row) Expressions.bracketed(r, node, items, true);
        return mereBrackets
                        && row.values().size() == 1
                        && row.values().get(0) instanceof Row inner
                        && isSpread(r, inner)
                ? r.through(node, node.end(), inner)
                : row;
    }

    /** Whether mere brackets around a row, as in {@code VALUES (ROW(1, 2))}, leave it the row of VALUES. */
    private static boolean isSpread(Reader r, Row inner) {
        return !r.textRules.keepsInnerRows() || Shapes.isToken(Shapes.firstToken(inner.syntax()), "ROW");
    }

    /** Removes a {@code withClause}, and reads it. */
    static @Nullable With with(Reader r, Items outer) {
        SqlNode node = outer.pick(SqlRule.WITH_CLAUSE);
        if (node == null) {
            return null;
        }
        Items items = Items.of(node);
        return r.make.newWith(
                node,
                items.pick("RECURSIVE"),
                items.pickAll(SqlRule.COMMON_TABLE_EXPRESSION, table -> commonTable(r, table)));
    }

    private static CommonTable commonTable(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Name name = r.name(items.need(SqlRule.CTE_NAME));
        List<OutputColumn> columns = DataTypes.aliases(r, items);
        items.pick("AS");
        SqlNode body = Unmodelled.unless(items.remove(items.find("(") + 1));
        return r.make.newCommonTable(node, name, columns, r.statement(body), r.clauses(items));
    }

    /** The INTO of a statement's query, which may stand in its first or its last SELECT. */
    private static @Nullable Into into(Reader r, SqlNode node, SqlNode body, Items items) {
        SqlNode clause = items.pick(SqlRule.INTO_CLAUSE);
        if (clause == null && r.hoistedInto == null && isOutermost(node)) {
            clause = findInto(body, true);
            clause = clause == null && body.rule() == SqlRule.SET_OPERATION ? findInto(body, false) : clause;
            r.hoistedInto = clause;
        }
        if (clause == null) {
            return null;
        }
        Items own = Items.of(clause).drop("INTO", "TABLE");
        boolean temporary = own.pick("TEMPORARY") || own.pick("TEMP");
        String path = Constants.textAfter(r, own, own.is("DUMPFILE") ? "DUMPFILE" : "OUTFILE");
        return r.make.newInto(
                clause,
                r.name(own, SqlRule.TABLE_NAME_CREATE),
                temporary,
                r.names(own, SqlRule.VARIABLE_NAME),
                path,
                r.clauses(own));
    }

    private static boolean isOutermost(SqlNode node) {
        SqlNode above = node.parent();
        while (above != null && (above.rule() == SqlRule.OTHER || isWrapper(above))) {
            above = above.parent();
        }
        return above == null || above.rule() == SqlRule.STATEMENT;
    }

    private static @Nullable SqlNode findInto(SqlNode body, boolean first) {
        SqlNode node = body;
        while (node != null && node.rule() != SqlRule.SIMPLE_SELECT) {
            List<SqlNode> operands =
                    node.rule() == SqlRule.VALUES_CLAUSE ? List.of() : Lists.filter(node.parts(), Queries::isBody);
            node = operands.isEmpty() ? null : operands.get(first ? 0 : operands.size() - 1);
        }
        return node == null ? null : node.part(SqlRule.INTO_CLAUSE);
    }
}
