package io.github.sqlsense.protocol;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Catalogs;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A folder of SQL with its {@code sqlsense.toml}, read as the command and the language server read it. A folder inside
 * it that has a project file of its own follows that one.
 *
 * <pre>{@code
 * Project project = Project.find(Path.of(".")).orElseThrow();
 * for (Path file : project.files()) {
 *     List<Diagnostic> faults = project.sql(file).check(project.text(file));
 * }
 * }</pre>
 *
 * <p>An instance is thread-safe. It keeps the project files and the DDL that it has read, so find the project again to
 * see a change. Every method throws {@link ProjectException} for a file that is wrong or cannot be read.
 */
public final class Project {
    private final Path root;
    private final Projects projects;
    private final Catalogs catalogs;

    private Project(Path root, Projects projects) {
        this.root = root;
        this.projects = projects;
        catalogs = new Catalogs(
                projects,
                (file, sql) -> TextFile.read(file, projects.options(file)).text());
    }

    /** The project of the nearest {@code sqlsense.toml} in or above a folder, or above a file. */
    public static Optional<Project> find(Path start) {
        Projects projects = Projects.nearest(Options.NONE);
        return reading(() -> projects.ofFolder(start).map(file -> new Project(file.root(), projects)));
    }

    /** The folder that holds the project file, as an absolute path. */
    public Path root() {
        return root;
    }

    /** The SQL files that are not excluded and have a dialect, in natural order. */
    public List<Path> files() {
        return reading(() -> {
            SqlFiles found = SqlFiles.of(List.of(root), projects);
            if (!found.unreadable().isEmpty()) {
                throw found.unreadable().get(0);
            }
            return List.copyOf(found.files());
        });
    }

    /**
     * The services for a file, with its options and its catalog. The file need not exist. A relative path starts at the
     * root.
     */
    public Sql sql(Path file) {
        Path path = root.resolve(file);
        return reading(() -> catalogs.sql(projects.options(path), path));
    }

    /** A file's text, in the encoding that it marks or the project gives it. A relative path starts at the root. */
    public String text(Path file) {
        Path path = root.resolve(file);
        return reading(() -> TextFile.read(path, projects.options(path)).text());
    }

    private static <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (CannotRun e) {
            throw new ProjectException(e);
        }
    }
}
