package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.protocol.internal.Setup;
import io.github.sqlsense.protocol.internal.ops.Registry;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.project.Catalogs;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What all commands share: the flags, the project files under them, and the reading of files. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class SqlCommand implements Callable<Integer> {
    /** The working folder. Paths that start from it have no prefix. */
    static final Path HERE = Path.of("");

    @ParentCommand
    Main main;

    @Spec
    CommandSpec spec;

    @Mixin
    SqlOptions options;

    @Mixin
    FileOptions fileOptions;

    final Terminal terminal() {
        return main.terminal;
    }

    DiagnosticText diagnosticText() {
        return new DiagnosticText(false);
    }

    /** The options that were given as flags, to the mixins and then to the command itself. */
    final Options flags() {
        Options flags = Options.NONE;
        for (Object part : parts()) {
            flags = part instanceof Flags more ? more.addTo(flags) : flags;
        }
        return flags;
    }

    final boolean takesCatalog() {
        return parts().stream().anyMatch(CatalogOptions.class::isInstance);
    }

    private List<Object> parts() {
        return Stream.concat(spec.mixins().values().stream().map(CommandSpec::userObject), Stream.of(this))
                .toList();
    }

    /** The text of a file, or of standard input. */
    final TextFile read(Path file, Options options) {
        return file.equals(SqlFiles.STDIN)
                ? TextFile.read("<stdin>", terminal().in(), options)
                : TextFile.read(file, options);
    }

    /**
     * Catalogs whose DDL is read from disk. Its syntax errors go to stderr, and cost only their own tables.
     *
     * @param reported the absolute paths of files whose errors are shown anyway
     */
    final Catalogs catalogs(Projects projects, Collection<Path> reported) {
        Set<Path> shown = Collections.synchronizedSet(new HashSet<>(reported));
        // Standard input can be read but once, and may be the DDL of several dialects.
        Map<Path, TextFile> piped = new ConcurrentHashMap<>();
        return new Catalogs(projects, (path, sql) -> {
            TextFile file = path.equals(SqlFiles.STDIN)
                    ? piped.computeIfAbsent(path, stdin -> read(stdin, projects.general(HERE)))
                    : read(path, projects.options(path));
            if (shown.add(SqlFiles.absolute(path))) {
                diagnosticText().print(terminal().err(), file.name(), file.text(), sql.validate(file.text()));
            }
            return file.text();
        });
    }

    /** The JSON operations. Their defaults are the flags, over the general keys of a project file that is named. */
    final Service service() {
        Projects projects = fileOptions.projects(flags(), false);
        return service(projects, projects.general(HERE));
    }

    final Service service(Projects projects, Options defaults) {
        Catalogs catalogs = catalogs(projects, List.of());
        Function<String, Sql> forDialect = name -> {
            Options chosen = defaults.overriddenBy(Options.NONE.with(Keys.DIALECT, name.isEmpty() ? null : name));
            return catalogs.sql(chosen, null);
        };
        return new Service(Registry.standard(), new Setup(defaults, forDialect));
    }
}
