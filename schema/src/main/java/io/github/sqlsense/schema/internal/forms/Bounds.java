package io.github.sqlsense.schema.internal.forms;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.ColumnDefault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that a column takes. */
final class Bounds {
    /** No engine has more digits, and the limits of a type that claims to would take long to write. */
    private static final int MOST_DIGITS = 1000;

    /** The least and the greatest value. */
    record Range(BigDecimal minimum, BigDecimal maximum) {}

    private Bounds() {}

    /** The range of a number type; null if it has none. */
    static @Nullable Range range(ColumnDef column) {
        Map<String, String> facts = column.type().spec().facts();
        boolean unsigned = column.has(ColumnDef.UNSIGNED);
        String bits = facts.get("bits");
        if (bits != null) {
            BigDecimal count = BigDecimal.valueOf(2).pow(Integer.parseInt(bits) - (unsigned ? 0 : 1));
            return new Range(unsigned ? BigDecimal.ZERO : count.negate(), count.subtract(BigDecimal.ONE));
        }
        if (facts.containsKey("max")) {
            return new Range(new BigDecimal(facts.getOrDefault("min", "0")), new BigDecimal(facts.get("max")));
        }
        Long digits = column.type().sizes().get("digits");
        Long decimals = column.type().sizes().get("decimals");
        if (digits == null
                || decimals == null
                || digits < 1
                || digits > MOST_DIGITS
                || Math.abs(decimals) > MOST_DIGITS) {
            return null;
        }
        BigDecimal most =
                new BigDecimal(BigInteger.TEN.pow(digits.intValue()).subtract(BigInteger.ONE), decimals.intValue());
        return new Range(unsigned ? BigDecimal.ZERO : most.negate(), most);
    }

    /**
     * The default as a value of the column's type, as dumps write {@code '0'} for a number; null if there is no such
     * value.
     */
    static @Nullable Object constantDefault(ColumnDef column) {
        ColumnDefault given = column.defaultValue();
        Object value = given == null || !given.constant() ? null : given.value();
        if (value == null) {
            return null;
        }
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        return switch (column.type().kind()) {
            case INTEGER, DECIMAL, FLOAT -> {
                String digits = value instanceof Boolean truth ? (truth ? "1" : "0") : text;
                yield digits.matches("-?\\d{1,200}(?:\\.\\d{1,200})?") ? new BigDecimal(digits) : null;
            }
            case BOOLEAN -> text.matches("(?i)1|t|true|y|yes|on");
            case TEXT, SET, INTERVAL, OPAQUE -> text;
            case UUID -> uuid(text);
            case TIME -> Moments.time(text);
            case ENUM -> column.type().values().contains(text) ? text : null;
            case DATE -> Moments.date(text);
            case TIMESTAMP -> Moments.timestamp(text);
            default -> null;
        };
    }

    /** PostgreSQL also takes braces, and hyphens in other places. */
    private static @Nullable String uuid(String text) {
        String digits = text.replaceAll("[{}-]", "");
        return digits.matches("\\p{XDigit}{32}")
                ? digits.replaceFirst("(.{8})(.{4})(.{4})(.{4})", "$1-$2-$3-$4-")
                : null;
    }
}
