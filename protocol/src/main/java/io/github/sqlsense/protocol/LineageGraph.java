package io.github.sqlsense.protocol;

import io.github.sqlsense.entities.ColumnGraph;
import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.entities.Output;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.protocol.internal.Printable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lineage as a drawing: a box for each table or file, an arrow for each column's flow, and a dashed one from a table
 * that is read without giving a column. Names appear only in labels, escaped, so none can become markup.
 */
public final class LineageGraph {
    /** Mermaid takes a line that has this word and a space anywhere in it for a command. */
    private static final Pattern DIRECTION = Pattern.compile("(?i)(?<=direction) ");

    private final Map<DatasetName, Integer> tables = new LinkedHashMap<>();
    private final Map<ColumnName, Integer> columns = new LinkedHashMap<>();
    private final Set<List<ColumnName>> flows = new LinkedHashSet<>();
    private final Set<List<DatasetName>> reads = new LinkedHashSet<>();

    /** An empty drawing. Not thread-safe. */
    public LineageGraph() {}

    /** Adds a script's lineage, and returns this. */
    public LineageGraph add(Trace trace) {
        trace.inputs().forEach(this::add);
        for (Output output : trace.outputs()) {
            add(output.dataset());
            output.derivations().forEach(derivation -> add(derivation.from(), derivation.to()));
            output.inputs().forEach(input -> add(input, output.dataset()));
        }
        return this;
    }

    /** Adds the steps that lead to a column or from it, and returns this. */
    public LineageGraph add(List<ColumnGraph.Step> steps) {
        for (ColumnGraph.Step step : steps) {
            DatasetName from = step.from().dataset();
            DatasetName to = step.to().dataset();
            if (step.role() == null) {
                add(step.from(), step.to());
            } else if (from != null && to != null) {
                add(from, to);
            }
        }
        return this;
    }

    private void add(@Nullable DatasetName dataset) {
        if (dataset != null) {
            tables.putIfAbsent(dataset, tables.size());
        }
    }

    private void add(DatasetName from, DatasetName to) {
        add(from);
        add(to);
        if (!from.equals(to)) {
            reads.add(List.of(from, to));
        }
    }

    private void add(ColumnName from, ColumnName to) {
        flows.add(List.of(from, to));
        for (ColumnName column : List.of(from, to)) {
            add(column.dataset());
            columns.putIfAbsent(column, columns.size());
        }
    }

    /** The drawing as a Mermaid flowchart. */
    public String mermaid() {
        StringBuilder text = new StringBuilder("flowchart LR\n");
        Map<DatasetName, List<ColumnName>> byTable = columnsByTable();
        tables.forEach((table, id) -> {
            text.append("  subgraph t" + id + "[\"" + forMermaid(table.dotted()) + "\"]\n");
            byTable.getOrDefault(table, List.of())
                    .forEach(column -> text.append("    ").append(mermaidNode(column)));
            text.append("  end\n");
        });
        unplaced().forEach(column -> text.append("  ").append(mermaidNode(column)));
        flows.forEach(
                flow -> text.append("  c" + columns.get(flow.get(0)) + " --> c" + columns.get(flow.get(1)) + "\n"));
        bareReads()
                .forEach(read ->
                        text.append("  t" + tables.get(read.get(0)) + " -.-> t" + tables.get(read.get(1)) + "\n"));
        return text.toString();
    }

    /** The drawing in Graphviz's language. */
    public String dot() {
        StringBuilder text = new StringBuilder("digraph lineage {\n  rankdir=LR;\n  node [shape=box];\n");
        Map<DatasetName, List<ColumnName>> byTable = columnsByTable();
        tables.forEach((table, id) -> {
            text.append("  subgraph cluster_" + id + " {\n");
            text.append("    t" + id + " [shape=plaintext, label=\"" + forDot(table.dotted()) + "\"];\n");
            byTable.getOrDefault(table, List.of())
                    .forEach(column -> text.append("    ").append(dotNode(column)));
            text.append("  }\n");
        });
        unplaced().forEach(column -> text.append("  ").append(dotNode(column)));
        flows.forEach(
                flow -> text.append("  c" + columns.get(flow.get(0)) + " -> c" + columns.get(flow.get(1)) + ";\n"));
        bareReads()
                .forEach(read -> text.append(
                        "  t" + tables.get(read.get(0)) + " -> t" + tables.get(read.get(1)) + " [style=dashed];\n"));
        return text.append("}\n").toString();
    }

    private Map<DatasetName, List<ColumnName>> columnsByTable() {
        return columns.keySet().stream()
                .filter(column -> column.dataset() != null)
                .collect(Collectors.groupingBy(column -> Objects.requireNonNull(column.dataset())));
    }

    private Stream<ColumnName> unplaced() {
        return columns.keySet().stream().filter(column -> column.dataset() == null);
    }

    /** The pairs of tables that no column joins. */
    private Set<List<DatasetName>> bareReads() {
        Set<List<DatasetName>> bare = new LinkedHashSet<>(reads);
        flows.forEach(flow ->
                bare.remove(Arrays.asList(flow.get(0).dataset(), flow.get(1).dataset())));
        return bare;
    }

    private String mermaidNode(ColumnName column) {
        return "c" + columns.get(column) + "[\"" + forMermaid(column.column()) + "\"]\n";
    }

    private String dotNode(ColumnName column) {
        return "c" + columns.get(column) + " [label=\"" + forDot(column.column()) + "\"];\n";
    }

    /** Mermaid reads HTML and Markdown in labels, so all but letters, digits and a few marks become character codes. */
    private static String forMermaid(String name) {
        String line = oneLine(name);
        // An underscore at the start of a word would be Markdown's emphasis.
        boolean emphasis = (line.startsWith("_") || line.contains(" _") || line.contains("._"))
                && line.indexOf('_') < line.lastIndexOf('_');
        StringBuilder label = new StringBuilder();
        line.codePoints().forEach(c -> {
            if (Character.isLetterOrDigit(c) || c == '.' || c == ' ' || (c == '_' && !emphasis)) {
                label.appendCodePoint(c);
            } else {
                label.append('#').append(c).append(';');
            }
        });
        return line.isBlank() ? "#32;" : DIRECTION.matcher(label).replaceAll("#32;");
    }

    private static String forDot(String name) {
        return oneLine(name).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }

    private static String oneLine(String name) {
        return Printable.of(name.replaceAll("\\s+", " "));
    }
}
