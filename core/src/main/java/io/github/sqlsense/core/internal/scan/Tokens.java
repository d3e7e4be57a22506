package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tokens that the parser sees of one statement, in arrays that are used again for the next. */
public final class Tokens {
    private static final TokenKind[] KINDS = TokenKind.values();

    private final int limit;
    private int[] types;
    private int[] starts;
    private int[] ends;
    private byte[] kinds;
    private int count;
    private boolean overflowed;
    private @Nullable Language language;

    /**
     * Makes room for some tokens.
     *
     * @param limit the most tokens to keep; past it each new token replaces the last
     */
    public Tokens(int room, int limit) {
        this.limit = limit;
        types = new int[room + 1];
        starts = new int[room];
        ends = new int[room];
        kinds = new byte[room];
    }

    public int count() {
        return count;
    }

    /** The language whose types these are; null if it is that of whoever holds them. */
    public @Nullable Language language() {
        return language;
    }

    public void language(Language scannedIn) {
        language = scannedIn;
    }

    boolean isFull() {
        return count == limit;
    }

    /** Whether tokens past the limit were dropped. */
    public boolean overflowed() {
        return overflowed;
    }

    /** The type at an index; {@link TokenTypes#END} outside the statement. */
    public int type(int index) {
        return index >= 0 && index < count ? types[index] : TokenTypes.END;
    }

    public int start(int index) {
        return starts[index];
    }

    public int end(int index) {
        return ends[index];
    }

    public TokenKind kind(int index) {
        return KINDS[kinds[index]];
    }

    /** The types, followed by {@link TokenTypes#END}. The array is this object's own. */
    public int[] types() {
        types[count] = TokenTypes.END;
        return types;
    }

    public void clear() {
        count = 0;
        overflowed = false;
    }

    /** Keeps only the first tokens. */
    public void truncate(int kept) {
        count = kept;
    }

    public void add(int type, TokenKind kind, int start, int end) {
        if (count == limit) {
            overflowed = true;
            count--;
        } else if (count == starts.length) {
            grow();
        }
        types[count] = type;
        starts[count] = start;
        ends[count] = end;
        kinds[count++] = (byte) kind.ordinal();
    }

    /** Adds a token of another statement. */
    public void add(Tokens from, int index) {
        language = from.language;
        add(from.types[index], from.kind(index), from.starts[index], from.ends[index]);
    }

    private void grow() {
        int room = (int) Math.min(limit, 2L * count + 16);
        types = Arrays.copyOf(types, room + 1);
        starts = Arrays.copyOf(starts, room);
        ends = Arrays.copyOf(ends, room);
        kinds = Arrays.copyOf(kinds, room);
    }
}
