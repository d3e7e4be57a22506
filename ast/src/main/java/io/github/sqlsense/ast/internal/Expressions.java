package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.LogicalOperator;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.When;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;

/** Reads an expression by its rule. {@link Operators}, {@link Operands} and {@link Calls} read the larger families. */
final class Expressions {
    private Expressions() {}

    static Expression read(Reader r, SqlNode whole) {
        Node node = (Node) whole;
        while (node.rule() == SqlRule.EXPRESSION && node.childCount() == 1) {
            node = node.child(0);
        }
        if (node.rule() == SqlRule.COLUMN_REFERENCE) {
            return r.make.newColumnReference(node, r.name(node));
        }
        Expression constant =
                node.rule() == SqlRule.LITERAL && node.childCount() == 1 ? Constants.plain(r, node.child(0)) : null;
        return constant != null ? constant : r.guarded(node, Expression.class, Expressions::byRule);
    }

    private static Expression byRule(Reader r, SqlNode node) {
        return switch (node.rule()) {
            case LITERAL -> Constants.literal(r, node);
            case COMPARISON, PREDICATE, BINARY_EXPRESSION -> Operators.infix(r, node);
            case AND_EXPRESSION -> logical(r, node, LogicalOperator.AND);
            case OR_EXPRESSION -> logical(r, node, LogicalOperator.OR);
            case NOT_EXPRESSION, UNARY_EXPRESSION -> Operators.prefix(r, node);
            case FUNCTION_CALL -> Calls.read(r, node);
            case BRACKETED_EXPRESSION -> bracketed(r, node, Items.of(node), false);
            case SUBQUERY -> r.make.newSubquery(node, query(r, node));
            case CASE_EXPRESSION -> caseOf(r, node);
            case CAST_EXPRESSION -> cast(r, node);
            case ALL_COLUMNS -> star(r, node);
            case LAMBDA -> lambda(r, node);
            case PARAMETER -> Constants.parameter(r, node, Items.flat(node));
            case DEFAULT_MARKER -> r.make.newDefaultMarker(node);
            case EMBEDDED_SQL -> Commands.embedded(r, node);
            case UNREAD_SQL -> Commands.unread(r, node);
            case TOKEN -> Constants.next(r, Items.only(node));
            case EXPRESSION, OTHER, FIELD_ACCESS -> Operands.read(r, node);
            default -> throw new Unmodelled();
        };
    }

    /** The query of a {@code subquery}. */
    static Query query(Reader r, SqlNode subquery) {
        return Queries.read(r, Items.of(subquery).need(SqlRule.QUERY));
    }

    private static Expression logical(Reader r, SqlNode node, LogicalOperator operator) {
        Node rule = (Node) node;
        List<Expression> operands = new ArrayList<>(rule.childCount() / 2 + 1);
        for (int index = 0; index < rule.childCount(); index++) {
            Node child = rule.child(index);
            if (child.rule() != SqlRule.TOKEN && child.rule() != SqlRule.ERROR) {
                operands.add(read(r, child));
            }
        }
        return r.make.newLogical(node, operator, operands);
    }

    /** Values in brackets, each with any name after it. One value alone is a row only if that is asked for. */
    static Expression bracketed(Reader r, SqlNode node, Items items, boolean asRow) {
        boolean row = items.take("ROW") || asRow;
        List<Expression> values = new ArrayList<>();
        while (!items.isEmpty()) {
            SqlNode item = items.next();
            if (Shapes.isExpression(item)) {
                values.add(read(r, item));
            } else if (item.rule() == SqlRule.QUERY) {
                values.add(r.make.newSubquery(item, Queries.read(r, item)));
            } else if (Shapes.isName(item) && !values.isEmpty()) {
                int last = values.size() - 1;
                values.set(last, r.make.newNamedArgument(item, r.name(item), values.get(last)));
            } else if (item.rule() != SqlRule.TOKEN) {
                throw new Unmodelled();
            }
        }
        return values.size() == 1 && !row ? values.get(0) : r.make.newRow(node, values);
    }

    private static Expression caseOf(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.take("CASE");
        Expression operand = Shapes.isExpression(items.peek()) ? read(r, items.next()) : null;
        List<When> branches = new ArrayList<>();
        while (items.word().startsWith("WHEN")) {
            SqlNode when = items.next();
            List<Expression> conditions = new ArrayList<>(1);
            do {
                conditions.add(read(r, items.next()));
            } while (items.take(","));
            items.take("THEN");
            SqlNode result = items.next();
            branches.add(r.through(when, result.end(), r.make.newWhen(when, conditions, read(r, result))));
        }
        Expression otherwise = items.take("ELSE") ? read(r, items.next()) : null;
        if (!items.drop("END").isEmpty()) {
            throw new Unmodelled();
        }
        return r.make.newCase(node, operand, branches, otherwise);
    }

    private static Expression cast(Reader r, SqlNode node) {
        Items items = Items.of(node);
        if (!items.is(SqlRule.TOKEN)) {
            return Operands.read(r, node);
        } else if (!items.has(SqlRule.DATA_TYPE)) {
            return Calls.read(r, node);
        }
        String word = items.next().name();
        Expression operand = read(r, items.need(SqlRule.EXPRESSION));
        int using = items.find("USING");
        DataType type;
        if (using >= 0) {
            SqlNode charset = items.need(SqlRule.DATA_TYPE);
            type = DataTypes.named(
                    r, charset, "char", r.clauses(items.cut(using, using + 1).addAll(Items.of(charset))));
        } else {
            type = Unmodelled.unless(r.type(items));
        }
        if (items.pick("ARRAY")) {
            type = DataTypes.collection(r, type.syntax(), "array", type, false, List.of());
        }
        return r.make.newCast(
                node, operand, type, word.startsWith("TRY") || word.startsWith("SAFE"), r.clauses(items.drop("AS")));
    }

    static Star star(Reader r, SqlNode node) {
        Items items = Items.of(node);
        return r.make.newStar(node, r.name(items, SqlRule.TABLE_QUALIFIER), null, r.columnList(items));
    }

    private static Expression lambda(Reader r, SqlNode node) {
        Items items = Items.of(node);
        List<Name> parameters = r.names(items, SqlRule.LAMBDA_PARAMETER);
        return r.make.newLambda(
                node, parameters, read(r, items.drop("(", ",", ")", "->").next()));
    }
}
