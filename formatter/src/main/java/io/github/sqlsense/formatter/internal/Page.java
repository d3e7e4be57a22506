package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.DisplayWidth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as it is written, which knows the column of its end. */
final class Page {
    private static final Pattern TAG = Pattern.compile("\\{%[-+]?\\s*(?:(if|for)\\b|(end)(?=if|for)|el)");

    /** The indent of each open Jinja tag, under which its other branches and its end stand. */
    private final Deque<Integer> openTags = new ArrayDeque<>();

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
            Matcher tag = TAG.matcher(remark.text());
            boolean closes = tag.lookingAt() && tag.group(1) == null && !openTags.isEmpty();
            separate(remark.before(), closes ? openTags.element() : remarkIndent);
            // One remark may hold whole branches, with their tags.
            for (tag.reset(); tag.find(); ) {
                if (tag.group(1) != null) {
                    openTags.push(indent);
                } else if (tag.group(2) != null) {
                    openTags.poll();
                }
            }
            write(remark.text());
        }
        separate(gap.last(), nextIndent);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
