package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.protocol.LineageGraph;
import io.github.sqlsense.protocol.internal.OpenLineageJson;
import io.github.sqlsense.protocol.internal.ops.LineageOp;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lineage", description = "Tells which tables are read and written, and which columns feed which.")
final class LineageCommand extends FileCommand<Lineage> {
    enum Format {
        TEXT,
        JSON,
        MERMAID,
        DOT,
        OPENLINEAGE
    }

    @Mixin
    CatalogOptions catalog = new CatalogOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json, mermaid, dot or openlineage.")
    Format format = Format.TEXT;

    @Option(
            names = "--namespace",
            paramLabel = "NAME",
            description = "The namespace of OpenLineage's datasets (${DEFAULT-VALUE}).")
    String namespace = "default";

    @Override
    Lineage answer(Sql sql, String text) {
        return sql.lineage(text);
    }

    @Override
    List<Diagnostic> faults(Lineage lineage) {
        return LineageOp.errors(lineage);
    }

    @Override
    Report<Lineage> report(int fileCount) throws IOException {
        return switch (format) {
            case TEXT -> headed(fileCount, file -> print(terminal().out(), file.answer()));
            case JSON -> json(LineageOp::fields);
            case OPENLINEAGE -> withFaults(json(lineage -> OpenLineageJson.fields(lineage, namespace)));
            case MERMAID, DOT -> withFaults(drawing());
        };
    }

    /** One graph for all the files. */
    private Report<Lineage> drawing() {
        LineageGraph graph = new LineageGraph();
        return new Report<>() {
            @Override
            public void add(Answered<Lineage> file) {
                graph.add(file.answer());
            }

            @Override
            public void finish() {
                terminal().out().print(format == Format.DOT ? graph.dot() : graph.mermaid());
            }
        };
    }

    /** For a format that has no place for syntax errors, they go to stderr. */
    private Report<Lineage> withFaults(Report<Lineage> body) {
        return new Report<>() {
            @Override
            public void add(Answered<Lineage> file) throws IOException {
                body.add(file);
                diagnosticText().print(terminal().err(), file.name(), file.text(), faults(file.answer()));
            }

            @Override
            public void finish() throws IOException {
                body.finish();
            }
        };
    }

    private static void print(PrintStream out, Lineage lineage) {
        List<String> lines = new ArrayList<>();
        lines.add("reads:     " + listed(lineage.reads()));
        lines.add("writes:    " + listed(lineage.writes()));
        if (!lineage.creates().isEmpty()) {
            lines.add("creates:   " + listed(lineage.creates()));
        }
        lines.add("read-only: " + (lineage.readOnly() ? "yes" : "no"));
        Map<ColumnFlow.End, List<String>> sources = new LinkedHashMap<>();
        for (ColumnFlow flow : lineage.columns()) {
            sources.computeIfAbsent(flow.to(), to -> new ArrayList<>())
                    .add(flow.from().dotted());
        }
        sources.forEach((to, from) -> lines.add("  " + to.dotted() + " <- " + listed(from)));
        lines.stream().map(TextOrJsonCommand::escaped).forEach(out::println);
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "-" : String.join(", ", names);
    }
}
