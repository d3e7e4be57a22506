package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypeSystem;
import io.github.sqlsense.ast.BinaryLiteral;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Unary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values and types of constants, by the {@code literal} lines of an engine. */
public final class Constants {
    /** Reading a number takes time that grows with the square of its length. */
    private static final int LONGEST_NUMBER = 1000;

    private final TypeSystem system;

    Constants(TypeSystem system) {
        this.system = system;
    }

    /** A {@code String}, a {@code BigDecimal} or a {@code Boolean} if the expression is written as one; else null. */
    public static @Nullable Object valueOf(Expression expression) {
        if (expression instanceof StringLiteral string) {
            return string.value();
        }
        if (expression instanceof NumberLiteral number) {
            return number(number);
        }
        if (expression instanceof Unary unary && isNegativeNumber(unary)) {
            BigDecimal number = number((NumberLiteral) unary.operand());
            return number == null ? null : number.negate();
        }
        if (expression instanceof Keyword keyword) {
            return keyword.word();
        }
        return expression instanceof BooleanLiteral truth ? Boolean.valueOf(truth.value()) : null;
    }

    static boolean isNegativeNumber(Unary unary) {
        return unary.operator().equals("-") && unary.operand() instanceof NumberLiteral;
    }

    private static @Nullable BigDecimal number(NumberLiteral number) {
        try {
            return number.value().length() > LONGEST_NUMBER ? null : new BigDecimal(number.value());
        } catch (NumberFormatException e) {
            // Its exponent does not fit an int.
            return null;
        }
    }

    Type ofNumber(NumberLiteral number, boolean negative) {
        BigDecimal value = number(number);
        String form = number.form() == NumberForm.INTEGER
                ? "integer"
                : number.form() == NumberForm.DECIMAL ? "decimal" : "float";
        List<String> choices = system.facts().literal(number.suffix() == null ? form : "suffix " + number.suffix());
        if (value == null || Math.abs((long) value.scale()) > LONGEST_NUMBER * 1000) {
            return Type.UNKNOWN;
        }
        int scale = Math.max(value.scale(), 0);
        int digits = Math.max(value.precision() - Math.min(value.scale(), 0), scale);
        for (int index = 0; index < choices.size(); index++) {
            Type type = chosen(choices.get(index), digits, scale);
            if (index == choices.size() - 1 || holds(type, negative ? value.negate() : value)) {
                return type;
            }
        }
        return Type.UNKNOWN;
    }

    private boolean holds(Type type, BigDecimal value) {
        String bits = type.spec().facts().get("bits");
        if (type.kind() == Kind.INTEGER && bits != null) {
            return value.toBigInteger().bitLength() < Integer.parseInt(bits);
        }
        String most = system.facts().value(Rule.DECIMAL_DIGITS);
        return most.isEmpty() || type.precisionOr(0) <= Integer.parseInt(most);
    }

    /** The type of a string constant with this text. */
    public Type ofText(String text) {
        return first("string", text.codePointCount(0, text.length()));
    }

    Type ofString(StringLiteral string) {
        boolean national = "national".equals(string.charset())
                && !system.facts().literal("national").isEmpty();
        return national ? first("national", string.value().length()) : ofText(string.value());
    }

    Type ofBytes(BinaryLiteral bytes) {
        int digits = bytes.digits().length();
        return bytes.bits() ? first("bits", digits) : first("binary", (digits + 1) / 2);
    }

    /** The type of TRUE, and of a comparison. */
    public Type truth() {
        List<String> choices = system.facts().literal("boolean");
        return choices.isEmpty() ? system.types().bool() : system.types().get(choices.get(0));
    }

    /** The type that its units spell: {@code INTERVAL 1 DAY 2 HOURS} is an {@code interval day to hour}. */
    Type ofInterval(Interval interval) {
        List<String> units = interval.units();
        String first = units.isEmpty() ? "" : " " + units.get(0);
        String last = units.size() < 2 ? "" : " to " + units.get(units.size() - 1);
        Type type = system.types().find(("interval" + first + last).toLowerCase(Locale.ROOT));
        return type != null ? type : system.types().get("interval");
    }

    /** A time has as many digits after the second as its constant shows. */
    Type ofTyped(Type declared, String text) {
        if (!declared.isTemporal()
                || !declared.spec().isSized()
                || !system.facts().has(Rule.TIMES_AS_WRITTEN)) {
            return declared;
        }
        int colon = text.indexOf(':');
        int end = Math.max(colon, 0);
        while (end < text.length() && (text.charAt(end) == ':' || Character.isDigit(text.charAt(end)))) {
            end++;
        }
        int digits = 0;
        while (text.startsWith(".", end)
                && end + digits + 1 < text.length()
                && Character.isDigit(text.charAt(end + digits + 1))) {
            digits++;
        }
        return declared.withSizes(digits);
    }

    private Type first(String kind, int length) {
        List<String> choices = system.facts().literal(kind);
        return choices.isEmpty() ? Type.UNKNOWN : chosen(choices.get(0), length, 0);
    }

    private Type chosen(String choice, int size, int scale) {
        if (!choice.endsWith("(#)")) {
            return system.types().get(choice).withNullable(false);
        }
        Type type = system.types()
                .get(choice.substring(0, choice.length() - "(#)".length()))
                .withNullable(false);
        return type.kind() == Kind.DECIMAL ? type.withSizes(size, scale) : type.withSizes(size);
    }
}
