package io.github.sqlsense.protocol.internal;

/** Users' text where only a short line fits. */
public final class Labels {
    private static final int LONGEST = 60;

    private Labels() {}

    public static String brief(String text) {
        String line = text.substring(0, Math.min(text.length(), 20 * LONGEST))
                .replaceAll("\\s+", " ")
                .strip();
        return line.codePointCount(0, line.length()) <= LONGEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…";
    }
}
