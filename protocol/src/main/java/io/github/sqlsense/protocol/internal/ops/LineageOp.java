package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.ColumnGraph;
import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.StatementLineage;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.protocol.LineageGraph;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.OpenLineageJson;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The op {@code lineage}. */
public final class LineageOp {
    private LineageOp() {}

    private record Flow(String from, String to) {}

    private record Derived(
            String from,
            String to,
            Derivation.Kind kind,
            @Nullable String expression) {}

    private record Use(String column, ColumnUse.Role role) {}

    private record FileUse(String path, Access.Operation access) {}

    private record Step(
            String from,
            String to,
            Derivation.@Nullable Kind kind,
            ColumnUse.@Nullable Role role,
            @Nullable String expression,
            int distance,
            String file) {}

    /** A request's {@code format}, {@code upstream} and {@code downstream} each add a field of that name. */
    static Map<String, ?> answer(Request request) {
        Sql sql = request.sql();
        Trace trace =
                request.flag("throughViews", false) ? sql.traceThroughViews(request.text()) : sql.trace(request.text());
        Map<String, Object> fields = new LinkedHashMap<>(fields(trace));
        String format = request.string("format", "json");
        switch (format) {
            case "json" -> {}
            case "mermaid" -> fields.put(format, new LineageGraph().add(trace).mermaid());
            case "dot" -> fields.put(format, new LineageGraph().add(trace).dot());
            case "openlineage" ->
                fields.put(format, OpenLineageJson.fields(trace, request.string("namespace", "default")));
            default -> throw new CannotRun("\"format\" must be json, mermaid, dot or openlineage.");
        }
        for (String direction : List.of("upstream", "downstream")) {
            if (request.has(direction)) {
                ColumnGraph graph = new ColumnGraph().add("", trace);
                fields.put(
                        direction, fields(follow(graph, request.string(direction, ""), direction.equals("upstream"))));
            }
        }
        return fields;
    }

    /** The steps to or from each column that a name may mean. */
    public static List<ColumnGraph.Step> follow(ColumnGraph graph, String name, boolean upstream) {
        List<ColumnName> columns = graph.find(name);
        if (columns.isEmpty()) {
            throw new CannotRun("No lineage was found for '" + Printable.of(name)
                    + "'. Name a table that is read or written, or table.column.");
        }
        return columns.stream()
                .flatMap(column -> (upstream ? graph.upstream(column) : graph.downstream(column)).stream())
                .toList();
    }

    public static List<?> fields(List<ColumnGraph.Step> steps) {
        return steps.stream()
                .map(step -> new Step(
                        step.from().dotted(),
                        step.to().dotted(),
                        step.kind(),
                        step.role(),
                        step.expression(),
                        step.distance(),
                        step.script()))
                .toList();
    }

    public static Map<String, ?> fields(Trace trace) {
        Lineage lineage = trace.lineage();
        Map<String, Object> fields = new LinkedHashMap<>(Json.fieldsOf(lineage));
        fields.put("columns", flows(lineage.columns()));
        fields.put(
                "statements",
                lineage.statements().stream().map(LineageOp::fields).toList());
        fields.put(
                "derivations",
                trace.outputs().stream()
                        .flatMap(output -> output.derivations().stream())
                        .map(each ->
                                new Derived(each.from().dotted(), each.to().dotted(), each.kind(), each.expression()))
                        .toList());
        fields.put(
                "unsourced",
                trace.outputs().stream()
                        .flatMap(output -> output.unsourced().stream())
                        .map(ColumnName::dotted)
                        .toList());
        fields.put(
                "uses",
                trace.uses().stream()
                        .map(use -> new Use(use.column().dotted(), use.role()))
                        .toList());
        fields.put(
                "files",
                trace.accesses().stream()
                        .filter(access -> access.kind() == Access.ObjectKind.FILE)
                        .map(file -> new FileUse(file.name().get(0), file.operation()))
                        .distinct()
                        .toList());
        List<Map<String, ?>> accesses = new ArrayList<>();
        for (int index = 0; index < trace.statements().size(); index++) {
            for (Access access : trace.statements().get(index).accesses()) {
                accesses.add(fields(access, index));
            }
        }
        fields.put("accesses", accesses);
        fields.put("errors", errors(lineage));
        return fields;
    }

    private static Map<String, ?> fields(Access access, int statement) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("kind", access.kind());
        fields.put("name", access.name());
        fields.put("operation", access.operation());
        fields.put("columns", access.columns());
        fields.put("partition", access.partition());
        fields.put("temporary", access.temporary());
        fields.put("through", access.through());
        fields.put("unknown", access.unknown());
        fields.put("statement", statement);
        fields.put("position", access.position());
        return fields;
    }

    public static List<Diagnostic> errors(Lineage lineage) {
        return lineage.statements().stream()
                .flatMap(statement -> Stream.ofNullable(statement.error()))
                .distinct()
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
