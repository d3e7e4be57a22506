package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.internal.type.Type;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A size of a result, worked out from the arguments: {@code min(38, p1 + 10)}. */
@FunctionalInterface
interface Formula {
    /** Null if it needs a size that an argument lacks, or the value of one that is no constant. */
    @Nullable
    Long value(Call call);

    static Formula read(String written) {
        String text = written.strip();
        int sign = lastOutsideBrackets(text, "+-");
        int operator = sign > 0 ? sign : lastOutsideBrackets(text, "*/");
        if (operator > 0) {
            char symbol = text.charAt(operator);
            return joined(
                    read(text.substring(0, operator)),
                    read(text.substring(operator + 1)),
                    (a, b) -> symbol == '+' ? a + b : symbol == '-' ? a - b : symbol == '*' ? a * b : a / b);
        }
        if (text.startsWith("min(") || text.startsWith("max(") || text.startsWith("(")) {
            List<String> parts = Pattern.split(text.substring(text.indexOf('(') + 1, text.length() - 1));
            LongBinaryOperator pick = text.startsWith("min") ? Math::min : Math::max;
            return parts.stream()
                    .map(Formula::read)
                    .reduce((a, b) -> joined(a, b, pick))
                    .orElseThrow();
        }
        if (text.length() == 2 && "psv".indexOf(text.charAt(0)) >= 0) {
            int index = Integer.parseInt(text.substring(1)) - 1;
            return call -> ofArgument(text.charAt(0), index, call);
        }
        long constant = Long.parseLong(text);
        return call -> constant;
    }

    private static @Nullable Long ofArgument(char what, int index, Call call) {
        if (index >= call.size()) {
            return 0L;
        }
        if (what == 'v') {
            Integer value = call.operand(index).integer();
            return value == null ? null : Long.valueOf(value);
        }
        Type type = call.asDecimal(index);
        OptionalInt size = what == 'p' ? type.precision() : type.scale();
        return size.isPresent() ? Long.valueOf(size.getAsInt()) : null;
    }

    private static Formula joined(Formula left, Formula right, LongBinaryOperator operator) {
        return call -> {
            Long first = left.value(call);
            Long second = right.value(call);
            return first == null || second == null ? null : Long.valueOf(operator.applyAsLong(first, second));
        };
    }

    private static int lastOutsideBrackets(String text, String symbols) {
        int depth = 0;
        for (int at = text.length() - 1; at > 0; at--) {
            char c = text.charAt(at);
            depth += c == ')' ? 1 : c == '(' ? -1 : 0;
            if (depth == 0 && symbols.indexOf(c) >= 0) {
                return at;
            }
        }
        return -1;
    }
}
