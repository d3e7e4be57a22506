package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.DisplayWidth;

/** Text as it is written, which knows the column of its end. */
final class Page {
    private final StringBuilder text = new StringBuilder();
    private final String lineEnd;
    private int column;
    private int indent;

    Page(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    int length() {
        return text.length();
    }

    int column() {
        return column;
    }

    /** The indent of the last line that a separator started. */
    int indent() {
        return indent;
    }

    void write(String piece) {
        text.append(piece);
        int lastLine = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r')) + 1;
        column = (lastLine == 0 ? column : 0) + DisplayWidth.of(piece.substring(lastLine));
    }

    void separate(Separator separator, int nextIndent) {
        if (separator.endsLine()) {
            text.append(lineEnd.repeat(separator == Separator.BLANK_LINE ? 2 : 1))
                    .append(" ".repeat(nextIndent));
            column = nextIndent;
            indent = nextIndent;
        } else if (separator == Separator.SPACE) {
            write(" ");
        }
    }

    /** Writes a gap, with one indent for the lines of its remarks and one for the line that follows. */
    void write(Gap gap, int remarkIndent, int nextIndent) {
        for (Gap.Remark remark : gap.remarks()) {
            separate(remark.before(), remarkIndent);
            write(remark.text());
        }
        separate(gap.last(), nextIndent);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
