package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.splitter.Statement;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** The formatter's result as edits. The layout is the project's, so that the editor and CI agree. */
final class Formatting {
    private Formatting() {}

    static List<TextEdit> whole(Snapshot at) {
        String text = at.document.text();
        return edit(at.document, 0, text, at.sql().format(text)).toList();
    }

    /**
     * The statements that a range touches. The whole text is laid out, since what stands before can change its syntax.
     */
    static List<TextEdit> within(Snapshot at, Range range) {
        int start = at.document.index(range.getStart());
        int end = Math.max(start + 1, at.document.index(range.getEnd()));
        List<Statement> before = at.sql().split(at.document.text());
        List<Statement> after = at.sql().split(at.sql().format(at.document.text()));
        return IntStream.range(0, before.size() == after.size() ? before.size() : 0)
                .filter(index -> before.get(index).position().startIndex() < end
                        && start <= before.get(index).position().endIndex())
                .boxed()
                .flatMap(index -> edit(
                        at.document,
                        before.get(index).position().startIndex(),
                        before.get(index).text(),
                        after.get(index).text()))
                .toList();
    }

    /** Replaces only from the first difference to the last, so that the editor's marks outside stay. */
    private static Stream<TextEdit> edit(Document document, int offset, String old, String changed) {
        if (old.equals(changed)) {
            return Stream.empty();
        }
        int shorter = Math.min(old.length(), changed.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == changed.charAt(head)) {
            head++;
        }
        head -= splits(old, head) ? 1 : 0;
        int tail = 0;
        while (tail < shorter - head
                && old.charAt(old.length() - 1 - tail) == changed.charAt(changed.length() - 1 - tail)) {
            tail++;
        }
        tail -= splits(old, old.length() - tail) ? 1 : 0;
        return Stream.of(new TextEdit(
                new Range(document.position(offset + head), document.position(offset + old.length() - tail)),
                changed.substring(head, changed.length() - tail)));
    }

    /** The protocol has no position inside a character or a line end. */
    private static boolean splits(String text, int index) {
        return index > 0
                && index < text.length()
                && (Character.isLowSurrogate(text.charAt(index)) || text.startsWith("\r\n", index - 1));
    }
}
