package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.protocol.LineageGraph;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.OpenLineageJson;
import io.github.sqlsense.protocol.internal.ops.LineageOp;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lineage", description = "Tells which tables are read and written, and which columns feed which.")
final class LineageCommand extends FileCommand<Trace> {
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

    @Option(names = "--through-views", description = "Show the tables behind each view that the files or --ddl define.")
    boolean throughViews;

    @Option(
            names = "--upstream",
            paramLabel = "COLUMN",
            description = "Tell what table.column, or a table, comes from, over all the files.")
    @Nullable
    String upstream;

    @Option(names = "--downstream", paramLabel = "COLUMN", description = "Tell what it affects, likewise.")
    @Nullable
    String downstream;

    @Override
    Trace answer(Sql sql, String text) {
        return throughViews ? sql.traceThroughViews(text) : sql.trace(text);
    }

    @Override
    List<Diagnostic> faults(Trace trace) {
        return LineageOp.errors(trace.lineage());
    }

    @Override
    Report<Trace> report(int fileCount) throws IOException {
        if (upstream != null || downstream != null) {
            if (format == Format.OPENLINEAGE) {
                throw new CannotRun("--upstream and --downstream print text, json, mermaid or dot.");
            }
            return withFaults(new ImpactReport(terminal().out(), format, upstream, downstream));
        }
        return switch (format) {
            case TEXT -> headed(fileCount, file -> print(terminal().out(), file.answer()));
            case JSON -> json(trace -> LineageOp.fields(trace));
            case OPENLINEAGE -> withFaults(json(trace -> OpenLineageJson.fields(trace, namespace)));
            case MERMAID, DOT -> withFaults(drawing());
        };
    }

    /** One graph for all the files. */
    private Report<Trace> drawing() {
        LineageGraph graph = new LineageGraph();
        return new Report<>() {
            @Override
            public void add(Answered<Trace> file) {
                graph.add(file.answer());
            }

            @Override
            public void finish() {
                terminal().out().print(format == Format.DOT ? graph.dot() : graph.mermaid());
            }
        };
    }

    /** For a format that has no place for syntax errors, they go to stderr. */
    private Report<Trace> withFaults(Report<Trace> body) {
        return new Report<>() {
            @Override
            public void add(Answered<Trace> file) throws IOException {
                body.add(file);
                diagnosticText().print(terminal().err(), file.name(), file.text(), faults(file.answer()));
            }

            @Override
            public void finish() throws IOException {
                body.finish();
            }
        };
    }

    private static void print(PrintStream out, Trace trace) {
        Lineage lineage = trace.lineage();
        List<String> lines = new ArrayList<>();
        lines.add("reads:     " + listed(lineage.reads()));
        lines.add("writes:    " + listed(lineage.writes()));
        if (!lineage.creates().isEmpty()) {
            lines.add("creates:   " + listed(lineage.creates()));
        }
        for (Access.Operation operation : List.of(Access.Operation.READ, Access.Operation.WRITE)) {
            List<String> files = trace.accesses().stream()
                    .filter(access -> access.operation() == operation)
                    .map(file -> file.name().get(0))
                    .distinct()
                    .toList();
            if (!files.isEmpty()) {
                lines.add((operation == Access.Operation.READ ? "files in:  " : "files out: ") + listed(files));
            }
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
