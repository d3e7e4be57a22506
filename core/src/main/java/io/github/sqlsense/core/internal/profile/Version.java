package io.github.sqlsense.core.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An engine's version. A short one stands for its whole line: 8.0 is neither before nor after 8.0.31. */
public record Version(List<Integer> numbers) {
    private static final Pattern FORM = Pattern.compile("[vV]?(\\d{1,6}(?:\\.\\d{1,6}){0,2})(?:[-+._ ].*)?");

    /** Reads {@code 3.5} or {@code 8.0.36-log}. What a vendor adds after the numbers is left out. */
    public static Version of(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a version, such as 3.5");
        }
        return new Version(
                Arrays.stream(form.group(1).split("\\.")).map(Integer::valueOf).toList());
    }

    public boolean isBefore(Version other) {
        for (int index = 0; index < Math.min(numbers.size(), other.numbers.size()); index++) {
            int order = numbers.get(index).compareTo(other.numbers.get(index));
            if (order != 0) {
                return order < 0;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining("."));
    }
}
