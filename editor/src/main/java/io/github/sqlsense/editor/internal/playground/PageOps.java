package io.github.sqlsense.editor.internal.playground;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.lsp.Definitions;
import io.github.sqlsense.editor.internal.lsp.Document;
import io.github.sqlsense.editor.internal.lsp.Highlights;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.syntax.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ops that only the page needs. */
public final class PageOps {
    private PageOps() {}

    /** What the page starts with. */
    public record Start(String dialect, @Nullable String release, boolean templates, String ddl) {}

    static Service addTo(Service service, Start start) {
        Map<String, Object> setup = new LinkedHashMap<>(Json.fieldsOf(start));
        setup.put("dialects", Sql.dialects());
        setup.put("legend", Highlights.LEGEND);
        return service.with("setup", request -> setup)
                .with(
                        "highlights",
                        request ->
                                Map.of("data", Highlights.encode(request.sql(), new Document("", 0, request.text()))))
                .with(
                        "flows",
                        request -> Map.of(
                                "statements",
                                request.sql().lineage(request.text()).statements()))
                .with("releases", request -> Map.of("releases", request.sql().releases()))
                .with("definition", PageOps::definition)
                .with("describe", request -> describe(service, request));
    }

    /** Where the name at the caret is defined: in the script, or else in the request's DDL. */
    private static Map<String, ?> definition(Request request) {
        Sql sql = request.sql();
        Reference reference = sql.resolve(request.text(), request.caret()).orElse(null);
        if (reference == null) {
            return Map.of();
        }
        Position own = reference.definition();
        Position position = own != null ? own : Definitions.inDdl(reference, sql, request.string("ddl", ""));
        return position == null ? Map.of() : Map.of("position", position, "inDdl", own == null);
    }

    /** With a caret this has always been the hover, which is empty for no name. */
    private static Map<String, ?> describe(Service service, Request request) {
        if (!request.has("caret")) {
            return service.operation("describe").answer(request);
        }
        Map<String, ?> hover = service.operation("resolve").answer(request);
        return hover.get("reference") == null ? Map.of() : hover;
    }
}
