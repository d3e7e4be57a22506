package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import java.math.BigInteger;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells which strings PostgreSQL is sure not to read as a value of a type. Where a spelling depends on a setting, a
 * locale or a release, it passes.
 */
final class PostgreSqlInputs {
    /** A longer string is data that no one typed, and passes. */
    private static final int LONGEST = 10_000;

    private static final String BASED = "0x[0-9a-f_]+|0o[0-7_]+|0b[01_]+";
    private static final Pattern INTEGER = Pattern.compile("[+-]?(?:\\d[\\d_]*|" + BASED + ")");
    private static final Pattern NUMBER = Pattern.compile(
            "[+-]?(?:(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:e *[+-]?[\\d_]+)?|0[xob][0-9a-f_.p+-]+|nan|inf|infinity)");
    private static final Pattern TRUTH =
            Pattern.compile("t|tr|tru|true|f|fa|fal|fals|false|y|ye|yes|n|no|on|of|off|1|0");
    private static final Pattern MOMENT = Pattern.compile("epoch|infinity|now|today|tomorrow|yesterday|allballs|\\d");
    private static final Pattern SPAN = Pattern.compile("\\d{1,3}|\\d+ *(?:second|minute|hour|day|week|month|year)s?");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)(?![\\d-])");
    private static final Pattern CLOCK = Pattern.compile("(?:^|[ t])(\\d\\d?):(\\d\\d):(\\d\\d)(?!\\d)");
    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final Pattern UNIT =
            Pattern.compile("[ymwdhs]|ago|infinity|(?:us|ms|mic|mil|sec|min|h[ro]|day|week|mon|q|y[er]|dec|c).*");
    private static final Pattern DIGIT = Pattern.compile("\\d|nan|inf");
    private static final Pattern FLAT_ARRAY = Pattern.compile("\\{[^{}\"\\\\]*\\}");
    private static final int UUID_DIGITS = 32;

    private PostgreSqlInputs() {}

    static boolean isReadable(String written, Type type) {
        if (written.length() > LONGEST) {
            return true;
        }
        String text = written.strip().toLowerCase(Locale.ROOT);
        return switch (type.kind()) {
            case BOOLEAN -> TRUTH.matcher(text).matches();
            case INTEGER -> INTEGER.matcher(text).matches() && fits(text, type);
            case DECIMAL, FLOAT -> NUMBER.matcher(text).matches();
            case DATE, TIME, TIMESTAMP ->
                MOMENT.matcher(text).find() && !SPAN.matcher(text).matches() && exists(text);
            case INTERVAL -> isInterval(text);
            case UUID -> text.replaceAll("[{}-]", "").matches("[0-9a-f]{" + UUID_DIGITS + "}");
            case ENUM -> type.values().isEmpty() || type.values().contains(written);
            case ANY -> !type.name().startsWith("json") || JsonSyntax.isValid(written);
            case BINARY -> !written.startsWith("\\x") || text.substring(2).matches("[0-9a-f\\s]*");
            case ARRAY -> isArray(written.strip(), type.member(0).resolved());
            case STRUCT -> text.startsWith("(") && text.endsWith(")");
            case OPAQUE -> isOpaque(text, type.name());
            default -> true;
        };
    }

    private static boolean fits(String text, Type type) {
        String bits = type.spec().facts().get("bits");
        return bits == null || !text.matches("[+-]?\\d+") || new BigInteger(text).bitLength() < Integer.parseInt(bits);
    }

    /** False for a date or a time that is written year first, and that no calendar or clock has. */
    private static boolean exists(String text) {
        Matcher date = ISO_DATE.matcher(text);
        if (date.lookingAt() && !text.contains("bc")) {
            int month = Integer.parseInt(date.group(2));
            if (month < 1
                    || month > 12
                    || !YearMonth.of(Integer.parseInt(date.group(1)), month)
                            .isValidDay(Integer.parseInt(date.group(3)))) {
                return false;
            }
        }
        Matcher clock = CLOCK.matcher(text);
        return !clock.find()
                || (Integer.parseInt(clock.group(1)) <= 24
                        && Integer.parseInt(clock.group(2)) < 60
                        && Integer.parseInt(clock.group(3)) <= 60);
    }

    private static boolean isInterval(String text) {
        return text.startsWith("p")
                || ((text.contains("infinity") || DIGIT.matcher(text).find())
                        && WORD.matcher(text)
                                .results()
                                .allMatch(word -> UNIT.matcher(word.group()).matches()));
    }

    /** Only the elements of an array with no quotes and one dimension are looked at. */
    private static boolean isArray(String text, Type element) {
        if (!FLAT_ARRAY.matcher(text).matches() || element.kind() == Kind.OPAQUE) {
            return (text.startsWith("{") || text.startsWith("[")) && text.endsWith("}");
        }
        String inside = text.substring(1, text.length() - 1);
        return inside.isBlank()
                || Arrays.stream(inside.split(",", -1))
                        .map(String::strip)
                        .allMatch(value -> value.equalsIgnoreCase("null") || isReadable(value, element));
    }

    private static boolean isOpaque(String text, String type) {
        if (type.endsWith("multirange")) {
            return text.startsWith("{") && text.endsWith("}");
        }
        if (type.endsWith("range")) {
            return text.equals("empty") || (text.matches("(?s)[\\[(].*[\\])]") && text.contains(","));
        }
        return switch (type) {
            case "bit", "varbit" -> text.matches("b?[01]*|x[0-9a-f]*");
            case "inet", "cidr" -> text.matches("\\d[\\d./]*|0x[0-9a-f/]+|[0-9a-f]*:[0-9a-f:./]+");
            case "macaddr", "macaddr8" -> text.matches("[0-9a-fx:. -]{11,}");
            case "pg_lsn" -> text.matches("[0-9a-f]{1,8}/[0-9a-f]{1,8}");
            case "point", "line", "lseg", "box", "path", "polygon", "circle", "tid" ->
                text.contains(",") && DIGIT.matcher(text).find();
            case "money" -> !text.matches("[a-z]+");
            default -> true;
        };
    }
}
