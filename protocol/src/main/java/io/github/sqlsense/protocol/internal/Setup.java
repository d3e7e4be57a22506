package io.github.sqlsense.protocol.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.sqlsense.Sql;
import io.github.sqlsense.catalog.Catalog;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the services for a request, from its fields and the defaults of whoever serves it. */
public final class Setup {
    /** The fields that a folded catalog depends on. */
    private static final List<String> CATALOG_FIELDS = List.of("dialect", "templates", "ddl");

    private final String dialect;
    private final UnaryOperator<Sql> defaults;
    /** A backend sends the same DDL with every request, so the last one is kept folded. */
    private final AtomicReference<@Nullable Folded> last = new AtomicReference<>();

    private record Folded(List<JsonNode> fields, Catalog catalog) {}

    /** The dialect is for a request that names none, and may be empty. */
    public Setup(String dialect, UnaryOperator<Sql> defaults) {
        this.dialect = dialect;
        this.defaults = defaults;
    }

    Sql sql(Request request) {
        Sql sql = defaults.apply(dialect(request.string("dialect", dialect)));
        if (request.has("templates")) {
            sql = sql.withTemplates(request.flag("templates", false));
        }
        if (request.has("lang")) {
            sql = sql.withLocale(locale(request.string("lang")));
        }
        return request.has("ddl") ? sql.withCatalog(catalog(sql, request)) : sql;
    }

    private Catalog catalog(Sql sql, Request request) {
        List<JsonNode> fields = CATALOG_FIELDS.stream().map(request::json).toList();
        Folded folded = last.get();
        if (folded == null || !folded.fields().equals(fields)) {
            folded = new Folded(fields, sql.catalogOf(request.string("ddl")));
            last.set(folded);
        }
        return folded.catalog();
    }

    public static Sql dialect(String name) {
        if (name.isEmpty()) {
            throw new CannotRun("No dialect is given. The dialects are: " + String.join(", ", Sql.dialects()));
        }
        try {
            return Sql.dialect(name);
        } catch (IllegalArgumentException e) {
            throw new CannotRun(String.valueOf(e.getMessage()), e);
        }
    }

    public static Locale locale(String tag) {
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        if (!locale.getLanguage().equals("en") && !locale.getLanguage().equals("zh")) {
            throw new CannotRun("Unknown language '" + tag + "'. The languages are: en, zh");
        }
        return locale;
    }
}
