package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A document with a new name in the place of some words, and the way from each of its positions to the old text. */
final class RenamedText {
    final Document document;

    /** From each index of the new text at which a replaced word starts or ends, to that of the old. */
    private final NavigableMap<Integer, Integer> back = new TreeMap<>(Map.of(0, 0));

    private final List<Integer> starts = new ArrayList<>();

    /** @param words in source order */
    RenamedText(Document old, List<Position> words, String name) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Position word : words) {
            text.append(old.text(), copied, word.startIndex());
            starts.add(text.length());
            back.put(text.length(), word.startIndex());
            copied = word.endIndex() + 1;
            back.put(text.append(name).length(), copied);
        }
        document = new Document(
                old.uri(),
                old.version(),
                text.append(old.text(), copied, old.text().length()).toString());
    }

    /** Where the new name stands. */
    List<Integer> starts() {
        return starts;
    }

    /** The old text's index for one that is not inside a new name. */
    int oldIndex(int index) {
        Map.Entry<Integer, Integer> before = Objects.requireNonNull(back.floorEntry(index));
        return before.getValue() + index - before.getKey();
    }
}
