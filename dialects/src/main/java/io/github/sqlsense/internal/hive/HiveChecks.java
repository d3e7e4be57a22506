package io.github.sqlsense.internal.hive;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Between;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;

/** What Hive refuses beyond its signatures and its tables of conversions. */
final class HiveChecks {
    private HiveChecks() {}

    static void check(AstNode node, Inference inference) {
        if (node instanceof FunctionCall call) {
            checkCount(call, inference);
        } else if (node instanceof Case choice && choice.operand() == null) {
            choice.branches().forEach(branch -> requireTruth(branch.conditions().get(0), inference));
        } else if (node instanceof Comparison comparison) {
            warnOfLostDigits(comparison, inference);
        } else if (node instanceof Between between && inference.system().isIn("strict-times")) {
            refuseDateAndNumber(between.operand(), between.lower(), inference);
            refuseDateAndNumber(between.operand(), between.upper(), inference);
        }
    }

    /** Only DISTINCT counts several values, and only a window counts none. */
    private static void checkCount(FunctionCall call, Inference inference) {
        int size = call.arguments().size();
        if ((size == 0 ? call.window() == null : size > 1 && !call.distinct())
                && call.name().dotted().equalsIgnoreCase("count")) {
            inference.refuse(call, "argument-count", "count", size, "count(value), count(DISTINCT value, …)");
        }
    }

    /** WHERE and AND cast a number or a text to a boolean, and WHEN does not. */
    private static void requireTruth(Expression condition, Inference inference) {
        Type type = inference.typeOf(condition);
        if (type.isNumber() || type.kind() == Kind.TEXT) {
            inference.refuse(condition, "type-mismatch.condition", type);
        }
    }

    /** It is only a warning, because many a cluster turns hive.strict.checks.type.safety off. */
    private static void warnOfLostDigits(Comparison comparison, Inference inference) {
        Type left = inference.typeOf(comparison.left());
        Type right = inference.typeOf(comparison.right());
        Type number = left.kind() == Kind.TEXT ? right : left;
        if ((left.kind() == Kind.TEXT || right.kind() == Kind.TEXT) && (number.is("bigint") || number.is("decimal"))) {
            inference.warn(comparison, "type-mismatch.unsafe", left, right);
        }
    }

    /** BETWEEN casts its bounds, where a comparison would give NULL. */
    private static void refuseDateAndNumber(Expression operand, Expression bound, Inference inference) {
        Type first = inference.typeOf(operand);
        Type second = inference.typeOf(bound);
        if (first.is("date") ? isNumeric(second) : second.is("date") && isNumeric(first)) {
            inference.refuse(bound, "type-mismatch.compared", first, second);
        }
    }

    private static boolean isNumeric(Type type) {
        return type.kind() == Kind.INTEGER || type.kind() == Kind.FLOAT;
    }
}
