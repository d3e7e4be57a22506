package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that give a command its catalog. A command without them reads none, not the project's either. */
final class CatalogOptions implements Flags {
    @Option(
            names = "--ddl",
            paramLabel = "FILE",
            description = "A file or folder of DDL that makes up the catalog. May be repeated.")
    List<Path> ddl = new ArrayList<>();

    @Override
    public Options addTo(Options options) {
        return ddl.isEmpty() ? options : options.with(Keys.DDL, ddl).with(Keys.MIGRATIONS, List.of());
    }
}
