package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Catalogs;
import io.github.sqlsense.protocol.internal.project.ProjectFile;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The workspace on disk. Each file follows its project file, and the text of an open one is the editor's. */
public final class ProjectFiles implements Workspace {
    private final Supplier<Projects> reader;
    private final List<Path> watched;
    private final Map<String, Document> open = new ConcurrentHashMap<>();
    private volatile List<Path> folders = List.of();
    private volatile Reading reading = new Reading();

    /**
     * @param reader gives the projects as they are on disk at the time
     * @param watched the files that it reads, beside the project files above each document
     */
    public ProjectFiles(Supplier<Projects> reader, List<Path> watched) {
        this.reader = reader;
        this.watched = watched;
    }

    /** What has been read from disk. It is all dropped when any of it changes. */
    private final class Reading {
        private final DiskWatch watch = new DiskWatch();
        private @Nullable Projects projects;
        private volatile @Nullable Catalogs catalogs;

        synchronized Projects projects() {
            if (projects == null) {
                watched.forEach(watch::note);
                projects = reader.get();
            }
            return projects;
        }

        synchronized Catalogs catalogs() {
            Catalogs known = catalogs;
            if (known == null) {
                known = new Catalogs(projects(), (file, sql) -> document(file).text());
                catalogs = known;
            }
            return known;
        }

        /** A document that is no file gets the general options of the editor's first folder. */
        Options options(@Nullable Path file) {
            Path folder = file == null ? folders.stream().findFirst().orElse(Path.of("")) : file.getParent();
            for (Path above = folder == null ? null : SqlFiles.absolute(folder);
                    above != null;
                    above = above.getParent()) {
                watch.note(above.resolve(ProjectFile.NAME));
            }
            Options options = file == null
                    ? projects().general(Objects.requireNonNull(folder))
                    : projects().options(file);
            ddlPaths(options).forEach(watch::note);
            return options;
        }

        Sql sql(@Nullable Path file) {
            Options options = options(file);
            if (!options.hasDialect()) {
                throw new CannotRun("This file has no dialect. Give it one in " + ProjectFile.NAME
                        + ", or start the server with --dialect.");
            }
            return catalogs().sql(options, file);
        }

        Document document(Path file) {
            Path path = SqlFiles.absolute(file);
            Document edited = open.get(path.toString());
            return edited != null
                    ? edited
                    : new Document(
                            path.toUri().toString(),
                            Document.NOT_OPEN,
                            TextFile.read(file, projects().options(file)).text());
        }
    }

    @Override
    public Sql sql(Document document) {
        return reading.sql(document.path().orElse(null));
    }

    @Override
    public Options options(Document document) {
        return reading.options(document.path().orElse(null));
    }

    @Override
    public boolean checks(Document document) {
        Reading now = reading;
        now.options(document.path().orElse(null));
        return document.path().filter(now.projects()::excludes).isEmpty();
    }

    @Override
    public List<Document> ddl(Document document, String word) {
        Reading now = reading;
        Path path = document.path().orElse(null);
        return now.catalogs().files(now.options(path), path).stream()
                .map(now::document)
                .filter(file -> file.mayHold(word))
                .toList();
    }

    /** A file that cannot be read might have the word, so it is an error here: a rename must miss nothing. */
    @Override
    public List<Neighbour> neighbours(Document document, String word) {
        Reading now = reading;
        Path own = document.path().orElse(null);
        Options options = now.options(own);
        Set<Path> ddl = new LinkedHashSet<>();
        if (!ddlPaths(options).isEmpty()) {
            now.catalogs().files(options, null).forEach(file -> ddl.add(SqlFiles.absolute(file)));
        }
        List<Path> roots = own == null
                ? folders
                : now.projects()
                        .of(own)
                        .map(project -> List.of(project.root()))
                        .orElseGet(
                                () -> folders.stream().filter(own::startsWith).toList());
        Set<Path> paths = new LinkedHashSet<>(ddl);
        paths.addAll(candidates(now, roots));
        paths.remove(own);
        List<Neighbour> found = new ArrayList<>();
        for (Path path : paths) {
            Options other = now.options(path);
            if (ddl.contains(path) || (other.hasDialect() && shareTables(own, options, other))) {
                Document file = now.document(path);
                if (file.mayHold(word)) {
                    found.add(new Neighbour(
                            file,
                            other.hasDialect() ? now.sql(path) : now.catalogs().sql(options, path)));
                }
            }
        }
        return found;
    }

    /** Files share their tables if they share DDL. Those without any do if they are for the same engine. */
    private static boolean shareTables(@Nullable Path file, Options own, Options other) {
        List<Path> ours = ddlPaths(own);
        List<Path> theirs = ddlPaths(other);
        if (ours.isEmpty() && theirs.isEmpty()) {
            return own.sql().name().equals(other.sql().name());
        }
        return theirs.stream()
                .anyMatch(their -> (file != null && file.startsWith(their))
                        || ours.stream().anyMatch(our -> our.startsWith(their) || their.startsWith(our)));
    }

    /** For a search, a file that cannot be read costs only itself. */
    @Override
    public List<Neighbour> files(String word) {
        Reading now = reading;
        List<Neighbour> found = new ArrayList<>();
        for (Path path : candidates(now, folders)) {
            try {
                Document file = now.document(path);
                if (file.mayHold(word)) {
                    found.add(new Neighbour(file, now.options(path).sql()));
                }
            } catch (CannotRun unreadable) {
                // The editor shows why when the file is opened.
            }
        }
        return found;
    }

    private Set<Path> candidates(Reading now, List<Path> roots) {
        Set<Path> paths = new LinkedHashSet<>();
        roots.forEach(root -> paths.addAll(SqlFiles.inFolder(SqlFiles.absolute(root), now.projects())));
        open.values().forEach(document -> document.path().ifPresent(paths::add));
        return paths;
    }

    private static List<Path> ddlPaths(Options options) {
        return Stream.of(Keys.DDL, Keys.MIGRATIONS)
                .flatMap(key -> options.get(key, List.of()).stream())
                .map(SqlFiles::absolute)
                .toList();
    }

    @Override
    public void folders(List<Path> changed) {
        folders = List.copyOf(changed);
    }

    @Override
    public boolean edited(Document document) {
        open.put(document.identity(), document);
        return changed(document);
    }

    @Override
    public boolean closed(Document document) {
        open.remove(document.identity());
        return changed(document);
    }

    private boolean changed(Document document) {
        Catalogs catalogs = reading.catalogs;
        return catalogs != null && document.path().filter(catalogs::changed).isPresent();
    }

    @Override
    public Workspace with(List<Document> changed) {
        Catalogs catalogs = reading.catalogs();
        if (changed.stream().flatMap(document -> document.path().stream()).noneMatch(catalogs::uses)) {
            return this;
        }
        ProjectFiles copy = new ProjectFiles(reader, watched);
        copy.folders = folders;
        copy.open.putAll(open);
        changed.forEach(copy::edited);
        return copy;
    }

    @Override
    public boolean refresh() {
        boolean changed = reading.watch.changed();
        if (changed) {
            reading = new Reading();
        }
        return changed;
    }
}
