package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Between;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Exists;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.In;
import io.github.sqlsense.ast.Is;
import io.github.sqlsense.ast.Like;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.Not;
import io.github.sqlsense.ast.Quantified;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Star;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types the expressions that give a truth value, and finds the operands that they refuse. */
final class Predicates {
    private final Inference inference;
    private final Calls calls;

    Predicates(Inference inference, Calls calls) {
        this.inference = inference;
        this.calls = calls;
    }

    /** Null if the expression is no predicate. */
    @Nullable
    Type typeOf(Expression expression) {
        if (expression instanceof Comparison comparison) {
            compare(comparison.left(), comparison.right());
            boolean total = comparison.operator() == ComparisonOperator.DISTINCT
                    || comparison.operator() == ComparisonOperator.NOT_DISTINCT;
            return truth(total ? List.of() : List.of(comparison.left(), comparison.right()));
        }
        if (expression instanceof Logical logical) {
            Type first = inference.typeOf(logical.operands().get(0));
            boolean text = first.kind() == Kind.TEXT;
            if ((text || !first.isKnown()) && joinsTexts(logical)) {
                return text ? inference.constants().ofText("").withNullable(true) : Type.UNKNOWN;
            }
            logical.operands().forEach(inference::requireCondition);
            return truth(logical.operands());
        }
        if (expression instanceof Not not) {
            inference.requireCondition(not.operand());
            return truth(List.of(not.operand()));
        }
        if (expression instanceof Between between) {
            compare(between.operand(), between.lower());
            compare(between.operand(), between.upper());
            return truth(List.of(between.operand(), between.lower(), between.upper()));
        }
        if (expression instanceof In in) {
            compareEach(in.operand(), in.values(), in.query());
            return inference.constants().truth();
        }
        if (expression instanceof Like like) {
            calls.ofOperator(
                    like.operator(),
                    like,
                    List.of(Argument.of(inference, like.operand()), Argument.of(inference, like.pattern())));
            return truth(List.of(like.operand(), like.pattern()));
        }
        if (expression instanceof Is is) {
            if (is.test().equals("TRUE") || is.test().equals("FALSE")) {
                inference.requireCondition(is.operand());
            }
            return is.test().equals("NULL")
                    ? truth(List.of())
                    : inference.constants().truth();
        }
        return expression instanceof Exists ? truth(List.of()) : null;
    }

    /** Impala reads {@code ||} as OR, and then joins two texts by it. */
    private boolean joinsTexts(Logical logical) {
        List<Expression> operands = logical.operands();
        return !inference
                        .system()
                        .conversions()
                        .isCondition(inference.constants().ofText(""))
                && logical.text()
                        .substring(
                                operands.get(0).end() - logical.start(),
                                operands.get(1).start() - logical.start())
                        .contains("||");
    }

    private Type truth(List<Expression> operands) {
        boolean nullable = false;
        for (Expression operand : operands) {
            Type type = inference.typeOf(operand);
            nullable |= type.isNullable() || type.isNested();
        }
        return inference.constants().truth().withNullable(nullable);
    }

    void compare(Expression left, Expression right) {
        if (right instanceof Quantified quantified) {
            List<Expression> values = quantified.values();
            Type only = values.size() == 1 ? inference.typeOf(values.get(0)).resolved() : Type.UNKNOWN;
            if (only.kind() == Kind.ARRAY && only.member(0).kind() != Kind.ARRAY) {
                compare(left, only.member(0), values.get(0));
            } else if (values.size() != 1) {
                compareEach(left, values, quantified.query());
            }
        } else if (left instanceof Row first && right instanceof Row second && isPlain(first) && isPlain(second)) {
            compareRows(first, second);
        } else {
            compare(left, inference.typeOf(right), right);
            inference.requireReadable(right, inference.typeOf(left));
        }
    }

    private static boolean isPlain(Row row) {
        return row.values().stream().noneMatch(Star.class::isInstance);
    }

    private void compareRows(Row first, Row second) {
        if (first.values().size() != second.values().size()) {
            inference.refuse(
                    second,
                    "column-count.operand",
                    first.values().size(),
                    second.values().size());
            return;
        }
        for (int index = 0; index < first.values().size(); index++) {
            compare(first.values().get(index), second.values().get(index));
        }
    }

    private void compare(Expression left, Type right, AstNode at) {
        Type type = inference.typeOf(left);
        if (!inference.system().conversions().compares(type, right)) {
            inference.refuse(at, "type-mismatch.compared", type, right);
        }
        inference.requireReadable(left, right);
    }

    private void compareEach(Expression left, List<Expression> values, @Nullable Query query) {
        values.forEach(value -> compare(left, value));
        List<Member> columns = query == null ? null : inference.bindings().columnsOf(query);
        if (query == null || columns == null) {
            return;
        }
        Type type = inference.typeOf(left).resolved();
        if (left instanceof Row row && isPlain(row) && row.values().size() == columns.size() && columns.size() > 1) {
            for (int index = 0; index < columns.size(); index++) {
                compare(row.values().get(index), columns.get(index).type(), query);
            }
        } else if (columns.size() == 1 && !(left instanceof Row)) {
            compare(left, columns.get(0).type(), query);
        } else if (left instanceof Row row && isPlain(row) && row.values().size() != columns.size()) {
            Type first = columns.isEmpty() ? Type.UNKNOWN : columns.get(0).type();
            if (columns.size() > 1 || (first.isKnown() && !first.resolved().isNested())) {
                inference.refuse(query, "column-count.operand", row.values().size(), columns.size());
            }
        } else if (type.isKnown() && type.kind() != Kind.STRUCT && type.kind() != Kind.NULL) {
            inference.refuse(query, "column-count.operand", 1, columns.size());
        }
    }
}
