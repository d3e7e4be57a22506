package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;

/** Where the thing at a caret is named. */
final class References {
    private References() {}

    static List<Location> everywhere(Usages usages, boolean withDefinitions) {
        List<Location> found = new ArrayList<>();
        usages.words()
                .forEach((file, words) -> words.stream()
                        .filter(word -> withDefinitions || !defines(file, word))
                        .forEach(word -> found.add(new Location(file.document.uri(), file.document.range(word)))));
        return found;
    }

    static List<DocumentHighlight> inDocument(Snapshot at, Caret caret) {
        return at.analysis().occurrences(caret).stream()
                .map(word -> new DocumentHighlight(
                        at.document.range(word),
                        defines(at, word) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    private static boolean defines(Snapshot file, Position word) {
        return file.analysis()
                .resolve(new Caret(word.startLine(), word.startColumn()))
                .map(Reference::definition)
                .filter(definition -> definition.endIndex() == word.endIndex())
                .isPresent();
    }
}
