package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.options.Guarded;
import io.github.sqlsense.protocol.internal.options.Key;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.options.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One {@code sqlsense.toml}, checked whole as it is read. */
public final class ProjectFile {
    public static final String NAME = "sqlsense.toml";

    private static final long LARGEST = 1 << 20;

    private final Path root;
    private final Options general;
    private final List<PathPattern> excluded;
    private final List<Section> overrides = new ArrayList<>();

    private record Section(List<PathPattern> paths, Options options) {}

    private ProjectFile(Path root, Value toml) {
        this.root = root;
        Map<String, Value> top = toml.members(keysAnd("exclude", "override"));
        general = options(top, Options.NONE);
        excluded = patterns(top.get("exclude"));
        Value sections = top.get("override");
        for (Value section : sections == null ? List.<Value>of() : sections.items()) {
            Map<String, Value> members = section.members(keysAnd("paths"));
            List<PathPattern> paths = patterns(members.get("paths"));
            if (paths.isEmpty()) {
                throw section.wrong("An override needs the files that it is for, such as paths = [\"jobs/\"].");
            }
            overrides.add(new Section(paths, options(members, general)));
        }
    }

    public static ProjectFile read(Path file) {
        String name = SqlFiles.brief(file).toString();
        if (file.toFile().length() > LARGEST) {
            throw new CannotRun(name + ": a project file may be at most 1 MiB.");
        }
        Path root = Objects.requireNonNull(SqlFiles.absolute(file).getParent());
        return new ProjectFile(
                root, TomlValues.parse(name, TextFile.read(file, Options.NONE).text()));
    }

    /** The folder that holds the file, as an absolute path. */
    public Path root() {
        return root;
    }

    /** The options for SQL that is in no file. */
    public Options general() {
        return general;
    }

    /** The options of a file: the general ones, and over them each override that matches, in order. */
    public Options options(Path file) {
        Options options = general;
        for (Section section : overrides) {
            options = matches(section.paths(), file) ? options.overriddenBy(section.options()) : options;
        }
        return options;
    }

    public boolean excludes(Path file) {
        return matches(excluded, file);
    }

    private boolean matches(List<PathPattern> patterns, Path file) {
        Path path = SqlFiles.absolute(file);
        return path.startsWith(root) && patterns.stream().anyMatch(pattern -> pattern.matches(root.relativize(path)));
    }

    private static List<String> keysAnd(String... more) {
        return Stream.concat(Keys.ALL.stream().map(Key::name), Stream.of(more)).toList();
    }

    private static List<PathPattern> patterns(@Nullable Value given) {
        return given == null
                ? List.of()
                : given.items().stream().map(PathPattern::new).toList();
    }

    private Options options(Map<String, Value> members, Options inherited) {
        Options options = Options.NONE;
        for (Key<?> key : Keys.ALL) {
            Value value = members.get(key.name());
            if (value != null) {
                options = options.read(key, value);
                tryOut(key, value, inherited.overriddenBy(options).get(Keys.DIALECT, ""));
            }
        }
        for (Key<List<Path>> key : List.of(Keys.DDL, Keys.MIGRATIONS)) {
            List<Path> paths = options.get(key);
            if (paths != null) {
                options = options.with(
                        key,
                        paths.stream()
                                .map(path -> SqlFiles.brief(root.resolve(path)))
                                .toList());
            }
        }
        return guarded(options);
    }

    private Options guarded(Options options) {
        Guarded<String> url = options.get(Keys.JDBC);
        Guarded<List<Path>> jars = options.get(Keys.DRIVER);
        return options.with(Keys.JDBC, url == null ? null : new Guarded<>(url.value(), root))
                .with(
                        Keys.DRIVER,
                        jars == null
                                ? null
                                : new Guarded<>(
                                        jars.value().stream().map(root::resolve).toList(), root));
    }

    /** Applies a value now, so that what the services refuse is reported with its line. */
    private static void tryOut(Key<?> key, Value value, String dialect) {
        for (Value piece : dialect.isEmpty() ? List.<Value>of() : value.pieces()) {
            Options alone = Options.NONE.read(key, piece);
            try {
                alone.applyTo(Options.dialect(dialect));
            } catch (CannotRun e) {
                throw piece.wrong(String.valueOf(e.getMessage()));
            }
        }
    }
}
