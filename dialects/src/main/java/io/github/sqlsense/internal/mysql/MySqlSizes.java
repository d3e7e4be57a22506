package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Call;
import java.util.Map;
import java.util.Set;

/**
 * MySQL picks a computed value's type by how long its text can be. This measures a type, and gives the type for a
 * measure. A computed integer keeps its digits as the sizes {@code (digits, 0)}, and a long text its characters.
 */
record MySqlSizes(TypeTable types) {
    /** The length of a text that nothing bounds. */
    static final long ENDLESS = 0xFFFF_FFFFL;

    /** The most bytes of a character in the default character set. A column's own is not followed. */
    static final int CHARACTER_BYTES = 4;

    static final int MOST_FRACTION = 6;

    private static final int LONGEST_VARCHAR = 512;
    private static final int LONGEST_TEXT = 0xFFFF;
    private static final int LONGEST_MEDIUM_TEXT = 0xFF_FFFF;
    private static final int LONGEST_INT = 9;
    private static final int MOST_DIGITS = 65;
    private static final int MOST_DECIMALS = 30;
    private static final Map<String, Integer> DIGITS = Map.of(
            "boolean", 3, "tinyint", 3, "smallint", 5, "mediumint", 8, "int", 10, "year", 4, "date", 8, "time", 7);

    static MySqlSizes of(Call call) {
        return new MySqlSizes(call.types());
    }

    static boolean isComputedInteger(Type type) {
        return type.kind() == Kind.INTEGER && type.arguments().size() == 2;
    }

    /** Whether arithmetic takes it as an integer. */
    static boolean isWhole(Type type) {
        return type.kind() == Kind.INTEGER || type.kind() == Kind.BOOLEAN || type.is("bit");
    }

    static boolean isUnsigned(Type type) {
        return type.isUnsigned() || type.is("year") || type.is("bit");
    }

    static boolean isBinary(Type type) {
        return type.kind() == Kind.BINARY || type.is("bit") || isShape(type);
    }

    static boolean isShape(Type type) {
        return type.kind() == Kind.ANY && !type.is("json") && !type.is("bit");
    }

    /** All the digits of an exact number, or of a time as a number. */
    static int digits(Type type) {
        if (isComputedInteger(type) || type.kind() == Kind.DECIMAL || type.is("bit")) {
            return type.precisionOr(1);
        }
        int others = type.kind() == Kind.TIMESTAMP ? 14 : type.isUnsigned() ? 20 : 19;
        return DIGITS.getOrDefault(type.name(), others) + scale(type);
    }

    static int scale(Type type) {
        return type.isTemporal() ? type.precisionOr(0) : type.kind() == Kind.DECIMAL ? type.scaleOr(0) : 0;
    }

    /** The digits after the second that a value has as a time. */
    static int fraction(Type type) {
        boolean exact = isWhole(type) || type.isTemporal() || type.kind() == Kind.DECIMAL || type.kind() == Kind.NULL;
        return exact ? Math.min(scale(type), MOST_FRACTION) : MOST_FRACTION;
    }

    /** The most characters of a value's text. */
    static long length(Type type) {
        int point = scale(type) > 0 ? 1 : 0;
        return switch (type.kind()) {
            case NULL -> 0;
            case BOOLEAN -> 1;
            case INTEGER, DECIMAL ->
                type.is("bigint") && !isComputedInteger(type) ? 20 : digits(type) + point + (isUnsigned(type) ? 0 : 1);
            case FLOAT -> type.precisionOr(type.is("float") ? 12 : 22);
            case DATE, TIME -> 10 + point + scale(type);
            case TIMESTAMP -> 19 + point + scale(type);
            case ENUM -> type.values().stream().mapToInt(String::length).max().orElse(0);
            case SET -> String.join(",", type.values()).length();
            default -> type.sizes().getOrDefault("length", ENDLESS);
        };
    }

    /** The most bytes of a value's text. */
    static long bytes(Type type) {
        boolean wide = type.kind() == Kind.TEXT || type.kind() == Kind.ENUM || type.kind() == Kind.SET;
        return length(type) * (wide ? CHARACTER_BYTES : 1);
    }

    Type integer(int digits, boolean unsigned) {
        String name = digits + (unsigned ? 0 : 1) > LONGEST_INT ? "bigint" : "int";
        return types.get(name).withUnsigned(unsigned).withSizes(Math.min(Math.max(digits, 1), MOST_DIGITS), 0);
    }

    /** A bigint, however few its digits. */
    Type bigint(int digits, boolean unsigned) {
        return types.get("bigint").withUnsigned(unsigned).withSizes(digits, 0);
    }

    Type decimal(int digits, int scale) {
        return types.decimal(Math.min(Math.max(digits, 1), MOST_DIGITS), Math.min(scale, MOST_DECIMALS));
    }

    Type text(long characters, boolean binary) {
        long length = Math.min(Math.max(characters, 0), ENDLESS);
        long bytes = length * (binary ? 1 : CHARACTER_BYTES);
        if (length <= LONGEST_VARCHAR) {
            return types.get(binary ? "varbinary" : "varchar").withSizes(length);
        }
        String size = bytes <= LONGEST_TEXT ? "" : bytes <= LONGEST_MEDIUM_TEXT ? "medium" : "long";
        return types.get(size + (binary ? "blob" : "text")).withSizes(length);
    }

    /** A {@code time}, a {@code datetime} or a {@code timestamp}. */
    Type time(String name, int fraction) {
        return fraction == 0 ? types.get(name) : types.get(name).withSizes(fraction);
    }

    /** A value's type once an expression has passed it on: an int becomes a bigint, and a char a varchar. */
    Type computed(Type type) {
        Type computed = type;
        if (isWhole(type) && !type.is("year") && !isComputedInteger(type)) {
            computed = integer(digits(type), isUnsigned(type));
        } else if (Set.of(Kind.TEXT, Kind.BINARY, Kind.ENUM, Kind.SET).contains(type.kind())) {
            computed = text(length(type), type.kind() == Kind.BINARY);
        }
        return computed.withNullable(type.isNullable());
    }
}
