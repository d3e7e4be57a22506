package io.github.sqlsense.cli;

import io.github.sqlsense.entities.ColumnGraph;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.protocol.LineageGraph;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Printable;
import io.github.sqlsense.protocol.internal.ops.LineageOp;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a column comes from and what it affects, over all the files of a run. */
final class ImpactReport implements FileCommand.Report<Trace> {
    private final PrintStream out;
    private final LineageCommand.Format format;
    private final @Nullable String upstream;
    private final @Nullable String downstream;
    private final ColumnGraph graph = new ColumnGraph();

    ImpactReport(
            PrintStream out, LineageCommand.Format format, @Nullable String upstream, @Nullable String downstream) {
        this.out = out;
        this.format = format;
        this.upstream = upstream;
        this.downstream = downstream;
    }

    @Override
    public void add(FileCommand.Answered<Trace> file) {
        graph.add(file.name(), file.answer());
    }

    @Override
    public void finish() {
        Map<String, List<ColumnGraph.Step>> answers = new LinkedHashMap<>();
        if (upstream != null) {
            answers.put("upstream", LineageOp.follow(graph, upstream, true));
        }
        if (downstream != null) {
            answers.put("downstream", LineageOp.follow(graph, downstream, false));
        }
        if (format == LineageCommand.Format.TEXT) {
            answers.forEach((direction, steps) -> print(direction.equals("upstream"), steps));
        } else if (format == LineageCommand.Format.JSON) {
            Map<String, Object> fields = new LinkedHashMap<>();
            answers.forEach((direction, steps) -> fields.put(direction, LineageOp.fields(steps)));
            out.println(Json.write(fields));
        } else {
            LineageGraph drawing = new LineageGraph();
            answers.values().forEach(drawing::add);
            out.print(format == LineageCommand.Format.DOT ? drawing.dot() : drawing.mermaid());
        }
    }

    private void print(boolean up, List<ColumnGraph.Step> steps) {
        if (steps.isEmpty()) {
            out.println(TextOrJsonCommand.escaped(
                    up ? "Nothing here feeds " + upstream + "." : "Nothing here uses " + downstream + "."));
        }
        for (ColumnGraph.Step step : steps) {
            String from = step.from().dotted();
            String to = step.to().dotted();
            ColumnUse.Role role = step.role();
            String how =
                    role != null ? Json.spelling(role) : step.kind() == Derivation.Kind.COPY ? null : step.expression();
            String line = (up ? to + " <- " + from : from + " -> " + to)
                    + (how == null ? "" : "  (" + how.replaceAll("\\s+", " ") + ")");
            out.println(TextOrJsonCommand.escaped(line) + "  " + Printable.of(step.script()));
        }
    }
}
