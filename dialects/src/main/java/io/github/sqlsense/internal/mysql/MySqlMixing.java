package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type that holds the values of two others, as for a CASE or a UNION. There always is one. */
final class MySqlMixing {
    private MySqlMixing() {}

    /** Null leaves it to the table. A set operation keeps the small integer types and char, which others give up. */
    static @Nullable Type common(MySqlSizes sizes, Type first, Type second, boolean united) {
        if (first.kind() == Kind.NULL || second.kind() == Kind.NULL) {
            Type other = first.kind() == Kind.NULL ? second : first;
            return united ? stored(sizes, other) : other;
        }
        if (first.isNested() || second.isNested()) {
            return Type.UNKNOWN;
        }
        if (first.isSameAs(second) && !isWords(first)) {
            return united ? stored(sizes, first) : first;
        }
        if (MySqlSizes.isWhole(first) && MySqlSizes.isWhole(second)) {
            return ofIntegers(sizes, first, second, united);
        }
        if (isNumeric(first) && isNumeric(second)) {
            return ofNumbers(sizes, first, second);
        }
        if (first.isTemporal() && second.isTemporal()) {
            int fraction = Math.max(MySqlSizes.scale(first), MySqlSizes.scale(second));
            return sizes.time(first.is(second.name()) ? first.name() : "datetime", fraction);
        }
        if (MySqlSizes.isShape(first) && MySqlSizes.isShape(second)) {
            return sizes.types().get("geometry");
        }
        return ofTexts(sizes, first, second, united);
    }

    /** A value's type in the table that holds a set operation's rows. */
    private static Type stored(MySqlSizes sizes, Type type) {
        if (MySqlSizes.isComputedInteger(type)) {
            return sizes.types().get("bigint").withUnsigned(type.isUnsigned());
        }
        boolean text = type.kind() == Kind.TEXT || type.kind() == Kind.BINARY;
        return text && !isFixed(type) ? sizes.computed(type) : type;
    }

    private static boolean isWords(Type type) {
        return type.kind() == Kind.ENUM || type.kind() == Kind.SET;
    }

    private static boolean isFixed(Type type) {
        return type.is("char") || type.is("binary");
    }

    private static boolean isNumeric(Type type) {
        return type.isNumber() || MySqlSizes.isWhole(type);
    }

    private static @Nullable Type ofIntegers(MySqlSizes sizes, Type first, Type second, boolean united) {
        int digits = Math.max(MySqlSizes.digits(first), MySqlSizes.digits(second));
        boolean unsigned = MySqlSizes.isUnsigned(first) && MySqlSizes.isUnsigned(second);
        boolean mixed = MySqlSizes.isUnsigned(first) != MySqlSizes.isUnsigned(second);
        Type positive = MySqlSizes.isUnsigned(first) ? first : second;
        if (mixed && (positive.is("bigint") || positive.is("bit") || MySqlSizes.isComputedInteger(positive))) {
            return sizes.decimal(digits, 0);
        }
        if (!united) {
            return sizes.integer(digits, unsigned);
        }
        return !mixed && isColumn(first) && isColumn(second)
                ? null
                : sizes.types().get("bigint").withUnsigned(unsigned);
    }

    private static boolean isColumn(Type integer) {
        return integer.spec().has("bits") && !MySqlSizes.isComputedInteger(integer);
    }

    private static Type ofNumbers(MySqlSizes sizes, Type first, Type second) {
        if (first.kind() == Kind.FLOAT || second.kind() == Kind.FLOAT) {
            return sizes.types().get(fitsFloat(first) && fitsFloat(second) ? "float" : "double");
        }
        int scale = Math.max(MySqlSizes.scale(first), MySqlSizes.scale(second));
        return sizes.decimal(
                Math.max(MySqlNumbers.wholeDigits(first), MySqlNumbers.wholeDigits(second)) + scale, scale);
    }

    private static boolean fitsFloat(Type type) {
        return type.is("float") || (type.kind() == Kind.INTEGER && MySqlSizes.digits(type) <= 8);
    }

    private static Type ofTexts(MySqlSizes sizes, Type first, Type second, boolean united) {
        boolean binary = MySqlSizes.isBinary(first) || MySqlSizes.isBinary(second);
        long length = binary
                ? Math.max(MySqlSizes.bytes(first), MySqlSizes.bytes(second))
                : Math.max(MySqlSizes.length(first), MySqlSizes.length(second));
        Type text = sizes.text(length, binary);
        boolean varying = Stream.of(first, second).anyMatch(type -> type.is("varchar") || type.is("varbinary"));
        boolean fixed = united && !varying && (isFixed(first) || isFixed(second)) && length < 256;
        return fixed ? sizes.types().get(binary ? "binary" : "char").withSizes(length) : text;
    }
}
