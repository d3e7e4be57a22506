package io.github.sqlsense.ast.internal;

import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The comments of a text, scanned when they are first asked for. */
public final class Comments {
    private final String text;
    private final Supplier<List<Token>> tokens;
    /** Two threads may both work it out. */
    private volatile @Nullable List<Token> all;

    Comments(String text, Supplier<List<Token>> tokens) {
        this.text = text;
        this.tokens = tokens;
    }

    public List<Token> all() {
        List<Token> known = all;
        if (known == null) {
            known = tokens.get().stream()
                    .filter(token -> token.kind() == TokenKind.COMMENT)
                    .toList();
            all = known;
        }
        return known;
    }

    /** The comments that lead up to a range, and those that end its last line. */
    public List<Token> about(int start, int end) {
        List<Token> comments = all();
        int after = firstFrom(start);
        int first = after;
        int reach = start;
        while (first > 0 && holdsOnly(end(comments.get(first - 1)), reach, " \t\r\n\uFEFF")) {
            reach = start(comments.get(--first));
        }
        // A comment that ends the line of earlier text is about that text.
        while (first < after && !startsLine(reach) && hasLineEnd(start(comments.get(first)), start)) {
            first++;
            if (first < after && hasLineEnd(reach, start(comments.get(first)))) {
                break;
            }
        }
        List<Token> found = new ArrayList<>(comments.subList(first, after));
        reach = end;
        for (int next = firstFrom(end);
                next < comments.size() && holdsOnly(reach, start(comments.get(next)), " \t,;");
                next++) {
            found.add(comments.get(next));
            reach = end(comments.get(next));
        }
        return List.copyOf(found);
    }

    /** The index of the first comment that starts at or after a character. */
    private int firstFrom(int index) {
        List<Token> comments = all();
        int low = 0;
        int high = comments.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start(comments.get(middle)) < index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean holdsOnly(int from, int to, String characters) {
        return IntStream.range(from, to).allMatch(at -> characters.indexOf(text.charAt(at)) >= 0);
    }

    private boolean hasLineEnd(int from, int to) {
        return IntStream.range(from, to).anyMatch(this::isLineEnd);
    }

    private boolean startsLine(int index) {
        int at = index - 1;
        while (at >= 0 && holdsOnly(at, at + 1, " \t\uFEFF")) {
            at--;
        }
        return at < 0 || isLineEnd(at);
    }

    private boolean isLineEnd(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private static int start(Token token) {
        return token.position().startIndex();
    }

    private static int end(Token token) {
        return start(token) + token.text().length();
    }
}
