package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.Language;
import io.github.sqlsense.syntax.TokenKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tokens that the parser sees of one statement, in arrays that are used again for the next. */
public final class Tokens {
    private static final TokenKind[] KINDS = TokenKind.values();

    private static final int DETAILS = 3;

    private final int limit;
    private int[] types;
    /** For each token its start, its end and the ordinal of its kind. */
    private int[] details;

    private int count;
    private boolean overflowed;
    private boolean skimmed;
    private @Nullable Language language;

    /**
     * Makes room for some tokens.
     *
     * @param limit the most tokens to keep; past it each new token replaces the last
     */
    public Tokens(int room, int limit) {
        this.limit = limit;
        types = new int[Math.min(room, limit) + 1];
        details = new int[DETAILS * Math.min(room, limit)];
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

    /** Whether tokens past the limit were dropped. */
    public boolean overflowed() {
        return overflowed;
    }

    /** Whether {@link Scanner#skimUpTo} has left out tokens before the last one. */
    public boolean isSkimmed() {
        return skimmed;
    }

    void markSkimmed() {
        skimmed = true;
    }

    /** The type at an index; {@link TokenTypes#END} outside the statement. */
    public int type(int index) {
        return index >= 0 && index < count ? types[index] : TokenTypes.END;
    }

    public int start(int index) {
        return details[DETAILS * index];
    }

    public int end(int index) {
        return details[DETAILS * index + 1];
    }

    public TokenKind kind(int index) {
        return KINDS[details[DETAILS * index + 2]];
    }

    /** The types, followed by {@link TokenTypes#END}. The array is this object's own. */
    public int[] types() {
        types[count] = TokenTypes.END;
        return types;
    }

    public void clear() {
        count = 0;
        overflowed = false;
        skimmed = false;
    }

    /** Keeps only the first tokens. */
    public void truncate(int kept) {
        count = kept;
    }

    public void add(int type, TokenKind kind, int start, int end) {
        if (count == limit) {
            overflowed = true;
            count--;
        } else if (count == types.length - 1) {
            grow();
        }
        offer(type, kind.ordinal(), start, end);
    }

    /** Adds a token if there is room for it as things are. */
    boolean offer(int type, int kind, int start, int end) {
        int index = count;
        if (index == types.length - 1) {
            return false;
        }
        types[index] = type;
        details[DETAILS * index] = start;
        details[DETAILS * index + 1] = end;
        details[DETAILS * index + 2] = kind;
        count = index + 1;
        return true;
    }

    /** Adds a token of another statement. */
    public void add(Tokens from, int index) {
        language = from.language;
        add(from.types[index], from.kind(index), from.start(index), from.end(index));
    }

    /** The tokens from one index up to another. */
    public Tokens copy(int from, int to) {
        Tokens copy = new Tokens(to - from, Integer.MAX_VALUE);
        System.arraycopy(types, from, copy.types, 0, to - from);
        System.arraycopy(details, DETAILS * from, copy.details, 0, DETAILS * (to - from));
        copy.count = to - from;
        copy.language = language;
        copy.skimmed = skimmed;
        return copy;
    }

    private void grow() {
        int room = (int) Math.min(limit, 2L * count + 16);
        types = Arrays.copyOf(types, room + 1);
        details = Arrays.copyOf(details, DETAILS * room);
    }
}
