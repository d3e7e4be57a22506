package io.github.sqlsense.protocol;

import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.StatementLineage;
import io.github.sqlsense.protocol.internal.Printable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lineage as a drawing: a box for each table, an arrow for each column's flow, and a dashed one from a table that a
 * statement reads without taking a column from it. Names appear only in labels, escaped, so none can become markup.
 */
public final class LineageGraph {
    private final Map<String, Integer> tables = new LinkedHashMap<>();
    private final Map<ColumnFlow.End, Integer> columns = new LinkedHashMap<>();
    private final Set<ColumnFlow> flows = new LinkedHashSet<>();
    private final Set<List<String>> uses = new LinkedHashSet<>();

    /** An empty drawing. Not thread-safe. */
    public LineageGraph() {}

    /** Adds a script's lineage, and returns this. */
    public LineageGraph add(Lineage lineage) {
        Stream.concat(lineage.reads().stream(), lineage.writes().stream())
                .forEach(table -> tables.putIfAbsent(table, tables.size()));
        for (ColumnFlow flow : lineage.columns()) {
            flows.add(flow);
            columns.putIfAbsent(flow.from(), columns.size());
            columns.putIfAbsent(flow.to(), columns.size());
        }
        Set<String> real = new HashSet<>(lineage.reads());
        real.addAll(lineage.writes());
        Map<String, Set<String>> behindTemporaries = new HashMap<>();
        for (StatementLineage statement : lineage.statements()) {
            Set<String> sources = new LinkedHashSet<>();
            statement.reads().forEach(table -> sources.addAll(behindTemporaries.getOrDefault(table, Set.of(table))));
            for (String target : statement.writes()) {
                if (real.contains(target)) {
                    sources.stream()
                            .filter(source -> real.contains(source) && !source.equals(target))
                            .forEach(source -> uses.add(List.of(source, target)));
                } else {
                    behindTemporaries
                            .computeIfAbsent(target, table -> new LinkedHashSet<>())
                            .addAll(sources);
                }
            }
        }
        return this;
    }

    /** The drawing as a Mermaid flowchart. */
    public String mermaid() {
        StringBuilder text = new StringBuilder("flowchart LR\n");
        Map<String, List<ColumnFlow.End>> byTable = columnsByTable();
        tables.forEach((table, id) -> {
            text.append("  subgraph t")
                    .append(id)
                    .append("[\"")
                    .append(forMermaid(table))
                    .append("\"]\n");
            byTable.getOrDefault(table, List.of())
                    .forEach(column -> text.append("    ").append(mermaidNode(column)));
            text.append("  end\n");
        });
        unplaced().forEach(column -> text.append("  ").append(mermaidNode(column)));
        flows.forEach(flow -> text.append("  c" + columns.get(flow.from()) + " --> c" + columns.get(flow.to()) + "\n"));
        bareUses()
                .forEach(
                        use -> text.append("  t" + tables.get(use.get(0)) + " -.-> t" + tables.get(use.get(1)) + "\n"));
        return text.toString();
    }

    /** The drawing in Graphviz's language. */
    public String dot() {
        StringBuilder text = new StringBuilder("digraph lineage {\n  rankdir=LR;\n  node [shape=box];\n");
        Map<String, List<ColumnFlow.End>> byTable = columnsByTable();
        tables.forEach((table, id) -> {
            text.append("  subgraph cluster_").append(id).append(" {\n");
            text.append("    t")
                    .append(id)
                    .append(" [shape=plaintext, label=\"")
                    .append(forDot(table))
                    .append("\"];\n");
            byTable.getOrDefault(table, List.of())
                    .forEach(column -> text.append("    ").append(dotNode(column)));
            text.append("  }\n");
        });
        unplaced().forEach(column -> text.append("  ").append(dotNode(column)));
        flows.forEach(flow -> text.append("  c" + columns.get(flow.from()) + " -> c" + columns.get(flow.to()) + ";\n"));
        bareUses()
                .forEach(use -> text.append(
                        "  t" + tables.get(use.get(0)) + " -> t" + tables.get(use.get(1)) + " [style=dashed];\n"));
        return text.append("}\n").toString();
    }

    private Map<String, List<ColumnFlow.End>> columnsByTable() {
        return columns.keySet().stream()
                .filter(column -> column.table() != null)
                .collect(Collectors.groupingBy(column -> String.valueOf(column.table())));
    }

    private Stream<ColumnFlow.End> unplaced() {
        return columns.keySet().stream().filter(column -> !tables.containsKey(column.table()));
    }

    /** The pairs of tables that no column joins. */
    private Set<List<String>> bareUses() {
        Set<List<String>> bare = new LinkedHashSet<>(uses);
        flows.forEach(flow -> bare.remove(List.of(
                String.valueOf(flow.from().table()), String.valueOf(flow.to().table()))));
        return bare;
    }

    private String mermaidNode(ColumnFlow.End column) {
        return "c" + columns.get(column) + "[\"" + forMermaid(column.column()) + "\"]\n";
    }

    private String dotNode(ColumnFlow.End column) {
        return "c" + columns.get(column) + " [label=\"" + forDot(column.column()) + "\"];\n";
    }

    /** Mermaid reads HTML and Markdown in labels, so all but letters, digits and a few marks become character codes. */
    private static String forMermaid(String name) {
        StringBuilder label = new StringBuilder();
        oneLine(name).codePoints().forEach(c -> {
            if (Character.isLetterOrDigit(c) || "_. ".indexOf(c) >= 0) {
                label.appendCodePoint(c);
            } else {
                label.append('#').append(c).append(';');
            }
        });
        return label.toString();
    }

    private static String forDot(String name) {
        return oneLine(name).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }

    private static String oneLine(String name) {
        return Printable.of(name.replaceAll("\\s+", " "));
    }
}
