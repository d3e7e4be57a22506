package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Argument;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.ast.BinaryLiteral;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.StringLiteral;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The results of arithmetic, and of the functions of numbers. */
final class MySqlNumbers {
    static final Map<String, Function<Call, Type>> RULES = Map.ofEntries(
            Map.entry("sum-of-two", MySqlNumbers::sumOfTwo),
            Map.entry("product", MySqlNumbers::product),
            Map.entry("quotient", MySqlNumbers::quotient),
            Map.entry("whole-quotient", MySqlNumbers::wholeQuotient),
            Map.entry("remainder", MySqlNumbers::remainder),
            Map.entry("negated", call -> signed(call, true)),
            Map.entry("magnitude", call -> signed(call, false)),
            Map.entry("whole", MySqlNumbers::whole),
            Map.entry("rounded", MySqlNumbers::rounded),
            Map.entry("bits", MySqlNumbers::bits),
            Map.entry("total", call -> aggregated(call, 22, 0)),
            Map.entry("mean", call -> aggregated(call, 4, 4)));

    /** The default of {@code div_precision_increment}. */
    private static final int QUOTIENT_DECIMALS = 4;

    private static final int BIGINT_DIGITS = 20;
    private static final int DOUBLE_DIGITS = 17;

    private MySqlNumbers() {}

    static int wholeDigits(Type type) {
        return MySqlSizes.digits(type) - MySqlSizes.scale(type);
    }

    /** An argument as an integer, a decimal or a double. A time is the number that its digits spell. */
    private static Type number(Call call, int index) {
        MySqlSizes sizes = MySqlSizes.of(call);
        // An operator first tries a NULL as being of its other operand's type.
        Type type = call.operand(index) instanceof Argument argument
                        && !argument.partial()
                        && argument.expression() instanceof NullLiteral
                ? call.types().nullType()
                : call.type(index);
        if (isHexadecimal(call, index)) {
            return sizes.integer((int) Math.min(MySqlSizes.length(type) * 5 / 2 + 1, BIGINT_DIGITS), true);
        }
        if (MySqlSizes.isWhole(type) || (type.isTemporal() && MySqlSizes.scale(type) == 0)) {
            return sizes.integer(MySqlSizes.digits(type), MySqlSizes.isUnsigned(type));
        }
        return type.kind() == Kind.DECIMAL || type.isTemporal()
                ? sizes.decimal(MySqlSizes.digits(type), MySqlSizes.scale(type))
                : call.types().get("double");
    }

    /** Such a constant is bytes, unless its place asks for a number. */
    private static boolean isHexadecimal(Call call, int index) {
        return call.operand(index) instanceof Argument argument
                && !argument.partial()
                && argument.expression() instanceof Literal
                && !(argument.expression() instanceof StringLiteral)
                && !(argument.expression() instanceof BinaryLiteral bytes && bytes.charset() != null)
                && argument.type().kind() == Kind.BINARY;
    }

    /** The result of an operator from its digits and scale, unless an operand is a double. */
    private static Type exact(Call call, int digits, int scale, boolean whole) {
        Type left = number(call, 0);
        Type right = number(call, 1);
        if (left.kind() == Kind.FLOAT || right.kind() == Kind.FLOAT) {
            return call.types().get("double");
        }
        boolean unsigned =
                left.isUnsigned() || (right.isUnsigned() && !Set.of("%", "mod").contains(call.name()));
        return whole && left.kind() == Kind.INTEGER && right.kind() == Kind.INTEGER
                ? MySqlSizes.of(call).integer(digits, unsigned)
                : MySqlSizes.of(call).decimal(digits, scale);
    }

    private static int digits(Call call, int index) {
        return MySqlSizes.digits(number(call, index));
    }

    private static int scale(Call call, int index) {
        return MySqlSizes.scale(number(call, index));
    }

    private static Type sumOfTwo(Call call) {
        if (call.type(0).kind() == Kind.INTERVAL || call.type(1).kind() == Kind.INTERVAL) {
            return MySqlTimes.shifted(call);
        }
        int scale = Math.max(scale(call, 0), scale(call, 1));
        return exact(
                call, Math.max(wholeDigits(number(call, 0)), wholeDigits(number(call, 1))) + 1 + scale, scale, true);
    }

    private static Type product(Call call) {
        return exact(call, digits(call, 0) + digits(call, 1), scale(call, 0) + scale(call, 1), true);
    }

    private static Type quotient(Call call) {
        return exact(
                call, digits(call, 0) + scale(call, 1) + QUOTIENT_DECIMALS, scale(call, 0) + QUOTIENT_DECIMALS, false);
    }

    private static Type remainder(Call call) {
        return exact(call, Math.max(digits(call, 0), digits(call, 1)), Math.max(scale(call, 0), scale(call, 1)), true);
    }

    private static Type wholeQuotient(Call call) {
        Type left = number(call, 0);
        Type right = number(call, 1);
        long digits = (left.kind() == Kind.FLOAT ? MySqlSizes.length(call.type(0)) : wholeDigits(left))
                + (right.kind() == Kind.FLOAT ? MySqlSizes.length(call.type(1)) : scale(call, 1));
        return MySqlSizes.of(call)
                .integer((int) Math.min(digits, BIGINT_DIGITS + 1), left.isUnsigned() || right.isUnsigned());
    }

    /** The functions of one number take a time as a double. */
    private static Type only(Call call) {
        return call.type(0).isTemporal() ? call.types().get("double") : number(call, 0);
    }

    private static Type signed(Call call, boolean negated) {
        Type number = only(call);
        return negated && number.isUnsigned() ? MySqlSizes.of(call).integer(digits(call, 0), false) : number;
    }

    private static Type whole(Call call) {
        Type number = only(call);
        int digits = wholeDigits(number) + (MySqlSizes.scale(number) > 0 ? 1 : 0);
        if (number.kind() == Kind.DECIMAL && digits >= BIGINT_DIGITS - 2) {
            return MySqlSizes.of(call).decimal(digits, 0);
        }
        return number.kind() == Kind.FLOAT ? number : MySqlSizes.of(call).bigint(BIGINT_DIGITS, number.isUnsigned());
    }

    private static Type rounded(Call call) {
        Type number = only(call);
        Integer places = call.size() == 1 ? Integer.valueOf(0) : call.operand(1).integer();
        if (number.kind() == Kind.INTEGER) {
            return MySqlSizes.of(call).bigint(BIGINT_DIGITS, number.isUnsigned());
        }
        if (number.kind() == Kind.FLOAT || places == null || places < 0 || places >= scale(call, 0)) {
            return number;
        }
        int carry = call.name().equals("round") ? 1 : 0;
        return MySqlSizes.of(call).decimal(wholeDigits(number) + carry + places, places);
    }

    /** Bit operations work on bytes where they get bytes that are no constants, and else on 64 bits. */
    private static Type bits(Call call) {
        int operands = call.name().equals("<<") || call.name().equals(">>") ? 1 : call.size();
        boolean bytes = true;
        boolean constants = true;
        long length = 0;
        for (int index = 0; index < operands; index++) {
            bytes &= call.type(index).kind() == Kind.BINARY;
            constants &= isHexadecimal(call, index);
            length = Math.max(length, MySqlSizes.length(call.type(index)));
        }
        return bytes && !constants
                ? MySqlSizes.of(call).text(call.name().startsWith("bit_") ? length + 1 : length, true)
                : MySqlSizes.of(call).bigint(BIGINT_DIGITS + 1, true);
    }

    private static Type aggregated(Call call, int moreDigits, int moreDecimals) {
        Type number = number(call, 0);
        int fixed = call.type(0).kind() == Kind.FLOAT ? call.type(0).scaleOr(-1) : -1;
        if (fixed >= 0) {
            return number.withSizes(DOUBLE_DIGITS + fixed + moreDecimals, fixed + moreDecimals);
        }
        return number.kind() == Kind.FLOAT
                ? number
                : MySqlSizes.of(call).decimal(digits(call, 0) + moreDigits, scale(call, 0) + moreDecimals);
    }
}
