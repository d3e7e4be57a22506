package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.StatementLineage;
import io.github.sqlsense.protocol.LineageGraph;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.OpenLineageJson;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The op {@code lineage}. */
public final class LineageOp {
    private LineageOp() {}

    private record Flow(String from, String to) {}

    /** A request's {@code format} adds a field of that name. */
    static Map<String, ?> answer(Request request) {
        Lineage lineage = request.sql().lineage(request.text());
        Map<String, Object> fields = new LinkedHashMap<>(fields(lineage));
        String format = request.string("format", "json");
        LineageGraph graph = new LineageGraph();
        switch (format) {
            case "json" -> {}
            case "mermaid" -> fields.put(format, graph.add(lineage).mermaid());
            case "dot" -> fields.put(format, graph.add(lineage).dot());
            case "openlineage" ->
                fields.put(format, OpenLineageJson.fields(lineage, request.string("namespace", "default")));
            default -> throw new CannotRun("\"format\" must be json, mermaid, dot or openlineage.");
        }
        return fields;
    }

    public static Map<String, ?> fields(Lineage lineage) {
        Map<String, Object> fields = new LinkedHashMap<>(Json.fieldsOf(lineage));
        fields.put("columns", flows(lineage.columns()));
        fields.put(
                "statements",
                lineage.statements().stream().map(LineageOp::fields).toList());
        fields.put("errors", errors(lineage));
        return fields;
    }

    public static List<Diagnostic> errors(Lineage lineage) {
        return lineage.statements().stream()
                .flatMap(statement -> Stream.ofNullable(statement.error()))
                .toList();
    }

    private static Map<String, ?> fields(StatementLineage statement) {
        Map<String, Object> fields = new LinkedHashMap<>(Json.fieldsOf(statement));
        fields.put("columns", flows(statement.columns()));
        fields.put("results", flows(statement.results()));
        return fields;
    }

    private static List<Flow> flows(List<ColumnFlow> flows) {
        return flows.stream()
                .map(flow -> new Flow(flow.from().dotted(), flow.to().dotted()))
                .toList();
    }
}
