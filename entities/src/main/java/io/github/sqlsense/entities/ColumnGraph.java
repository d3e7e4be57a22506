package io.github.sqlsense.entities;

import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lineage of any number of scripts as one graph, which tells what a column comes from and what it affects. A star
 * between tables whose columns are not known passes each column on under its name. Not thread-safe.
 */
public final class ColumnGraph {
    private final Map<DatasetName, Links> into = new HashMap<>();
    private final Map<DatasetName, Links> outOf = new HashMap<>();
    private final Set<DatasetName> datasets = new LinkedHashSet<>();

    /** One step in the graph. Only the library implements this, and it may gain methods. */
    public interface Step {
        /** The column that is nearer to the data's origin. */
        ColumnName from();

        /** The column that it feeds; a star if it only chooses or arranges that dataset's rows. */
        ColumnName to();

        /** What is done to the values; null if the column only chooses or arranges rows. */
        Derivation.@Nullable Kind kind();

        /** How it chooses or arranges rows; null if its values flow. */
        ColumnUse.@Nullable Role role();

        /** As {@link Derivation#expression}. */
        @Nullable
        String expression();

        /** The name under which the step's script was added. */
        String script();

        /** 1 for a step that touches the column asked about, 2 for one that touches such a step, and so on. */
        int distance();
    }

    private record Link(
            ColumnName from,
            ColumnName to,
            Derivation.@Nullable Kind kind,
            ColumnUse.@Nullable Role role,
            @Nullable String expression,
            String script,
            int distance)
            implements Step {
        Link between(ColumnName source, ColumnName target, int steps) {
            return new Link(source, target, kind, role, expression, script, steps);
        }

        boolean passesByName() {
            return kind == Derivation.Kind.COPY && isStar(from) && isStar(to);
        }
    }

    /** The links at one dataset, by the column at that end. */
    private static final class Links {
        final Map<String, List<Link>> byColumn = new LinkedHashMap<>();

        Stream<Link> at(ColumnName column) {
            return isStar(column)
                    ? byColumn.values().stream().flatMap(List::stream)
                    : Stream.of(column.column(), "*").flatMap(key -> byColumn.getOrDefault(key, List.of()).stream());
        }
    }

    /** An empty graph. */
    public ColumnGraph() {}

    /** Adds a script under a name, such as its file's, and returns this. */
    public ColumnGraph add(String script, Trace trace) {
        datasets.addAll(trace.inputs());
        for (Output output : trace.outputs()) {
            datasets.add(output.dataset());
            ColumnName rows = new ColumnName(output.dataset(), "*", false);
            output.derivations()
                    .forEach(each ->
                            add(new Link(each.from(), each.to(), each.kind(), null, each.expression(), script, 0)));
            output.uses().forEach(use -> add(new Link(use.column(), rows, null, use.role(), null, script, 0)));
        }
        return this;
    }

    private void add(Link link) {
        index(into, link.to(), link);
        index(outOf, link.from(), link);
    }

    private static void index(Map<DatasetName, Links> side, ColumnName end, Link link) {
        DatasetName dataset = end.dataset();
        if (dataset != null) {
            side.computeIfAbsent(dataset, absent -> new Links())
                    .byColumn
                    .computeIfAbsent(end.column(), absent -> new ArrayList<>())
                    .add(link);
        }
    }

    /**
     * The columns that a text such as {@code shop.orders.total} may mean: in any letter case, and with or without the
     * outer parts of the table's name. A table's name alone, or with {@code .*}, means all its columns.
     */
    public List<ColumnName> find(String name) {
        String whole = name.endsWith(".*") ? name.substring(0, name.length() - 2) : name;
        List<ColumnName> found = new ArrayList<>();
        for (DatasetName dataset : datasets) {
            for (int skipped = 0; skipped < dataset.parts().size(); skipped++) {
                String table = String.join(
                        ".", dataset.parts().subList(skipped, dataset.parts().size()));
                if (whole.equalsIgnoreCase(table)) {
                    found.add(new ColumnName(dataset, "*", false));
                } else if (whole.regionMatches(true, 0, table + ".", 0, table.length() + 1)) {
                    found.addAll(columns(dataset, whole.substring(table.length() + 1)));
                }
            }
        }
        return found.stream().distinct().toList();
    }

    private List<ColumnName> columns(DatasetName dataset, String column) {
        List<String> known = Stream.of(into, outOf)
                .flatMap(side -> Stream.ofNullable(side.get(dataset)))
                .flatMap(links -> links.byColumn.keySet().stream())
                .toList();
        List<String> same = known.stream().filter(column::equalsIgnoreCase).toList();
        boolean mayBeThere = same.isEmpty()
                && !column.contains(".")
                && Stream.of(into, outOf)
                        .flatMap(side -> Stream.ofNullable(side.get(dataset)))
                        .flatMap(links -> links.byColumn.getOrDefault("*", List.of()).stream())
                        .anyMatch(link -> link.role() == null && link.kind() != Derivation.Kind.AGGREGATE);
        return (mayBeThere ? List.of(column) : same)
                .stream().map(each -> new ColumnName(dataset, each, true)).toList();
    }

    /** The steps by which values reach a column, nearest first. A star asks about all of a dataset's columns. */
    public List<Step> upstream(ColumnName column) {
        return walk(column, true);
    }

    /**
     * The steps by which a column reaches others, and the datasets whose rows it chooses or arranges, nearest first.
     */
    public List<Step> downstream(ColumnName column) {
        return walk(column, false);
    }

    private List<Step> walk(ColumnName start, boolean up) {
        List<Step> steps = new ArrayList<>();
        Set<Link> taken = new HashSet<>();
        Set<ColumnName> seen = new HashSet<>(List.of(start));
        List<ColumnName> front = List.of(start);
        for (int distance = 1; !front.isEmpty(); distance++) {
            List<ColumnName> next = new ArrayList<>();
            for (ColumnName column : front) {
                Interrupts.check();
                for (Link link : links(column, up)) {
                    if (taken.add(link)) {
                        steps.add(link.between(link.from(), link.to(), distance));
                    }
                    ColumnName far = up ? link.from() : link.to();
                    // What count(*) counts is no column, so no column leads on from it.
                    boolean counted = up && isStar(far) && link.kind() == Derivation.Kind.AGGREGATE;
                    if (!counted && seen.add(far)) {
                        next.add(far);
                    }
                }
            }
            front = next;
        }
        return List.copyOf(steps);
    }

    private List<Link> links(ColumnName column, boolean up) {
        Links links = column.dataset() == null ? null : (up ? into : outOf).get(column.dataset());
        if (links == null) {
            return List.of();
        }
        return links.at(column)
                .filter(link -> isStar(column)
                        || (up
                                ? link.role() == null
                                : !isStar(link.from()) || link.kind() != Derivation.Kind.AGGREGATE))
                .map(link -> isStar(column) || !link.passesByName()
                        ? link
                        : link.between(named(link.from(), column), named(link.to(), column), 0))
                .toList();
    }

    private static ColumnName named(ColumnName star, ColumnName like) {
        return new ColumnName(star.dataset(), like.column(), like.named());
    }

    private static boolean isStar(ColumnName column) {
        return !column.named() && column.column().equals("*");
    }
}
