package io.github.sqlsense.internal.spark;

import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An interval's type in Spark reaches from its largest unit to its smallest, within months or within days. */
final class SparkIntervals {
    private static final List<String> UNITS = List.of("year", "month", "day", "hour", "minute", "second");
    private static final int DAY = 2;
    private static final Pattern UNIT = Pattern.compile("year|month|week|day|hour|minute|second");

    private SparkIntervals() {}

    /** The type that spans the units named in a text; null if it names none, or both months and days. */
    static @Nullable Type spanning(String text, TypeTable types) {
        int first = UNITS.size();
        int last = -1;
        for (Matcher found = UNIT.matcher(text.toLowerCase(Locale.ROOT)); found.find(); ) {
            int unit = found.group().equals("week") ? DAY : UNITS.indexOf(found.group());
            first = Math.min(first, unit);
            last = Math.max(last, unit);
        }
        if (last < 0 || (first < DAY && last >= DAY)) {
            return null;
        }
        return types.get("interval " + UNITS.get(first) + (first == last ? "" : " to " + UNITS.get(last)));
    }

    static Type widest(Type interval, TypeTable types) {
        boolean months = interval.name().contains("year") || interval.name().contains("month");
        return types.get(months ? "interval year to month" : "interval day to second");
    }
}
