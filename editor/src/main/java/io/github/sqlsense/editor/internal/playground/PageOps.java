package io.github.sqlsense.editor.internal.playground;

import io.github.sqlsense.Sql;
import io.github.sqlsense.editor.internal.lsp.Definitions;
import io.github.sqlsense.editor.internal.lsp.Document;
import io.github.sqlsense.editor.internal.lsp.Highlights;
import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.entities.StatementLineage;
import io.github.sqlsense.entities.StatementTrace;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.protocol.internal.Service;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
                        request -> Map.of("statements", flows(request.sql().trace(request.text()))))
                .with("releases", request -> Map.of("releases", request.sql().releases()))
                .with("definition", PageOps::definition)
                .with("describe", request -> describe(service, request));
    }

    private record Flow(
            ColumnFlow.End from,
            ColumnFlow.End to,
            @Nullable String expression) {}

    /** Each statement's lineage under the names as they are written, with the expression of each flow. */
    private static List<Map<String, ?>> flows(Trace trace) {
        List<Map<String, ?>> statements = new ArrayList<>();
        for (StatementLineage statement : trace.lineage().statements()) {
            StatementTrace full = trace.statements().get(statements.size());
            Map<String, Object> fields = new LinkedHashMap<>(Json.fieldsOf(statement));
            fields.put("columns", flows(statement.columns(), full.derivations()));
            fields.put("results", flows(statement.results(), full.results()));
            statements.add(fields);
        }
        return statements;
    }

    private static List<Flow> flows(List<ColumnFlow> flows, List<Derivation> derivations) {
        Map<String, String> expressions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Derivation each : derivations) {
            String expression = each.expression();
            if (expression != null && each.kind() != Derivation.Kind.COPY) {
                expressions.putIfAbsent(each.from().dotted() + " " + each.to().dotted(), expression);
            }
        }
        return flows.stream()
                .map(flow -> new Flow(
                        flow.from(),
                        flow.to(),
                        expressions.get(flow.from().dotted() + " " + flow.to().dotted())))
                .toList();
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
