package io.github.sqlsense.schema.internal.forms;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times as SQL writes them, respelt as RFC 3339 does. Text that names no one moment gives null. */
final class Moments {
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/]?(\\d\\d?)[-/]?(\\d\\d?)(?:[T ] *(.+))?");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(-?)(\\d{1,3}):(\\d\\d?)(?::(\\d\\d?)(\\.\\d+)?)? *(?:(Z|UTC|GMT)|([+-])(\\d\\d?)(?::?(\\d\\d))?)?");
    private static final Pattern OFFSET = Pattern.compile("(?:Z|[+-]\\d\\d:\\d\\d)$");

    private Moments() {}

    static @Nullable String date(String text) {
        Matcher date = DATE.matcher(text.strip());
        try {
            return date.matches()
                    ? LocalDate.of(number(date, 1), number(date, 2), number(date, 3))
                            .toString()
                    : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    static @Nullable String time(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            return null;
        }
        String offset = time.group(6) != null ? "Z" : "";
        if (time.group(7) != null) {
            offset = String.format(Locale.ROOT, "%s%02d:%02d", time.group(7), number(time, 8), number(time, 9));
        }
        return String.format(
                        Locale.ROOT,
                        "%s%02d:%02d:%02d",
                        time.group(1),
                        number(time, 2),
                        number(time, 3),
                        number(time, 4))
                + Objects.toString(time.group(5), "")
                + offset;
    }

    static @Nullable String timestamp(String text) {
        Matcher parts = DATE.matcher(text.strip());
        String date = date(text);
        String time = parts.matches() ? time(Objects.toString(parts.group(4), "0:0")) : null;
        return date != null && time != null && time.matches("(?:[01]\\d|2[0-3]):.*") ? date + "T" + time : null;
    }

    static boolean hasOffset(String text) {
        return OFFSET.matcher(text).find();
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(Objects.toString(matcher.group(group), "0"));
    }
}
