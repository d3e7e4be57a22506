package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.Catalog;
import io.github.sqlsense.protocol.internal.options.Key;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import io.github.sqlsense.protocol.internal.options.Value;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the services for a request, from its fields and the defaults of whoever serves it. */
public final class Setup {
    private final Options general;
    private final Function<String, Sql> defaults;
    /** A backend sends the same DDL with every request, so the last one is kept folded. */
    private final AtomicReference<@Nullable Folded> last = new AtomicReference<>();

    private record Folded(Options options, String ddl, Catalog catalog) {}

    public Setup(Function<String, Sql> defaults) {
        this(Options.NONE, defaults);
    }

    /**
     * @param general the options that the server was given
     * @param defaults gives the services with them for a dialect's name, which is empty if a request has none
     */
    public Setup(Options general, Function<String, Sql> defaults) {
        this.general = general;
        this.defaults = defaults;
    }

    public Sql defaults(String dialect) {
        return defaults.apply(dialect);
    }

    Options options(Request request) {
        return general.overriddenBy(given(request));
    }

    private static Options given(Request request) {
        Options options = Options.NONE;
        for (Key<?> key : Keys.OF_REQUESTS) {
            if (request.has(key.field())) {
                options = options.read(key, Value.of(key.field(), request.json(key.field())));
            }
        }
        return options;
    }

    Sql sql(Request request) {
        Options options = given(request);
        Sql sql = options.applyTo(defaults(options.get(Keys.DIALECT, "")));
        return request.has("ddl") ? sql.withCatalog(catalog(sql, options, request.string("ddl"))) : sql;
    }

    private Catalog catalog(Sql sql, Options options, String ddl) {
        Folded folded = last.get();
        if (folded == null || !folded.options().equals(options) || !folded.ddl().equals(ddl)) {
            folded = new Folded(options, ddl, sql.catalogOf(ddl));
            last.set(folded);
        }
        return folded.catalog();
    }
}
