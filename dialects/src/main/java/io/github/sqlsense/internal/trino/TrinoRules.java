package io.github.sqlsense.internal.trino;

import io.github.sqlsense.analysis.internal.infer.Argument;
import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.TypedLiteral;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Trino's files cannot say of its types. */
final class TrinoRules implements EngineRules {
    private static final Map<String, Function<Call, Type>> RESULTS = Map.of(
            "remainder", call -> call.asOperator("%"),
            "grouping", call -> call.types().get(call.size() < Integer.SIZE ? "int" : "bigint"),
            "trimmed", TrinoRules::trimmed,
            "digest", call -> call.types().get("qdigest"));

    private static final Pattern ZONED = Pattern.compile(".*(?:[A-Za-z]|:[\\d.]+ *[+-]\\d| [+-]\\d).*");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d{1,99}\\.?\\d{0,99}|\\.\\d{1,99})");

    @Override
    public Map<String, Function<Call, Type>> results() {
        return RESULTS;
    }

    private static Type trimmed(Call call) {
        // TRIM([side] [characters] FROM text) has its text last, and TRIM(text, characters) first.
        Type text = call.type(
                call.size() == 2 && !(call.operand(0) instanceof Argument first && isBeforeFrom(first.expression()))
                        ? 0
                        : call.size() - 1);
        return text.isKnown() ? call.conversions().as(text, call.types().get("varchar")) : text;
    }

    private static boolean isBeforeFrom(Expression argument) {
        return argument.parent() instanceof FunctionCall call
                && !call.separators().isEmpty();
    }

    /** A typed constant gets its sizes, and its zone, from its text. */
    @Override
    public @Nullable Type typeOf(Expression expression, Inference inference) {
        if (!(expression instanceof TypedLiteral literal)) {
            return null;
        }
        Type type = inference.shared(literal);
        String text = literal.value().strip();
        if ((type.is("timestamp") || type.is("time")) && ZONED.matcher(text).matches()) {
            return inference
                    .system()
                    .conversions()
                    .as(type, inference.system().types().get(type.name() + "tz"));
        }
        if (type.is("decimal") && DECIMAL.matcher(text).matches()) {
            BigDecimal value = new BigDecimal(text);
            return type.withSizes(Math.max(value.precision(), value.scale()), value.scale());
        }
        return type.is("char")
                ? type.withSizes(
                        literal.value().codePointCount(0, literal.value().length()))
                : type;
    }

    @Override
    public String columnName(Expression expression, int index, Inference inference) {
        return "_col" + index;
    }
}
