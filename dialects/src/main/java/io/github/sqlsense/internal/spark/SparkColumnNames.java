package io.github.sqlsense.internal.spark;

import io.github.sqlsense.analysis.internal.infer.Constants;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Unary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Spark names a result column by printing its expression: {@code sum((a + 1))}. Where it would print more than was
 * written, such as a window's frame or a left-out argument's default, the name is unknown.
 */
final class SparkColumnNames {
    private static final int DEEPEST = 50;
    private static final Map<ComparisonOperator, String> COMPARISONS = Map.of(
            ComparisonOperator.EQUAL, "=",
            ComparisonOperator.LESS, "<",
            ComparisonOperator.LESS_OR_EQUAL, "<=",
            ComparisonOperator.GREATER, ">",
            ComparisonOperator.GREATER_OR_EQUAL, ">=");
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "%", "&", "|", "^");

    /** The functions that are printed in capitals, or as an operator or a cast. */
    private static final Set<String> PRINTED_OTHERWISE = Set.of(
            ("acos acosh asin asinh atan atan2 atanh cbrt ceil cos cosh cot csc degrees e exp expm1 floor hypot if isnull"
                            + " isnotnull like log log10 log1p log2 pi power radians regexp regexp_like rlike sec signum sin sinh"
                            + " sqrt tan tanh positive bigint binary boolean date decimal double float int smallint string time"
                            + " to_char to_varchar timestamp tinyint array_agg from_json from_csv from_xml to_json to_csv to_xml")
                    .split(" ", -1));

    private final Inference inference;

    SparkColumnNames(Inference inference) {
        this.inference = inference;
    }

    @Nullable
    String nameOf(Expression expression) {
        Expression bare = expression;
        while (bare instanceof Cast cast) {
            bare = cast.operand();
        }
        if (bare instanceof ColumnReference column) {
            return column.name().last();
        }
        return printed(expression, 0);
    }

    private @Nullable String printed(Expression expression, int depth) {
        if (depth > DEEPEST) {
            return null;
        }
        if (expression instanceof ColumnReference column) {
            return column.name().last();
        }
        if (expression instanceof Literal || expression instanceof Unary) {
            return constant(expression);
        }
        if (expression instanceof FunctionCall call) {
            return call(call, depth);
        }
        if (expression instanceof Cast cast) {
            Type type = inference.typeOf(cast);
            String operand = printed(cast.operand(), depth + 1);
            return operand == null || !type.isKnown() || type.isNested() || type.is("char") || type.is("varchar")
                    ? null
                    : (cast.safe() ? "TRY_CAST(" : "CAST(") + operand + " AS "
                            + type.toString().toUpperCase(Locale.ROOT) + ")";
        }
        if (expression instanceof Comparison comparison && COMPARISONS.containsKey(comparison.operator())) {
            return chain(
                    List.of(comparison.left(), comparison.right()),
                    List.of(COMPARISONS.get(comparison.operator())),
                    depth);
        }
        boolean arithmetic = expression instanceof Operation operation
                && OPERATORS.containsAll(operation.operators())
                && inference.typeOf(operation).isNumber();
        return arithmetic
                ? chain(((Operation) expression).operands(), ((Operation) expression).operators(), depth)
                : null;
    }

    private static @Nullable String constant(Expression expression) {
        if (expression instanceof NullLiteral) {
            return "NULL";
        }
        Expression unsigned = expression instanceof Unary unary ? unary.operand() : expression;
        boolean plain = !(unsigned instanceof NumberLiteral number)
                || (number.form() != NumberForm.EXPONENT && number.suffix() == null);
        Object value = plain ? Constants.valueOf(expression) : null;
        return value == null ? null : value.toString();
    }

    private @Nullable String chain(List<Expression> operands, List<String> operators, int depth) {
        StringBuilder text = new StringBuilder("(".repeat(operators.size()));
        for (int index = 0; index < operands.size(); index++) {
            String operand = printed(operands.get(index), depth + 1);
            if (operand == null) {
                return null;
            }
            text.append(index == 0 ? operand : " " + operators.get(index - 1) + " " + operand + ")");
        }
        return text.toString();
    }

    private @Nullable String call(FunctionCall call, int depth) {
        String name = call.name().dotted().toLowerCase(Locale.ROOT);
        List<Overload> overloads = inference.system().function(name, inference.profile());
        boolean plain = call.window() == null
                && call.filter() == null
                && call.withinGroup().isEmpty()
                && call.separators().isEmpty()
                && call.clauses().isEmpty();
        if (!plain
                || overloads.isEmpty()
                || PRINTED_OTHERWISE.contains(name)
                || overloads.get(0).hasDefaultsAfter(call.arguments().size())) {
            return null;
        }
        StringJoiner text = new StringJoiner(", ", name + (call.distinct() ? "(DISTINCT " : "("), ")");
        for (Expression argument : call.arguments()) {
            String printed = argument instanceof Star && name.equals("count") ? "1" : printed(argument, depth + 1);
            if (printed == null) {
                return null;
            }
            text.add(printed);
        }
        return text.toString();
    }
}
