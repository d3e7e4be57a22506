package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Failures;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The SQL files that some paths stand for, and what was left out of them. */
public final class SqlFiles {
    /** The path that stands for standard input. */
    public static final Path STDIN = Path.of("-");

    private static final List<String> EXTENSIONS = List.of(".sql", ".hql", ".ddl", ".dml", ".psql", ".pgsql", ".mysql");
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");
    /** The migrations that undo others: {@code 1_a.down.sql}, {@code down.sql} and Flyway's {@code U1__a.sql}. */
    private static final Pattern UNDO = Pattern.compile("(?i:(?:.*\\.)?down\\.\\w+)|U\\d[\\d._]*__.*");

    private final Projects projects;
    /** Whether a project's {@code exclude} counts. What is not to be checked may still be a catalog's DDL. */
    private final boolean selective;

    private final List<Path> files = new ArrayList<>();
    private final List<CannotRun> unreadable = new ArrayList<>();
    private int excluded;
    private int withoutDialect;

    private SqlFiles(Projects projects, boolean selective) {
        this.projects = projects;
        this.selective = selective;
    }

    /** The files in the order given, with each folder replaced by its SQL files in natural order. */
    public static SqlFiles of(List<Path> paths, Projects projects) {
        SqlFiles found = new SqlFiles(projects, true);
        for (Path path : paths) {
            if (!path.equals(STDIN) && Files.isDirectory(path)) {
                found.addFolder(path);
            } else if (!path.equals(STDIN) && projects.excludes(path)) {
                found.excluded++;
            } else {
                found.files.add(path);
            }
        }
        return found;
    }

    /**
     * The files of DDL, in the order in which they apply. A folder stands for its migrations that lead forward, with
     * Flyway's repeatable ones last. Here nothing may be missing.
     */
    public static List<Path> ddl(List<Path> paths, Projects projects) {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (path.equals(STDIN) || !Files.isDirectory(path)) {
                files.add(path);
                continue;
            }
            SqlFiles found = new SqlFiles(projects, false);
            found.addFolder(path);
            if (!found.unreadable.isEmpty()) {
                throw found.unreadable.get(0);
            }
            found.files.stream()
                    .filter(file -> !undoes(file))
                    .sorted(Comparator.comparing(
                            file -> String.valueOf(file.getFileName()).startsWith("R__")))
                    .forEach(files::add);
        }
        return files;
    }

    /** The SQL files of a folder that are not left out. There may be none. */
    public static List<Path> inFolder(Path folder, Projects projects) {
        SqlFiles found = new SqlFiles(projects, true);
        found.walk(folder);
        return found.files;
    }

    static boolean undoes(Path migration) {
        return UNDO.matcher(String.valueOf(migration.getFileName())).matches();
    }

    public List<Path> files() {
        return files;
    }

    /** The folders that could not be listed, and the links that lead nowhere. */
    public List<CannotRun> unreadable() {
        return unreadable;
    }

    public int excluded() {
        return excluded;
    }

    /** How many files were found in a project that gives them no dialect. */
    public int withoutDialect() {
        return withoutDialect;
    }

    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** A path as one would type it: from the working folder if it lies there. */
    public static Path brief(Path path) {
        Path here = absolute(Path.of(""));
        Path whole = absolute(path);
        return whole.startsWith(here) ? here.relativize(whole) : whole;
    }

    private void addFolder(Path folder) {
        int before = found();
        walk(folder);
        if (found() == before) {
            throw new CannotRun((folder.toString().isEmpty() ? "." : folder) + ": the folder has no file that ends in "
                    + String.join(", ", projects.general(folder).get(Keys.EXTENSIONS, EXTENSIONS)));
        }
    }

    private int found() {
        return files.size() + excluded + withoutDialect + unreadable.size();
    }

    private void walk(Path folder) {
        Walk walk = new Walk(folder);
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        } catch (IOException e) {
            throw Failures.of(folder.toString(), e);
        }
        walk.byKey.sort(Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry.comparingByValue()));
        walk.byKey.forEach(entry -> files.add(entry.getValue()));
    }

    private final class Walk extends SimpleFileVisitor<Path> {
        private final List<Map.Entry<String, Path>> byKey = new ArrayList<>();
        private final Path start;
        /** The outermost excluded folder around the walk. Project files inside it are not read. */
        private @Nullable Path excludedFolder;

        Walk(Path start) {
            this.start = start;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (isHidden(folder)) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            // A folder that is named and has a project file of its own is that project, whatever lies above.
            boolean ownProject = folder.equals(start) && Files.isRegularFile(folder.resolve(ProjectFile.NAME));
            if (excludedFolder == null && !ownProject && isExcluded(folder)) {
                excludedFolder = folder;
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
            if (failure != null) {
                visitFileFailed(folder, failure);
            }
            excludedFolder = folder.equals(excludedFolder) ? null : excludedFolder;
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            Options options = projects.options(excludedFolder == null ? file : excludedFolder);
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            if (isHidden(file)
                    || attributes.isOther()
                    || options.get(Keys.EXTENSIONS, EXTENSIONS).stream().noneMatch(name::endsWith)) {
                return FileVisitResult.CONTINUE;
            }
            if (isExcluded(file)) {
                excluded++;
            } else if (attributes.isSymbolicLink()) {
                unreadable.add(new CannotRun(file + ": the link leads to no file"));
            } else if (selective && !options.hasDialect() && projects.of(file).isPresent()) {
                withoutDialect++;
            } else {
                byKey.add(Map.entry(naturalKey(file), file));
            }
            return FileVisitResult.CONTINUE;
        }

        /** A link to a folder around it leads only to files that the walk finds anyway. */
        @Override
        public FileVisitResult visitFileFailed(Path path, IOException failure) {
            if (!(failure instanceof FileSystemLoopException) && !isHidden(path) && !isExcluded(path)) {
                unreadable.add(Failures.of(path.toString(), failure));
            }
            return FileVisitResult.CONTINUE;
        }

        /** Version control's folders are hidden, and so are the {@code ._} twins that macOS leaves. */
        private boolean isHidden(Path path) {
            return !path.equals(start) && String.valueOf(path.getFileName()).startsWith(".");
        }

        private boolean isExcluded(Path path) {
            return selective && (excludedFolder != null || projects.excludes(path));
        }
    }

    /** Sorts {@code V2} before {@code V10}, and Flyway's {@code V1__a} before {@code V1.1__b} and {@code V1_2__c}. */
    private static String naturalKey(Path file) {
        String name =
                file.toString().toLowerCase(Locale.ROOT).replace("__", " ").replaceFirst("\\.[a-z]+$", "");
        return NUMBER.matcher(name)
                .replaceAll(number ->
                        String.format(Locale.ROOT, "%03d%s", number.group(1).length(), number.group(1)));
    }
}
