package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Argument;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.ast.Interval;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The results of the functions of dates and times. */
final class MySqlTimes {
    static final Map<String, Function<Call, Type>> RULES = Map.ofEntries(
            Map.entry("clock", MySqlTimes::clock),
            Map.entry("time", call -> precise(call, "time", 0, call.size())),
            Map.entry("datetime", call -> precise(call, "datetime", 0, call.size())),
            Map.entry("zoned", call -> precise(call, "datetime", 0, 1)),
            Map.entry("made-time", call -> precise(call, "time", 2, 3)),
            Map.entry("shifted", MySqlTimes::shifted),
            Map.entry("time-added", MySqlTimes::timeAdded),
            Map.entry("epoch", MySqlTimes::epoch),
            Map.entry("extracted", MySqlTimes::extracted),
            Map.entry("time-text", MySqlTimes::timeText),
            Map.entry("parsed-time", MySqlTimes::parsedTime));

    /** Arithmetic on anything but a time gives text, which is long enough for any. */
    private static final int TIME_AS_TEXT = 29;

    private static final Pattern SPECIFIER = Pattern.compile("%(.)");

    /** The letters of a pattern, by how many characters they may give. */
    private static final Map<String, Integer> LENGTHS =
            Map.of("MW", 64, "ab", 32, "r", 11, "T", 8, "Hk", 7, "f", 6, "DYxX", 4, "j", 3, "UuVvymdhIilpSsce", 2);

    private static final Map<String, Integer> FIELD_DIGITS = Map.of(
            "YEAR",
            4,
            "YEAR_MONTH",
            6,
            "QUARTER",
            1,
            "MICROSECOND",
            6,
            "DAY_HOUR",
            8,
            "HOUR_MINUTE",
            5,
            "HOUR_SECOND",
            7,
            "MINUTE_SECOND",
            4,
            "SECOND_MICROSECOND",
            8,
            "HOUR",
            3);

    private MySqlTimes() {}

    private static Type clock(Call call) {
        Integer fraction = call.size() == 0 ? null : call.operand(0).integer();
        boolean ofDay = Set.of("curtime", "current_time", "utc_time").contains(call.name());
        return MySqlSizes.of(call).time(ofDay ? "time" : "datetime", fraction == null ? 0 : fraction);
    }

    /** A time with as many digits after the second as any of some arguments. */
    private static Type precise(Call call, String name, int from, int to) {
        int fraction = 0;
        for (int index = from; index < to; index++) {
            fraction = Math.max(fraction, MySqlSizes.fraction(call.type(index)));
        }
        return MySqlSizes.of(call).time(name, fraction);
    }

    /** A time and an interval in either order, a time and a count of days, or the arguments of TIMESTAMPADD. */
    static Type shifted(Call call) {
        int at = call.size() == 3 ? 2 : call.type(0).kind() == Kind.INTERVAL ? 1 : 0;
        String unit = "DAY";
        Type amount = call.type(1);
        if (call.size() == 3) {
            unit = String.valueOf(call.operand(0).text());
        } else if (call.operand(1 - at) instanceof Argument argument
                && argument.expression() instanceof Interval interval) {
            unit = String.join(" ", interval.units());
            amount = argument.inference().typeOf(interval.amounts().get(0));
        }
        Type time = call.type(at);
        if (!time.isTemporal()) {
            return MySqlSizes.of(call).text(TIME_AS_TEXT, false);
        }
        boolean clock = unit.contains("HOUR") || unit.contains("MINUTE") || unit.contains("SECOND");
        if (time.kind() == Kind.DATE && !clock) {
            return time;
        }
        int fraction = unit.contains("MICROSECOND")
                ? MySqlSizes.MOST_FRACTION
                : unit.equals("SECOND") || unit.equals("SQL_TSI_SECOND") ? MySqlSizes.fraction(amount) : 0;
        boolean ofDay = time.kind() == Kind.TIME && clock && !unit.contains("DAY");
        return MySqlSizes.of(call).time(ofDay ? "time" : "datetime", Math.max(fraction, MySqlSizes.scale(time)));
    }

    private static Type timeAdded(Call call) {
        return call.type(0).isTemporal()
                ? precise(call, call.type(0).kind() == Kind.TIME ? "time" : "datetime", 0, 2)
                : MySqlSizes.of(call).text(TIME_AS_TEXT, false);
    }

    private static Type epoch(Call call) {
        int fraction = call.size() == 0 ? 0 : MySqlSizes.fraction(call.type(0));
        return fraction == 0
                ? MySqlSizes.of(call).bigint(20, false)
                : MySqlSizes.of(call).decimal(11 + fraction, fraction);
    }

    private static Type extracted(Call call) {
        String unit = String.valueOf(call.operand(0).text());
        return MySqlSizes.of(call).integer(FIELD_DIGITS.getOrDefault(unit, unit.contains("_") ? 12 : 2), false);
    }

    private static Type timeText(Call call) {
        String pattern = call.operand(1).text();
        if (pattern == null) {
            return MySqlSizes.of(call).text(Math.min(MySqlSizes.length(call.type(1)), 65_535) * 10, false);
        }
        long length = pattern.length();
        for (Matcher matcher = SPECIFIER.matcher(pattern); matcher.find(); ) {
            String letter = matcher.group(1);
            length += LENGTHS.entrySet().stream()
                            .filter(letters -> letters.getKey().contains(letter))
                            .mapToInt(Map.Entry::getValue)
                            .findAny()
                            .orElse(1)
                    - 2;
        }
        return MySqlSizes.of(call).text(length, false);
    }

    /** A date, a time or both, as the pattern has their fields. A day alone counts towards a time's hours. */
    private static Type parsedTime(Call call) {
        String pattern = call.operand(1).text();
        if (pattern == null) {
            return MySqlSizes.of(call).time("datetime", MySqlSizes.MOST_FRACTION);
        }
        String letters = SPECIFIER
                .matcher(pattern)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining());
        if (!letters.matches(".*[HISThiklrsf].*")) {
            return call.types().get("date");
        }
        String name = letters.matches(".*[MVUXYWabcjmvuxyw].*") ? "datetime" : "time";
        return MySqlSizes.of(call).time(name, letters.contains("f") ? MySqlSizes.MOST_FRACTION : 0);
    }
}
