package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a file its services, with the catalog that its options name. Files with equal options share one. Thread-safe.
 */
public final class Catalogs {
    /** A server is asked for ever more options, so the oldest are forgotten. */
    private static final int MOST_KEPT = 64;

    /** Gives the text of a file of DDL, which is about to be folded with some services. */
    @FunctionalInterface
    public interface DdlReader {
        String read(Path file, Sql sql);
    }

    private final Projects projects;
    private final DdlReader reader;
    private final Map<Options, Sources> byOptions = new LinkedHashMap<>();

    /**
     * @param places the place of each file, by its absolute path
     * @param firstMigration the place from which the files are migrations
     */
    private record Sources(List<Path> files, Map<Path, Integer> places, int firstMigration, Migrations folded) {}

    public Catalogs(Projects projects, DdlReader reader) {
        this.projects = projects;
        this.reader = reader;
    }

    /** The services for a file, or for SQL that is in none. */
    public Sql sql(Options options, @Nullable Path file) {
        Sources sources = sources(options);
        return sources.folded().after(seen(sources, options, file));
    }

    /** The files of DDL whose tables a file sees, in order. */
    public List<Path> files(Options options, @Nullable Path file) {
        Sources sources = sources(options);
        return sources.files().subList(0, seen(sources, options, file));
    }

    /** Whether any catalog so far is made of a file. */
    public synchronized boolean uses(Path file) {
        return byOptions.values().stream().anyMatch(sources -> sources.places().containsKey(SqlFiles.absolute(file)));
    }

    /** Has a file read again when it is next needed, and tells whether any catalog so far is made of it. */
    public synchronized boolean changed(Path file) {
        for (Sources sources : byOptions.values()) {
            Optional.ofNullable(sources.places().get(SqlFiles.absolute(file))).ifPresent(sources.folded()::changed);
        }
        return uses(file);
    }

    /** A migration sees those before it. What one that undoes another will find cannot be told. */
    private static int seen(Sources sources, Options options, @Nullable Path file) {
        if (file == null) {
            return sources.files().size();
        }
        Path path = SqlFiles.absolute(file);
        boolean undoes = SqlFiles.undoes(path)
                && options.get(Keys.MIGRATIONS, List.of()).stream()
                        .map(SqlFiles::absolute)
                        .anyMatch(path::startsWith);
        Integer place = sources.places().get(path);
        return place != null && place >= sources.firstMigration()
                ? place
                : undoes ? 0 : sources.files().size();
    }

    private synchronized Sources sources(Options options) {
        Sources sources = byOptions.get(options);
        if (sources == null) {
            Sql bare = LiveCatalogs.addTo(options.sql(), options);
            List<Path> files = new ArrayList<>(SqlFiles.ddl(options.get(Keys.DDL, List.of()), projects));
            int firstMigration = files.size();
            files.addAll(SqlFiles.ddl(options.get(Keys.MIGRATIONS, List.of()), projects));
            Map<Path, Integer> places = new HashMap<>();
            IntStream.range(0, files.size())
                    .forEach(place -> places.putIfAbsent(SqlFiles.absolute(files.get(place)), place));
            List<Supplier<String>> scripts = files.stream()
                    .<Supplier<String>>map(file -> () -> reader.read(file, bare))
                    .toList();
            sources = new Sources(files, places, firstMigration, new Migrations(bare, scripts));
            if (byOptions.size() == MOST_KEPT) {
                byOptions.remove(byOptions.keySet().iterator().next());
            }
            byOptions.put(options, sources);
        }
        return sources;
    }
}
