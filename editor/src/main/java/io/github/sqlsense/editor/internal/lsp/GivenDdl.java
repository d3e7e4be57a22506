package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.project.Migrations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The workspace of a server that reads no files: one {@link Sql}, and documents of DDL that it was given. */
public final class GivenDdl implements Workspace {
    private final Map<String, Integer> places = new HashMap<>();
    private final List<Document> saved;
    private final List<Document> current;
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private final Migrations folded;

    public GivenDdl(Sql bare, List<Document> files) {
        saved = new CopyOnWriteArrayList<>(files);
        current = new CopyOnWriteArrayList<>(files);
        IntStream.range(0, files.size())
                .forEach(place -> places.putIfAbsent(files.get(place).identity(), place));
        folded = new Migrations(
                bare,
                IntStream.range(0, files.size())
                        .<Supplier<String>>mapToObj(
                                place -> () -> current.get(place).text())
                        .toList());
    }

    @Override
    public Sql sql(Document document) {
        return folded.after(seen(document));
    }

    @Override
    public List<Document> ddl(Document document, String word) {
        return current.stream()
                .limit(seen(document))
                .filter(file -> file.mayHold(word))
                .toList();
    }

    /** A file of DDL sees only those before it. */
    private int seen(Document document) {
        return places.getOrDefault(document.identity(), current.size());
    }

    @Override
    public List<Neighbour> neighbours(Document document, String word) {
        return files(word).stream()
                .filter(file -> !file.document().identity().equals(document.identity()))
                .toList();
    }

    @Override
    public List<Neighbour> files(String word) {
        return Stream.concat(
                        current.stream(), open.values().stream().filter(file -> !places.containsKey(file.identity())))
                .filter(file -> file.mayHold(word))
                .map(file -> new Neighbour(file, sql(file)))
                .toList();
    }

    @Override
    public boolean edited(Document document) {
        open.put(document.identity(), document);
        return replace(document);
    }

    @Override
    public void saved(Document document) {
        Integer place = places.get(document.identity());
        if (place != null) {
            saved.set(place, new Document(document.uri(), Document.NOT_OPEN, document.text()));
        }
    }

    @Override
    public boolean closed(Document document) {
        open.remove(document.identity());
        Integer place = places.get(document.identity());
        return place != null && replace(saved.get(place));
    }

    @Override
    public Workspace with(List<Document> changed) {
        if (changed.stream().noneMatch(document -> places.containsKey(document.identity()))) {
            return this;
        }
        GivenDdl copy = new GivenDdl(folded.after(0), current);
        changed.forEach(copy::replace);
        return copy;
    }

    private boolean replace(Document document) {
        Integer place = places.get(document.identity());
        if (place != null) {
            current.set(place, document);
            folded.changed(place);
        }
        return place != null;
    }
}
