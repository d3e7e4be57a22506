package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.options.Guarded;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a command its catalog. A command without them reads none, not the project's either. */
final class CatalogOptions implements Flags {
    @Option(
            names = "--ddl",
            paramLabel = "FILE",
            description = "A file or folder of DDL that makes up the catalog. May be repeated.")
    List<Path> ddl = new ArrayList<>();

    @Option(
            names = "--jdbc",
            paramLabel = "URL",
            description =
                    "A live database as the catalog. Its account is in SQLSENSE_JDBC_USER and SQLSENSE_JDBC_PASSWORD.")
    @Nullable
    String jdbc;

    @Option(
            names = "--driver",
            paramLabel = "JAR",
            description = "The jar of its JDBC driver, or a folder of jars. May be repeated.")
    List<Path> driver = new ArrayList<>();

    @Override
    public Options addTo(Options given) {
        Options options = given.with(Keys.JDBC, jdbc == null ? null : Guarded.ofUser(jdbc))
                .with(Keys.DRIVER, driver.isEmpty() ? null : Guarded.ofUser(driver));
        return ddl.isEmpty() ? options : options.with(Keys.DDL, ddl).with(Keys.MIGRATIONS, List.of());
    }
}
