package io.github.sqlsense.spi;

import java.util.Locale;

/**
 * How a dialect quotes and compares names.
 *
 * @param quote the character on both sides of a quoted name, doubled inside it
 * @param folding how letter case counts
 */
public record Naming(char quote, Folding folding) {
    private static final int MOST_BYTES = 63;

    /** How letter case counts in names. */
    public enum Folding {
        /** It never counts. */
        INSENSITIVE,
        /** An unquoted name stands for its lower case, and a quoted one for itself. */
        LOWER_UNLESS_QUOTED,
        /** It always counts. */
        SENSITIVE,
        /**
         * As in PostgreSQL: an unquoted name stands for itself with A to Z in lower case, and any name for its first 63
         * bytes.
         */
        LOWER_ASCII_UNLESS_QUOTED
    }

    /** Whether the engine keeps a name in the form of its {@link #key}, and not as it is written. */
    public boolean storesKeys() {
        return folding == Folding.LOWER_UNLESS_QUOTED || folding == Folding.LOWER_ASCII_UNLESS_QUOTED;
    }

    /** The name in quotes. */
    public String quoted(String name) {
        String mark = String.valueOf(quote);
        return mark + name.replace(mark, mark + mark) + mark;
    }

    /** The form in which two unquoted texts are equal exactly if they name the same thing. */
    public String key(String name, boolean wasQuoted) {
        if (folding == Folding.SENSITIVE || (name.length() <= MOST_BYTES && isLowerAscii(name))) {
            return name;
        } else if (folding == Folding.LOWER_ASCII_UNLESS_QUOTED) {
            return asciiKey(name, wasQuoted);
        }
        boolean exact = wasQuoted && folding == Folding.LOWER_UNLESS_QUOTED;
        return exact ? name : name.toLowerCase(Locale.ROOT);
    }

    private static String asciiKey(String name, boolean wasQuoted) {
        char[] folded = null;
        int end = 0;
        for (int bytes = 0; end < name.length(); end += Character.charCount(name.codePointAt(end))) {
            int c = name.codePointAt(end);
            bytes += c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
            if (bytes > MOST_BYTES) {
                break;
            }
            if (!wasQuoted && c >= 'A' && c <= 'Z') {
                folded = folded == null ? name.toCharArray() : folded;
                folded[end] = Character.toLowerCase((char) c);
            }
        }
        return folded == null ? name.substring(0, end) : new String(folded, 0, end);
    }

    private static boolean isLowerAscii(String name) {
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            if (c >= 0x80 || (c >= 'A' && c <= 'Z')) {
                return false;
            }
        }
        return true;
    }
}
