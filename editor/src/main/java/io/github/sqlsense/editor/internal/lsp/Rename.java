package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Analysis;
import io.github.sqlsense.Sql;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Labels;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.Token;
import io.github.sqlsense.syntax.TokenKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Renames a thing wherever it is named. The changed texts are analysed again, and a rename that would bring a fault, or
 * make a name stand for something else, is refused.
 */
final class Rename {
    private final Usages usages;
    private final String name;
    private final Workspace workspace;

    private Rename(Usages usages, String name, Workspace workspace) {
        this.usages = usages;
        this.name = name;
        this.workspace = workspace;
    }

    /** The word that a rename at a caret would start from. */
    static Range prepare(Snapshot at, Caret caret) {
        int index = at.document.index(new org.eclipse.lsp4j.Position(caret.line() - 1, caret.column() - 1));
        Reference subject = at.analysis().resolve(caret).orElse(null);
        if (subject != null
                && subject.kind() == Reference.Kind.FUNCTION
                && subject.definition() == null
                && !at.sql().signatures(subject.name()).isEmpty()) {
            throw new CannotRun("A built-in function cannot be renamed.");
        }
        return at.analysis().occurrences(caret).stream()
                .filter(word -> word.startIndex() <= index && index <= word.endIndex() + 1)
                .findFirst()
                .map(at.document::range)
                .orElseThrow(() -> new CannotRun("There is no name here that can be renamed."));
    }

    static WorkspaceEdit of(
            Snapshot at, Caret caret, String name, Workspace workspace, OpenDocuments documents, Client client) {
        prepare(at, caret);
        List<TokenKind> kinds = at.sql().tokens(name).stream().map(Token::kind).toList();
        if (kinds.size() != 1
                || !EnumSet.of(TokenKind.IDENTIFIER, TokenKind.QUOTED_IDENTIFIER, TokenKind.KEYWORD)
                        .contains(kinds.get(0))) {
            throw new CannotRun("'" + Labels.brief(name) + "' is not one name. Write it with the dialect's quotes.");
        }
        Rename rename = new Rename(Usages.at(at, caret, workspace, documents).orElseThrow(), name, workspace);
        while (rename.findsMore()) {
            Interrupts.check();
        }
        return rename.edit(client);
    }

    /**
     * Tries the rename out. A column that is then unknown has its name from the renamed one, as a view's has, and joins
     * the rename, which is to be tried again.
     */
    private boolean findsMore() {
        Map<Snapshot, List<Position>> words = usages.words();
        Map<Snapshot, RenamedText> texts = new LinkedHashMap<>();
        for (Snapshot file : usages.files()) {
            List<Position> own = words.getOrDefault(file, List.of());
            requireRenamable(file, own);
            texts.put(file, new RenamedText(file.document, own, name));
        }
        Workspace changed = workspace.with(words.keySet().stream()
                .map(file -> Objects.requireNonNull(texts.get(file)).document)
                .toList());
        boolean more = false;
        String refusal = null;
        for (Map.Entry<Snapshot, RenamedText> entry : texts.entrySet()) {
            Snapshot file = entry.getKey();
            RenamedText text = entry.getValue();
            Analysis after = servicesOf(changed, file).analyze(text.document.text());
            Set<String> known = file.analysis().errors().stream()
                    .map(fault -> fault.code() + fault.position().startIndex())
                    .collect(Collectors.toSet());
            for (Diagnostic fault : after.errors()) {
                if (!known.contains(
                        fault.code() + text.oldIndex(fault.position().startIndex()))) {
                    more |= fault.code().equals("unknown-column")
                            && follow(file, text.oldIndex(fault.position().endIndex()));
                    refusal = refusal == null ? place(text.document, fault.position()) + fault.message() : refusal;
                }
            }
            refusal = refusal == null ? capture(file, text, after) : refusal;
        }
        if (!more && refusal != null) {
            throw new CannotRun("The rename would break the SQL. " + refusal);
        }
        return more;
    }

    /** A file of DDL that has no options of its own is read as those who use it are. */
    private static Sql servicesOf(Workspace changed, Snapshot file) {
        try {
            return changed.sql(file.document);
        } catch (CannotRun noDialect) {
            return file.sql();
        }
    }

    /** USING names two columns at once, and the other is not ours to rename. */
    private boolean follow(Snapshot file, int index) {
        if (file.analysis().ast().findAll(Join.class).stream()
                .flatMap(join -> join.using().stream())
                .anyMatch(column -> column.start() <= index && index < column.end())) {
            return false;
        }
        Caret caret = file.document.caret(
                file.document.position(Math.min(index, file.document.text().length())));
        return file.analysis()
                        .resolve(caret)
                        .filter(found ->
                                found.name().equalsIgnoreCase(usages.subject().name()))
                        .isPresent()
                && usages.add(file, caret);
    }

    /** Says where the new name would be taken for another of that spelling, or another for it. */
    private static @Nullable String capture(Snapshot file, RenamedText text, Analysis after) {
        Set<Integer> compared = new HashSet<>();
        for (int start : text.starts()) {
            if (compared.contains(start)) {
                continue;
            }
            List<Position> now = after.occurrences(text.document.caret(text.document.position(start)));
            List<Position> was =
                    file.analysis().occurrences(file.document.caret(file.document.position(text.oldIndex(start))));
            now.forEach(word -> compared.add(word.startIndex()));
            if (!now.stream()
                    .map(word -> text.oldIndex(word.startIndex()))
                    .toList()
                    .equals(was.stream().map(Position::startIndex).toList())) {
                return place(file.document, was.get(0)) + "The new name stands for something else here.";
            }
        }
        return null;
    }

    private void requireRenamable(Snapshot file, List<Position> words) {
        if (!file.isAnalysedWhole()) {
            throw new CannotRun(label(file.document) + " is too large to be searched for the name.");
        }
        for (Position word : words) {
            String written = file.document.text(word).replaceAll("[`\"']", "");
            if (!written.equalsIgnoreCase(usages.subject().name().replaceAll("[`\"']", ""))) {
                throw new CannotRun(
                        place(file.document, word) + "The name is not written out here, so it cannot be replaced.");
            }
        }
    }

    private WorkspaceEdit edit(Client client) {
        Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
        usages.words().forEach((file, words) -> {
            Document document = file.document;
            List<TextEdit> edits = words.stream()
                    .map(word -> new TextEdit(document.range(word), name))
                    .toList();
            Integer version = document.version() == Document.NOT_OPEN ? null : document.version();
            changes.put(document.uri(), edits);
            versioned.add(Either.forLeft(
                    new TextDocumentEdit(new VersionedTextDocumentIdentifier(document.uri(), version), edits)));
        });
        return client.versionedEdits() ? new WorkspaceEdit(versioned) : new WorkspaceEdit(changes);
    }

    private static String place(Document document, Position position) {
        return label(document) + ":" + position.startLine() + ": ";
    }

    private static String label(Document document) {
        return document.path().map(path -> String.valueOf(path.getFileName())).orElse(document.uri());
    }
}
