package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.project.Projects;
import io.github.sqlsense.protocol.internal.project.SqlFiles;
import io.github.sqlsense.protocol.internal.project.TextFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Mixin;

/** A command that serves an editor, which gets the DDL as text and not as a catalog, since it may change there. */
abstract class EditorCommand extends SqlCommand {
    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    /** The texts of {@code --ddl}, in order. Their syntax errors go to stderr. */
    final Map<Path, String> ddl(Sql sql) {
        Projects projects = fileOptions.projects(flags(), false);
        Map<Path, String> texts = new LinkedHashMap<>();
        for (Path path : SqlFiles.ddl(catalog.ddl, projects)) {
            TextFile file = read(path, projects.options(path));
            diagnosticText().print(terminal().err(), file.name(), file.text(), sql.validate(file.text()));
            texts.put(path, file.text());
        }
        return texts;
    }
}
