package io.github.sqlsense.core.internal.scan;

/**
 * Finds the keyword that a word spells, in an open hash table. A word's last nine letters fit one number, its key, so
 * most words are told by one comparison.
 */
final class Keywords {
    private static final int BITS = 7;
    private static final int LETTERS_IN_KEY = 9;
    private static final int CASE_BIT = 0x20;

    private final String[] names;
    private final long[] keys;
    private final short[] types;
    private final int shift;

    /** {@code names} are those of all token types. */
    Keywords(String[] names) {
        this.names = names;
        int size = Integer.highestOneBit(names.length) * 4;
        keys = new long[size];
        types = new short[size];
        shift = Long.numberOfLeadingZeros(size - 1L);
    }

    /** The key of a word that has one more character, which is ASCII. */
    static long key(long soFar, char next) {
        return soFar << BITS | next | CASE_BIT;
    }

    void add(int type) {
        long key = 0;
        for (int at = 0; at < names[type].length(); at++) {
            key = key(key, names[type].charAt(at));
        }
        int slot = slot(key);
        while (keys[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        keys[slot] = key;
        types[slot] = (short) type;
    }

    /** The keyword that a stretch of text spells, or {@link TokenTypes#WORD}. */
    int find(String text, int start, int end) {
        long key = 0;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            // Only ASCII letters have a case here: no engine reads a dotless i as the I of a keyword.
            if (c >= TokenTypes.ASCII || c < ' ') {
                return TokenTypes.WORD;
            }
            key = key(key, c);
        }
        return find(key, text, start, end);
    }

    int find(long key, String text, int start, int end) {
        for (int slot = slot(key); keys[slot] != 0; slot = (slot + 1) & (keys.length - 1)) {
            if (keys[slot] == key && (end - start < LETTERS_IN_KEY || spells(text, start, end, names[types[slot]]))) {
                return types[slot];
            }
        }
        return TokenTypes.WORD;
    }

    private static boolean spells(String text, int start, int end, String name) {
        return name.length() == end - start && TokenTypes.spells(text, start, name);
    }

    private int slot(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    }
}
