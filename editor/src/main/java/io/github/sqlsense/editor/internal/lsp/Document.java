package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.syntax.Caret;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** One version of a text, and the protocol's positions in it: lines and UTF-16 units, both from 0. */
public final class Document {
    /** The version of a text that the editor does not have open. */
    public static final int NOT_OPEN = Integer.MIN_VALUE;

    private final String uri;
    private final int version;
    private final String text;
    private final int[] lineStarts;

    public Document(String uri, int version, String text) {
        this.uri = uri;
        this.version = version;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(index -> startsLine(text, index))
                .toArray();
    }

    private static boolean startsLine(String text, int index) {
        char before = index == 0 ? '\n' : text.charAt(index - 1);
        return before == '\n' || (before == '\r' && !text.startsWith("\n", index));
    }

    String uri() {
        return uri;
    }

    /** The file that it is, if it is one. */
    Optional<Path> path() {
        return pathOf(uri);
    }

    static Optional<Path> pathOf(String uri) {
        try {
            // Some editors leave spaces and other scripts' letters as they are, which Java does not take.
            return uri.startsWith("file:")
                    ? Optional.of(Path.of(URI.create(URI.create(uri.replace(" ", "%20")
                                            .replace("[", "%5B")
                                            .replace("]", "%5D"))
                                    .toASCIIString()))
                            .normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }

    /** Editors differ in which characters of a file's URI they escape. */
    String identity() {
        return path().map(Path::toString).orElse(uri);
    }

    /** False only if the text cannot have a name in any letter case, however it is quoted. */
    boolean mayHold(String name) {
        String plain = name.split("[`\"'\\\\]", 2)[0];
        return text.toLowerCase(Locale.ROOT).contains(plain.toLowerCase(Locale.ROOT));
    }

    int version() {
        return version;
    }

    String text() {
        return text;
    }

    Document changed(int newVersion, TextDocumentContentChangeEvent change) {
        Range range = change.getRange();
        if (range == null) {
            return new Document(uri, newVersion, change.getText());
        }
        int start = index(range.getStart());
        int end = Math.max(start, index(range.getEnd()));
        return new Document(uri, newVersion, text.substring(0, start) + change.getText() + text.substring(end));
    }

    /** A position past the end of its line, or of the text, stands at that end. */
    int index(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= lineStarts.length) {
            return text.length();
        }
        return lineStarts[line] + Math.max(0, Math.min(position.getCharacter(), lineEnd(line) - lineStarts[line]));
    }

    Caret caret(Position position) {
        Position inside = position(index(position));
        return new Caret(inside.getLine() + 1, inside.getCharacter() + 1);
    }

    Position position(int index) {
        int found = Arrays.binarySearch(lineStarts, index);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, index - lineStarts[line]);
    }

    Range range(io.github.sqlsense.syntax.Position stretch) {
        return new Range(position(stretch.startIndex()), position(stretch.endIndex() + 1));
    }

    String text(io.github.sqlsense.syntax.Position stretch) {
        return text.substring(stretch.startIndex(), stretch.endIndex() + 1);
    }

    /** The index just past a line's last character, before its line end. */
    int lineEnd(int line) {
        if (line + 1 >= lineStarts.length) {
            return text.length();
        }
        int next = lineStarts[line + 1];
        return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
    }
}
