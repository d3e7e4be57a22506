package io.github.sqlsense.core.internal.scan;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** All tokens of a stretch of text, at five bytes each. A {@link Token} is made when it is asked for. */
public final class TokenList extends AbstractList<Token> implements RandomAccess {
    private static final TokenKind[] KINDS = TokenKind.values();

    private final Source source;
    /** Where each token starts, and then where the last one ends. */
    private int[] bounds = new int[65];

    private byte[] kinds = new byte[64];
    private int size;
    private int scanned;

    private TokenList(Source source) {
        this.source = source;
    }

    /**
     * The whole tokens that have a character from {@code from} up to {@code to}. The reader gives a step that feeds a
     * sink, and tells whether there is more.
     */
    public static List<Token> scan(Source source, int from, int to, Function<Scanner.Sink, BooleanSupplier> reader) {
        TokenList list = new TokenList(source);
        BooleanSupplier readOn = reader.apply((type, kind, start, end) -> {
            list.scanned = end;
            if (end > from && start < to) {
                list.append(kind, start, end);
            }
        });
        boolean more = true;
        while (more && list.scanned < to) {
            more = readOn.getAsBoolean();
        }
        return list;
    }

    private void append(TokenKind kind, int start, int end) {
        if (size == kinds.length) {
            kinds = Arrays.copyOf(kinds, size + size / 2);
            bounds = Arrays.copyOf(bounds, kinds.length + 1);
        }
        kinds[size] = (byte) kind.ordinal();
        bounds[size++] = start;
        bounds[size] = end;
    }

    @Override
    public Token get(int index) {
        int start = bounds[Objects.checkIndex(index, size)];
        int end = bounds[index + 1];
        return new Token(KINDS[kinds[index]], source.text().substring(start, end), source.position(start, end));
    }

    @Override
    public int size() {
        return size;
    }
}
