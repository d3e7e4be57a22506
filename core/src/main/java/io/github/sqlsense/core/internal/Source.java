package io.github.sqlsense.core.internal;

import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Position;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A text, and the conversions between its indexes and its lines. Lines are counted on first need. A text that a
 * {@link SourceMap} derived from another gives its positions in the user's text.
 */
public final class Source {
    private static final int[] NOT_COUNTED = {};
    private static final int[] ONE_LINE = {0};

    private final String text;
    private final @Nullable Source origin;
    /** Null in a {@link #respelled} text. */
    private final @Nullable SourceMap map;

    private int caret = -1;
    private volatile int[] lineStarts = NOT_COUNTED;

    public Source(String text) {
        this(text, null, null);
    }

    Source(String text, @Nullable Source origin, @Nullable SourceMap map) {
        this.text = text;
        this.origin = origin;
        this.map = map;
    }

    /** A text in which the user is typing at a caret. */
    public static Source typedAt(String text, Caret caret) {
        Source source = new Source(text);
        source.caret = source.index(caret);
        return source;
    }

    /** The index in the user's text at which they are typing, or -1. */
    public int caret() {
        return root().caret;
    }

    /** The user's text, from which this one was derived in any number of steps. */
    public Source root() {
        return origin == null ? this : origin.root();
    }

    /** Where the character at an index starts in the user's text. */
    public int rootStart(int index) {
        return origin == null ? index : origin.rootStart(map == null ? index : map.start(index));
    }

    /** Where a stretch ends in the user's text. */
    public int rootEnd(int start, int end) {
        if (origin == null) {
            return end;
        }
        return map == null ? origin.rootEnd(start, end) : origin.rootEnd(map.start(start), map.end(start, end));
    }

    /** The index that a place in the user's text has here, or -1 if the text around it was not copied. */
    public int indexOfRoot(int rootIndex) {
        int found = origin == null ? rootIndex : origin.indexOfRoot(rootIndex);
        return map == null || found < 0 ? found : map.find(found, text.length());
    }

    /** The source of one token that stands in this text, but that the engine reads in another spelling. */
    public Source respelled(String spelling) {
        return new Source(spelling, this, null);
    }

    /** What a node from {@code start} up to {@code end} says. */
    public String spelling(int start, int end) {
        return origin != null && map == null ? text : text.substring(start, end);
    }

    public String text() {
        return text;
    }

    /** The position of the text from {@code start} up to, but without, {@code end}. */
    public Position position(int start, int end) {
        if (origin != null) {
            return root().position(rootStart(start), rootEnd(start, end));
        }
        int[] starts = lineStarts();
        if (starts.length == 1) {
            return new Position(start, end - 1, 1, 1, start + 1, end + 1);
        }
        int first = lineOf(starts, start);
        // A stretch that ends with a line end stays on that line.
        int last = first + 1 < starts.length && end > starts[first + 1] ? lineOf(starts, end - 1) : first;
        return new Position(start, end - 1, first + 1, last + 1, start - starts[first] + 1, end - starts[last] + 1);
    }

    /** The index of the character after the caret. */
    public int index(Caret caret) {
        int start = lineStart(caret.line());
        int end = lineEnd(text, start);
        return start + Math.min(caret.column() - 1, end - start);
    }

    /** The index at which a line starts, counting lines from 1; the text's length past the last line. */
    public int lineStart(int line) {
        int[] starts = lineStarts();
        return line > starts.length ? text.length() : starts[line - 1];
    }

    /** The index of the next line end, or the text's length. */
    public static int lineEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private static int lineOf(int[] starts, int index) {
        // Written so that it compiles to no branch on the data, unlike Arrays.binarySearch.
        int line = 0;
        for (int left = starts.length; left > 1; left -= left / 2) {
            line += (left / 2) & ~((index - starts[line + left / 2]) >> 31);
        }
        return line;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts.length == 0) {
            starts = countLines();
            lineStarts = starts;
        }
        return starts;
    }

    /** It searches with {@code indexOf}, which is many times faster than a loop over the characters. */
    private int[] countLines() {
        int feed = text.indexOf('\n');
        int carriage = text.indexOf('\r');
        if (feed < 0 && carriage < 0) {
            return ONE_LINE;
        }
        int[] starts = new int[16];
        int count = 1;
        while (feed >= 0 || carriage >= 0) {
            boolean loneCarriage = carriage >= 0 && (feed < 0 || carriage + 1 < feed);
            int next = (loneCarriage ? carriage : feed) + 1;
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
            }
            starts[count++] = next;
            feed = feed >= 0 && feed < next ? text.indexOf('\n', next) : feed;
            carriage = carriage >= 0 && carriage < next ? text.indexOf('\r', next) : carriage;
        }
        return Arrays.copyOf(starts, count);
    }
}
