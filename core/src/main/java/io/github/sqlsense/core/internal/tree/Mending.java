package io.github.sqlsense.core.internal.tree;

import io.github.sqlsense.core.internal.scan.TokenTypes;
import java.util.Arrays;

/** A valid run of token types that stands in for a broken statement's, and where each of them came from. */
public final class Mending {
    /** The origin of a token that was made up. */
    public static final int MADE_UP = -1;

    private int[] types = new int[32];
    private int[] origins = new int[32];
    private int count;

    public int count() {
        return count;
    }

    public int type(int index) {
        return types[index];
    }

    /** The index of the statement's token that this one is or replaces, or {@link #MADE_UP}. */
    public int origin(int index) {
        return origins[index];
    }

    /** The types, followed by {@link TokenTypes#END}. */
    public int[] types() {
        types[count] = TokenTypes.END;
        return types;
    }

    void add(int type, int origin) {
        if (count + 1 == types.length) {
            types = Arrays.copyOf(types, 2 * types.length);
            origins = Arrays.copyOf(origins, types.length);
        }
        types[count] = type;
        origins[count++] = origin;
    }

    void truncate(int kept) {
        count = kept;
    }

    void removeLast() {
        count--;
    }
}
