package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.core.internal.scan.Alphabet;
import io.github.sqlsense.core.internal.scan.Scanner;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import io.github.sqlsense.formatter.internal.Gap.Remark;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Notes the comments and tags that the scanner passes, and reads the gaps of one text from its start to its end. */
final class GapReader implements Scanner.Sink {
    private record Hidden(int start, int end, boolean pinned) {}

    private final String text;
    private final Alphabet alphabet;
    private final Deque<Hidden> ahead = new ArrayDeque<>();
    /** The end of the last line on which the scanner passed over raw text, and went on. */
    private int prefixedLineEnd = -1;

    GapReader(String text, Alphabet alphabet) {
        this.text = text;
        this.alphabet = alphabet;
    }

    @Override
    public void token(int type, TokenKind kind, int start, int end) {
        if (type == TokenTypes.END && kind != TokenKind.WHITESPACE) {
            boolean versioned = text.startsWith("/*!", start) || text.startsWith("*/", start);
            ahead.add(new Hidden(start, end, kind != TokenKind.COMMENT || versioned));
        }
        if (type == TokenTypes.END
                && kind == TokenKind.RAW
                && end > prefixedLineEnd
                && Source.lineEnd(text, end) > end) {
            prefixedLineEnd = Source.lineEnd(text, end);
        }
    }

    /**
     * Whether the statement just scanned has a line that starts with raw text, as those of a notebook's magic cell do.
     * A new line would lack it.
     */
    boolean hasPrefixedLine(int statementStart) {
        return prefixedLineEnd > statementStart;
    }

    /** The gap as it is written. It must not start before one that was read earlier. */
    Gap read(int from, int to) {
        List<Remark> remarks = new ArrayList<>(0);
        boolean pinned = false;
        int at = from;
        while (true) {
            while (!ahead.isEmpty() && ahead.element().start() < at) {
                ahead.remove();
            }
            int limit = ahead.isEmpty() ? to : Math.min(to, ahead.element().start());
            int start = at;
            while (start < limit && alphabet.isWhitespace(text.charAt(start))) {
                start++;
            }
            Separator before = separator(at, start);
            if (start >= to) {
                return remarks.isEmpty() ? Gap.of(before) : new Gap(remarks, before, pinned);
            }
            // What the parser never saw, such as an empty statement or a byte-order mark, stays as it is.
            Hidden hidden = start < limit ? new Hidden(start, start + 1, true) : ahead.remove();
            pinned |= hidden.pinned();
            at = hidden.end();
            remarks.add(new Remark(before, text.substring(start, at)));
        }
    }

    private Separator separator(int from, int to) {
        int lineEnds = 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            lineEnds += c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
        }
        if (lineEnds > 0) {
            return lineEnds == 1 ? Separator.LINE : Separator.BLANK_LINE;
        }
        return from == to ? Separator.GLUE : Separator.SPACE;
    }
}
