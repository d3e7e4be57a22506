package io.github.sqlsense.core.internal.scan;

/**
 * Finds the keyword that a word spells, in an open hash table. A word's last nine letters fit one number, its key, so
 * most words are told by one comparison.
 */
final class Keywords {
    private static final int BITS = 7;
    private static final int LETTERS_IN_KEY = 9;
    private static final int CROWDED = Short.MIN_VALUE;
    private static final int CASE_BIT = 0x20;

    private final String[] names;
    /** By type. */
    private final long[] keys;
    /** By slot: a type, with {@link #CROWDED} set if a keyword that belongs here stands further on. */
    private final short[] types;

    private final int shift;

    /** {@code names} are those of all token types. */
    Keywords(String[] names) {
        this.names = names;
        int size = Integer.highestOneBit(names.length) * 16;
        keys = new long[names.length];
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
        while (types[slot] != 0) {
            types[slot] = (short) (types[slot] | CROWDED);
            slot = (slot + 1) & (types.length - 1);
        }
        keys[type] = key;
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
        return end <= start ? TokenTypes.WORD : find(key, text, start, end);
    }

    int find(long key, String text, int start, int end) {
        int type = types[slot(key)];
        if (type < 0 || end - start >= LETTERS_IN_KEY) {
            return search(key, text, start, end);
        }
        // Half of all words are keywords, so a branch would be foreseen wrongly half of the time.
        long difference = keys[type] ^ key;
        int differs = (int) ((difference | -difference) >> (Long.SIZE - 1));
        return (type & ~differs) | (TokenTypes.WORD & differs);
    }

    private int search(long key, String text, int start, int end) {
        for (int slot = slot(key); ; slot = (slot + 1) & (types.length - 1)) {
            int type = types[slot] & ~CROWDED;
            if (type != 0
                    && keys[type] == key
                    && (end - start < LETTERS_IN_KEY || spells(text, start, end, names[type]))) {
                return type;
            } else if (types[slot] >= 0) {
                return TokenTypes.WORD;
            }
        }
    }

    private static boolean spells(String text, int start, int end, String name) {
        return name.length() == end - start && TokenTypes.spells(text, start, name);
    }

    private int slot(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    }
}
