package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.CachingCatalog;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.options.Guarded;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.schema.JdbcCatalog;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The catalogs that the options {@code jdbc} and {@code driver} name. Equal options share a connection and a cache. */
public final class LiveCatalogs {
    private static final String TRUSTED = "SQLSENSE_TRUSTED";
    private static final Duration EXPIRY = Duration.ofSeconds(30);
    /** No request can name a database, so there are only as many as the user's own flags and projects give. */
    private static final Map<List<Object>, Catalog> OPEN = new ConcurrentHashMap<>();

    private LiveCatalogs() {}

    /** Nothing is loaded or connected until a table is asked for. */
    public static Sql addTo(Sql sql, Options options) {
        Guarded<String> url = options.get(Keys.JDBC);
        if (url == null || url.value().isEmpty()) {
            return sql;
        }
        Guarded<List<Path>> jars = options.get(Keys.DRIVER, Guarded.ofUser(List.of()));
        requireTrust(url);
        requireTrust(jars);
        return sql.withCatalog(OPEN.computeIfAbsent(
                List.of(url.value(), jars.value()),
                key -> CachingCatalog.of(
                        JdbcCatalog.connecting(new Connector(url.value(), jars.value())::connect), EXPIRY)));
    }

    /** An editor reads the project file of any folder that is opened, such as a stranger's clone. */
    private static void requireTrust(Guarded<?> given) {
        Path project = given.project();
        if (project != null
                && Stream.of(System.getenv().getOrDefault(TRUSTED, "").split(File.pathSeparator))
                        .map(Path::of)
                        .noneMatch(folder -> folder.isAbsolute() && project.startsWith(folder.normalize()))) {
            throw new CannotRun(project.resolve(ProjectFile.NAME)
                    + " names a database or a driver, which can run code and would get your password. If you trust it, set "
                    + TRUSTED + "=" + project + ". To go on without the database, give --jdbc ''.");
        }
    }
}
