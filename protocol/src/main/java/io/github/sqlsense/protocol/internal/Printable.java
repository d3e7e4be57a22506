package io.github.sqlsense.protocol.internal;

import java.util.regex.Pattern;

/** Makes users' text safe to show. */
public final class Printable {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private Printable() {}

    /** The text without the control characters that a terminal would obey. It keeps its length. */
    public static String of(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }
}
