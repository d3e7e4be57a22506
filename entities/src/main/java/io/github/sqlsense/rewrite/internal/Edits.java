package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes to one text. Insertions at one index keep their order, and a change that is made twice counts once. */
final class Edits {
    private record Edit(int start, int end, String text) {}

    private final String text;
    private final Map<Edit, AstNode> edits = new LinkedHashMap<>();

    Edits(String text) {
        this.text = text;
    }

    String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    void insert(AstNode cause, int index, String added) {
        replace(cause, new Span(index, index), added);
    }

    /** {@code cause} is the node that the change is about. */
    void replace(AstNode cause, Span span, String replacement) {
        if (!Landmarks.isAsWritten(cause)) {
            throw new Refused("not-as-written", cause, cause.text());
        }
        edits.putIfAbsent(new Edit(span.start(), span.end(), replacement), cause);
    }

    void replace(AstNode node, String replacement) {
        replace(node, new Span(node.start(), node.end()), replacement);
    }

    /** The first node that a change is about, or null. */
    @Nullable
    AstNode firstCause() {
        return edits.isEmpty() ? null : edits.values().iterator().next();
    }

    String apply() {
        List<Map.Entry<Edit, AstNode>> sorted = new ArrayList<>(edits.entrySet());
        sorted.sort(
                Map.Entry.comparingByKey(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end)));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Edit, AstNode> entry : sorted) {
            Edit edit = entry.getKey();
            if (edit.start() < copied) {
                throw new Refused("two-ways", entry.getValue(), entry.getValue().text());
            }
            append(result, text.substring(copied, edit.start()));
            append(result, edit.text());
            copied = edit.end();
        }
        append(result, text.substring(copied));
        return result.toString();
    }

    /** Keeps two words apart, as where a name takes the place of a quoted one in {@code FROM"t"x}. */
    private static void append(StringBuilder result, String piece) {
        if (!result.isEmpty()
                && !piece.isEmpty()
                && isWordPart(result.charAt(result.length() - 1))
                && isWordPart(piece.charAt(0))) {
            result.append(' ');
        }
        result.append(piece);
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || "_$`\"'".indexOf(c) >= 0;
    }
}
