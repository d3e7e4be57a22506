package io.github.sqlsense.core.internal;

import java.util.Arrays;

/**
 * Where each piece of a derived text comes from in the text that it was made of. A piece is a copy, which maps
 * character by character, or was put in place of a stretch, to all of which each of its characters maps.
 */
public final class SourceMap {
    private static final int COPY = -1;

    private final Source origin;
    private final StringBuilder text = new StringBuilder();
    private int[] starts = new int[8];
    private int[] originStarts = new int[8];
    /** Where a replaced stretch ends; {@link #COPY} for a copy. */
    private int[] originEnds = new int[8];

    private int count;

    /** Starts an empty text. */
    public SourceMap(Source origin) {
        this.origin = origin;
    }

    /** Appends a stretch of the origin. */
    public SourceMap copy(int from, int to) {
        boolean goesOn = count > 0
                && originEnds[count - 1] == COPY
                && originStarts[count - 1] + text.length() - starts[count - 1] == from;
        if (to > from) {
            if (!goesOn) {
                startPiece(from, COPY);
            }
            text.append(origin.text(), from, to);
        }
        return this;
    }

    /** Appends a text that stands for a stretch of the origin. For an empty stretch, its tokens count as missing. */
    public SourceMap put(String replacement, int from, int to) {
        if (!replacement.isEmpty()) {
            startPiece(from, to);
            text.append(replacement);
        }
        return this;
    }

    /** The last character so far, or a space. */
    public char last() {
        return text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    }

    public int length() {
        return text.length();
    }

    /** The finished text. Nothing may be appended afterwards. */
    public Source source() {
        Source derived = new Source(text.toString(), origin, this);
        text.setLength(0);
        text.trimToSize();
        return derived;
    }

    /** Where the character at an index starts in the origin. */
    int start(int index) {
        if (count == 0) {
            return 0;
        }
        int piece = pieceAt(index);
        return originStarts[piece] + (originEnds[piece] == COPY ? index - starts[piece] : 0);
    }

    /** Where a stretch ends in the origin. One that runs into a loop's next turn is cut to its first character. */
    int end(int start, int end) {
        if (end <= start || count == 0) {
            return start(start);
        }
        int last = endOf(end - 1);
        return last > start(start) ? last : endOf(start);
    }

    /** The index of a place of the origin that lies in or at the end of a copy, or -1. */
    int find(int originIndex, int length) {
        for (int piece = 0; piece < count; piece++) {
            int offset = originIndex - originStarts[piece];
            int size = (piece + 1 < count ? starts[piece + 1] : length) - starts[piece];
            if (originEnds[piece] == COPY && offset >= 0 && offset <= size) {
                return starts[piece] + offset;
            }
        }
        return -1;
    }

    private int endOf(int index) {
        int piece = pieceAt(index);
        return originEnds[piece] == COPY ? start(index) + 1 : originEnds[piece];
    }

    private int pieceAt(int index) {
        if (index >= starts[count - 1]) {
            return count - 1;
        }
        int found = Arrays.binarySearch(starts, 0, count, index);
        return found >= 0 ? found : -found - 2;
    }

    private void startPiece(int originStart, int originEnd) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            originStarts = Arrays.copyOf(originStarts, 2 * count);
            originEnds = Arrays.copyOf(originEnds, 2 * count);
        }
        starts[count] = text.length();
        originStarts[count] = originStart;
        originEnds[count++] = originEnd;
    }
}
