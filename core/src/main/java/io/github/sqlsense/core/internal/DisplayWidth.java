package io.github.sqlsense.core.internal;

/** The columns that a terminal or an editor gives a text: two for Chinese and the like, none for combining marks. */
public final class DisplayWidth {
    private static final int FIRST_COMBINING_MARK = 0x300;

    private DisplayWidth() {}

    public static int of(String text) {
        int columns = 0;
        int at = 0;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            columns += c < FIRST_COMBINING_MARK ? 1 : of(c);
            at += Character.charCount(c);
        }
        return columns;
    }

    private static int of(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFE30 && c <= 0xFE6F)
                || (c >= 0xFF00 && c <= 0xFF60)
                || c >= 0x1F300;
        return wide ? 2 : 1;
    }
}
