package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.LogicalOperator;
import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Reads operators. Grammars sort them into comparisons, predicates and the rest in their own ways, so all are read
 * alike.
 */
final class Operators {
    private final Reader r;
    private final SqlNode node;
    private final Items items;
    /** The run of operands that is being read, and the operators between them. */
    private final List<Expression> operands = new ArrayList<>(2);

    private final List<String> operators = new ArrayList<>(1);

    private Operators(Reader reader, SqlNode node) {
        this.r = reader;
        this.node = node;
        this.items = Items.of(node);
    }

    static Expression prefix(Reader r, SqlNode node) {
        Operators reader = new Operators(r, node);
        Items items = reader.items;
        if (Shapes.isExpression(items.peek())) {
            Expression operand = reader.operand();
            while (!items.isEmpty()) {
                operand = reader.grown(r.make.newUnary(node, Shapes.spelling(items.next()), operand, true));
            }
            return operand;
        }
        String operator = items.is("OPERATOR") ? reader.operator() : Shapes.spelling(items.next());
        if (operator.equals("EXISTS") && items.is(SqlRule.SUBQUERY)) {
            return r.make.newExists(node, Expressions.query(r, items.next()));
        }
        Expression operand = reader.operand();
        boolean not = node.rule() == SqlRule.NOT_EXPRESSION
                || (operator.equals("!") && Shapes.isToken(Shapes.firstToken(node), "!"));
        return not ? r.make.newNot(node, operand) : r.make.newUnary(node, operator, operand, false);
    }

    static Expression infix(Reader r, SqlNode node) {
        Node rule = (Node) node;
        if (rule.childCount() == 3 && Shapes.isOperand(rule.child(0)) && Shapes.isOperand(rule.child(2))) {
            ComparisonOperator comparison = comparison(rule.child(1).name());
            if (comparison != null) {
                return r.make.newComparison(node, r.expression(rule.child(0)), comparison, r.expression(rule.child(2)));
            } else if (isArithmetic(rule.child(1))) {
                return r.make.newOperation(
                        node,
                        List.of(r.expression(rule.child(0)), r.expression(rule.child(2))),
                        List.of(rule.child(1).name()));
            }
        }
        Operators reader = new Operators(r, node);
        Items items = reader.items;
        if (items.is("EXISTS")) {
            return prefix(r, node);
        }
        reader.operands.add(
                items.is(SqlRule.TOKEN)
                        ? r.make.spanning(node.start(), node.start(), r.make.newCaseOperand(node))
                        : reader.operand());
        while (!items.isEmpty()) {
            reader.step();
        }
        return reader.left();
    }

    /** All that has been read so far, as one expression. */
    private Expression left() {
        Expression left;
        if (operators.isEmpty()) {
            left = operands.get(0);
        } else if (operators.get(0).equals("XOR")) {
            left = grown(r.make.newLogical(node, LogicalOperator.XOR, operands));
        } else {
            left = grown(r.make.newOperation(node, operands, operators));
        }
        operands.clear();
        operators.clear();
        return left;
    }

    /** Ends a node where the reading stands. */
    private Expression grown(Expression expression) {
        SqlNode next = items.peek();
        if (next != null) {
            int end = next.start();
            while (end > node.start() && Character.isWhitespace(r.text.charAt(end - 1))) {
                end--;
            }
            r.through(node, end, expression);
        }
        return r.withinHeight(expression);
    }

    private void step() {
        boolean negated = items.take("NOT");
        Expression whole =
                switch (items.word()) {
                    case "IS" -> is();
                    case "ISNULL", "NOTNULL" ->
                        r.make.newIs(node, left(), items.next().name().equals("NOTNULL"), "NULL");
                    case "IN" -> in(negated);
                    case "BETWEEN" -> between(negated);
                    case "LIKE", "ILIKE", "RLIKE", "REGEXP", "IREGEXP", "SIMILAR", "SOUNDS" -> like(negated);
                    case "AT" ->
                        r.make.newAtTimeZone(node, left(), items.take("AT", "TIME", "ZONE") ? operand() : null);
                    default -> plain(negated);
                };
        if (whole != null) {
            operands.add(grown(whole));
        }
    }

    /** A comparison; or null, after adding one more operand to the run. */
    private @Nullable Expression plain(boolean negated) {
        String operator = operator();
        ComparisonOperator comparison = comparison(operator);
        if (comparison != null) {
            Expression compared = r.make.newComparison(node, left(), comparison, operand());
            return negated ? r.make.newNot(node, compared) : compared;
        }
        operands.add(operand());
        operators.add(
                switch (operator) {
                    case "MOD" -> "%";
                    case "MEMBER" -> "MEMBER OF";
                    default -> negated ? "NOT " + operator : operator;
                });
        return null;
    }

    private static @Nullable ComparisonOperator comparison(String operator) {
        return switch (operator) {
            case "=", "==" -> ComparisonOperator.EQUAL;
            case "<>", "!=" -> ComparisonOperator.NOT_EQUAL;
            case "<" -> ComparisonOperator.LESS;
            case "<=", "!>" -> ComparisonOperator.LESS_OR_EQUAL;
            case ">" -> ComparisonOperator.GREATER;
            case ">=", "!<" -> ComparisonOperator.GREATER_OR_EQUAL;
            case "<=>" -> ComparisonOperator.NOT_DISTINCT;
            default -> null;
        };
    }

    private static boolean isArithmetic(SqlNode token) {
        return Shapes.isToken(token, "+")
                || Shapes.isToken(token, "-")
                || Shapes.isToken(token, "*")
                || Shapes.isToken(token, "/");
    }

    private String operator() {
        if (items.is("OPERATOR")) {
            Items name = items.cut(items.firstSlot(), items.pastBrackets(items.firstSlot()))
                    .drop("OPERATOR", "(", ")");
            StringBuilder text = new StringBuilder();
            while (!name.isEmpty()) {
                text.append(name.next().text());
            }
            return text.toString();
        }
        SqlNode first = items.next();
        if (first.rule() != SqlRule.TOKEN) {
            throw new Unmodelled();
        }
        String operator = Shapes.spelling(first);
        while (items.is(SqlRule.TOKEN) && !items.is("(") && !items.is("NOT") && !isQuantifier()) {
            operator += (Shapes.isKeyword(items.peek()) ? " " : "") + Shapes.spelling(items.next());
        }
        return operator;
    }

    private boolean isQuantifier() {
        int next = items.firstSlot() + 1;
        return (items.is("ANY") || items.is("SOME") || items.is("ALL"))
                && (items.slotIs(next, "(") || Shapes.is(items.slot(next), SqlRule.SUBQUERY));
    }

    private Expression operand() {
        if (!items.is(SqlRule.TOKEN)) {
            return r.expression(items.next());
        }
        SqlNode first = Unmodelled.unless(items.peek());
        if (items.take("NOT")) {
            return r.withinHeight(r.make.newNot(first, operand()));
        } else if (isQuantifier()) {
            boolean all = items.next().name().equals("ALL");
            int end = endOfCandidates();
            return r.through(
                    first,
                    end,
                    items.is(SqlRule.SUBQUERY)
                            ? r.make.newQuantified(first, all, List.of(), Expressions.query(r, items.next()))
                            : r.make.newQuantified(first, all, list(), null));
        } else if (items.is("(")) {
            int end = endOfCandidates();
            List<Expression> values = list();
            return values.size() == 1 ? values.get(0) : r.through(first, end, r.make.newRow(first, values));
        }
        return Constants.next(r, items);
    }

    private int endOfCandidates() {
        int slot = items.firstSlot();
        return Unmodelled.unless(items.slot(items.is("(") ? items.pastBrackets(slot) - 1 : slot))
                .end();
    }

    private List<Expression> list() {
        List<Expression> values = new ArrayList<>();
        if (!items.take("(")) {
            throw new Unmodelled();
        }
        while (!items.take(")")) {
            if (!items.take(",")) {
                values.add(Constants.next(r, items));
            }
        }
        return values;
    }

    private Expression is() {
        items.next();
        boolean negated = items.take("NOT");
        if (items.take("DISTINCT", "FROM")) {
            return r.make.newComparison(
                    node, left(), negated ? ComparisonOperator.NOT_DISTINCT : ComparisonOperator.DISTINCT, operand());
        }
        StringJoiner test = new StringJoiner(" ");
        while (Shapes.isKeyword(items.peek()) && !items.is("IS")) {
            test.add(Shapes.spelling(items.next()));
        }
        return r.make.newIs(node, left(), negated, test.toString());
    }

    private Expression in(boolean negated) {
        items.next();
        return items.is(SqlRule.SUBQUERY)
                ? r.make.newIn(node, left(), negated, List.of(), Expressions.query(r, items.next()))
                : r.make.newIn(node, left(), negated, list(), null);
    }

    private Expression between(boolean negated) {
        items.next();
        boolean symmetric = items.take("SYMMETRIC");
        items.take("ASYMMETRIC");
        Expression operand = left();
        Expression lower = operand();
        items.take("AND");
        return r.make.newBetween(node, operand, negated, symmetric, lower, operand());
    }

    private Expression like(boolean negated) {
        String word = items.next().name();
        String operator =
                switch (word) {
                    case "RLIKE" -> "REGEXP";
                    case "SIMILAR", "SOUNDS" -> word + " " + items.next().name();
                    default -> word;
                };
        return r.make.newLike(node, left(), negated, operator, operand(), items.take("ESCAPE") ? operand() : null);
    }
}
