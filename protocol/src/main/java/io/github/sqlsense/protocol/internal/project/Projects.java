package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.options.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options of any file: those of its project, and over them the flags. Each project file is read once. Thread-safe.
 */
public final class Projects {
    private final Options flags;
    private final Function<Path, Optional<ProjectFile>> finder;
    private final Map<Path, Optional<ProjectFile>> byFolder = new HashMap<>();

    private Projects(Options flags, @Nullable Function<Path, Optional<ProjectFile>> finder) {
        this.flags = flags;
        this.finder = finder == null ? this::nearest : finder;
    }

    /** A file belongs to the nearest project file in or above its folder. */
    public static Projects nearest(Options flags) {
        return new Projects(flags, null);
    }

    /** Every file belongs to one project, or to none. */
    public static Projects fixed(Options flags, @Nullable ProjectFile project) {
        return new Projects(flags, folder -> Optional.ofNullable(project));
    }

    public Optional<ProjectFile> ofFolder(Path folder) {
        return finder.apply(SqlFiles.absolute(folder));
    }

    public Optional<ProjectFile> of(Path file) {
        Path folder = SqlFiles.absolute(file).getParent();
        return folder == null ? Optional.empty() : finder.apply(folder);
    }

    public Options options(Path file) {
        return of(file).map(project -> project.options(file).overriddenBy(flags))
                .orElse(flags);
    }

    /** The options for SQL that is in no file, such as standard input, while one works in a folder. */
    public Options general(Path folder) {
        return ofFolder(folder)
                .map(project -> project.general().overriddenBy(flags))
                .orElse(flags);
    }

    public boolean excludes(Path file) {
        return of(file).filter(project -> project.excludes(file)).isPresent();
    }

    private synchronized Optional<ProjectFile> nearest(Path folder) {
        Optional<ProjectFile> found = byFolder.get(folder);
        if (found == null) {
            Path file = folder.resolve(ProjectFile.NAME);
            Path above = folder.getParent();
            found = Files.isRegularFile(file)
                    ? Optional.of(ProjectFile.read(file))
                    : above == null ? Optional.empty() : nearest(above);
            byFolder.put(folder, found);
        }
        return found;
    }
}
