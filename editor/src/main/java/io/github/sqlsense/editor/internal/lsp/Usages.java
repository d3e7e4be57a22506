package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.syntax.Caret;
import io.github.sqlsense.syntax.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that stand for one thing, in a document and in the files that share its tables. */
final class Usages {
    private final Reference subject;
    private final Snapshot home;
    private final Supplier<List<Snapshot>> finder;
    private final Map<Snapshot, NavigableMap<Integer, Position>> words = new LinkedHashMap<>();
    private final Map<Snapshot, Catalog> catalogs = new HashMap<>();
    private @Nullable List<Snapshot> files;

    private Usages(Reference subject, Snapshot home, Supplier<List<Snapshot>> finder) {
        this.subject = subject;
        this.home = home;
        this.finder = finder;
    }

    /** Those of the name at a caret; empty if there is none. */
    static Optional<Usages> at(Snapshot at, Caret caret, Workspace workspace, OpenDocuments documents) {
        return at.analysis().resolve(caret).map(subject -> {
            Usages usages = new Usages(
                    subject,
                    at,
                    () -> workspace.neighbours(at.document, subject.name()).stream()
                            .map(documents::of)
                            .toList());
            usages.add(at, caret);
            return usages;
        });
    }

    Reference subject() {
        return subject;
    }

    /** The words of each file that has any, in source order. */
    Map<Snapshot, List<Position>> words() {
        Map<Snapshot, List<Position>> found = new LinkedHashMap<>();
        words.forEach((file, own) -> found.put(file, List.copyOf(own.values())));
        return found;
    }

    /** The files that were searched. */
    List<Snapshot> files() {
        return files == null ? List.of(home) : files;
    }

    /** Adds those of the name at a caret in one of the files, and tells whether any is new. */
    boolean add(Snapshot file, Caret caret) {
        Reference seed = file.analysis().resolve(caret).orElse(null);
        if (seed == null || !addInFile(file, caret)) {
            return false;
        }
        if (isShared(seed, file)) {
            files = files == null
                    ? Stream.concat(Stream.of(home), finder.get().stream()).toList()
                    : files;
            for (Snapshot other : files) {
                for (Reference candidate : other.equals(file)
                        ? List.<Reference>of()
                        : other.analysis().references()) {
                    Position word = candidate.position();
                    if (isSame(seed, candidate, file, other) && !has(other, word) && isShared(candidate, other)) {
                        addInFile(other, new Caret(word.startLine(), word.startColumn()));
                    }
                }
            }
        }
        return true;
    }

    private boolean addInFile(Snapshot file, Caret caret) {
        List<Position> found = file.analysis().occurrences(caret).stream()
                .filter(word -> !has(file, word))
                .toList();
        found.forEach(
                word -> words.computeIfAbsent(file, absent -> new TreeMap<>()).put(word.startIndex(), word));
        return !found.isEmpty();
    }

    private boolean has(Snapshot file, Position word) {
        return words.getOrDefault(file, Collections.emptyNavigableMap()).containsKey(word.startIndex());
    }

    /** Whether other files can speak of it. What a script makes for its own session is its own. */
    private static boolean isShared(Reference reference, Snapshot file) {
        return switch (reference.kind()) {
            case CTE, ALIAS -> false;
            case FUNCTION -> !isTemporary(reference.name(), file);
            case TABLE, VIEW, COLUMN ->
                !reference.table().isEmpty()
                        && !isTemporary(reference.table().get(reference.table().size() - 1), file);
        };
    }

    private static boolean isTemporary(String name, Snapshot file) {
        return file.analysis().ast().statements().stream()
                .anyMatch(statement ->
                        (statement instanceof CreateTable table && table.temporary() && is(table.name(), name))
                                || (statement instanceof CreateView view && view.temporary() && is(view.name(), name))
                                || (statement instanceof CreateFunction function
                                        && function.temporary()
                                        && is(function.name(), name)));
    }

    private static boolean is(Name name, String last) {
        return name.last().equalsIgnoreCase(last);
    }

    private boolean isSame(Reference one, Reference other, Snapshot ofOne, Snapshot ofOther) {
        return sort(one) == sort(other)
                && one.name().equalsIgnoreCase(other.name())
                && isOneTable(one.table(), other.table(), List.of(ofOne, ofOther));
    }

    /**
     * Only a catalog can tell whether {@code orders} is {@code shop.orders}. One file's must say so, and neither deny
     * it.
     */
    private boolean isOneTable(List<String> one, List<String> other, List<Snapshot> witnesses) {
        if (one.size() == other.size() || one.isEmpty() || other.isEmpty()) {
            return key(one).equals(key(other));
        }
        Set<Boolean> verdicts = new HashSet<>();
        for (Snapshot file : witnesses) {
            Catalog catalog =
                    catalogs.computeIfAbsent(file, absent -> file.sql().catalogOf(file.document.text()));
            catalog.table(one)
                    .flatMap(first ->
                            catalog.table(other).map(second -> first.name().equals(second.name())))
                    .ifPresent(verdicts::add);
        }
        return verdicts.equals(Set.of(true));
    }

    private static String key(List<String> table) {
        return String.join("\0", table).toLowerCase(Locale.ROOT);
    }

    /** A view that one file does not know counts as a table there. */
    private static Reference.Kind sort(Reference reference) {
        return reference.kind() == Reference.Kind.VIEW ? Reference.Kind.TABLE : reference.kind();
    }
}
