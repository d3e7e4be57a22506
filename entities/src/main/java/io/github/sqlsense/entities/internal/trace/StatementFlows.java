package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Condition;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.ViewRead;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Explain;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Into;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.internal.lineage.ColumnTracer;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The flows and uses of one statement, either up to its own tables or through the script's temporaries. */
final class StatementFlows {
    /** An expression is cut here, as each of its sources repeats it. */
    private static final int LONGEST_EXPRESSION = 1000;

    private final BoundStatement bound;
    private final Datasets datasets;
    private final ColumnTracer tracer;
    private final WorkLimit room;
    private final IdentityHashMap<AstNode, String> texts = new IdentityHashMap<>(4);
    /** By where their conditions start. */
    private final TreeMap<Integer, Set<ColumnUse>> uses = new TreeMap<>();

    /**
     * Rows that go into a dataset.
     *
     * @param node the name or the statement that says so
     * @param write null for a file
     * @param files the files that the rows come from
     */
    record Store(
            AstNode node,
            DatasetName dataset,
            @Nullable Write write,
            List<DatasetName> files,
            Set<Derivation> derivations,
            List<ColumnName> unsourced) {}

    StatementFlows(
            BoundStatement bound,
            Datasets datasets,
            Limits limits,
            ColumnTracer.Summaries summaries,
            boolean throughTemporaries) {
        this.bound = bound;
        this.datasets = datasets;
        tracer = new ColumnTracer(bound, limits, summaries, throughTemporaries);
        room = new WorkLimit("too-many-flows", limits.maxTreeTokens() / 6);
        bound.conditions().forEach(condition -> add(condition, condition.node().start()));
        for (ViewRead view : throughTemporaries ? bound.views() : List.<ViewRead>of()) {
            view.query()
                    .conditions()
                    .forEach(condition -> add(condition, view.outermost().node().start()));
        }
    }

    private void add(Condition condition, int start) {
        Set<ColumnUse> own = uses.computeIfAbsent(start, absent -> new LinkedHashSet<>());
        ColumnUse.Role role = ColumnUse.Role.valueOf(condition.role().name());
        for (ColumnTracer.Source source : tracer.sources(condition.columns())) {
            if (source.column().kind() != Field.Kind.ROWS && own.add(new ColumnUse(datasets.column(source), role))) {
                room.spend(1);
            }
        }
    }

    /** The uses between two indexes of the text. */
    Set<ColumnUse> uses(int start, int end) {
        Set<ColumnUse> all = new LinkedHashSet<>();
        uses.subMap(start, Math.max(start, end)).values().forEach(all::addAll);
        return all;
    }

    List<Derivation> results() {
        Statement statement = bound.statement();
        Shape rows = statement == null
                        || bound.writes().stream()
                                .anyMatch(write -> write.kind().creates())
                ? null
                : bound.shape(statement);
        Set<Derivation> all = new LinkedHashSet<>();
        trace(null, rows == null ? List.of() : rows.fields(), all, new ArrayList<>());
        return List.copyOf(all);
    }

    /** What goes into each table and file. */
    List<Store> stores() {
        List<Store> stores = new ArrayList<>();
        for (Write write : bound.writes()) {
            DatasetName target = datasets.name(write.table());
            Store store = store(write.node(), target, write, write.columns(), filesInto(write));
            AstNode owner = write.node().parent();
            List<String> listed = owner != null && owner.parent() instanceof Transfer transfer
                    ? transfer.columns().stream()
                            .filter(name -> name.role() == SqlRule.COLUMN_NAME)
                            .map(Name::lastKey)
                            .toList()
                    : List.of();
            for (DatasetName file : store.files()) {
                ColumnName all = new ColumnName(file, "*", false);
                List<ColumnName> columns = listed.isEmpty()
                        ? List.of(new ColumnName(target, "*", false))
                        : listed.stream()
                                .map(column -> new ColumnName(target, column, true))
                                .toList();
                room.spend(columns.size());
                columns.forEach(
                        column -> store.derivations().add(new Results.Flow(all, column, Derivation.Kind.COPY, null)));
            }
            stores.add(store);
        }
        bound.forEachNode(node -> {
            AstNode source =
                    node instanceof Insert insert ? insert.query() : node instanceof Into ? node.parent() : node;
            Shape rows = source == null || !(node instanceof Insert || node instanceof Into || node instanceof Transfer)
                    ? null
                    : bound.shape(source);
            Explain explain = rows == null ? null : node.enclosing(Explain.class);
            for (FilePaths.Use file : rows == null || (explain != null && !Nodes.runs(explain))
                    ? List.<FilePaths.Use>of()
                    : FilePaths.of(node)) {
                if (rows != null && file.written()) {
                    stores.add(store(node, file.name(), null, rows.fields(), List.of()));
                }
            }
        });
        return stores;
    }

    private static List<DatasetName> filesInto(Write write) {
        AstNode owner = write.node().parent();
        AstNode holder = owner instanceof NamedTable
                ? owner.parent()
                : owner instanceof CreateTable create
                        ? create.table()
                        : owner instanceof CreateView create ? create.table() : null;
        return holder == null
                ? List.of()
                : FilePaths.of(holder).stream()
                        .filter(file -> !file.written())
                        .map(FilePaths.Use::name)
                        .toList();
    }

    private Store store(
            AstNode node, DatasetName target, @Nullable Write write, List<Field> columns, List<DatasetName> files) {
        Store store = new Store(node, target, write, files, new LinkedHashSet<>(), new ArrayList<>());
        trace(target, columns, store.derivations(), store.unsourced());
        return store;
    }

    private void trace(
            @Nullable DatasetName target,
            List<Field> columns,
            Set<Derivation> derivations,
            List<ColumnName> unsourced) {
        for (Field column : columns) {
            if (column.isHidden()) {
                continue;
            }
            ColumnName to = Datasets.column(target, column);
            List<ColumnTracer.Source> sources = tracer.sources(column);
            if (sources.isEmpty() && to.named()) {
                unsourced.add(to);
            }
            for (ColumnTracer.Source source : sources) {
                Derivation.Kind kind = Derivation.Kind.valueOf(source.effect().name());
                room.spend(
                        derivations.add(new Results.Flow(datasets.column(source), to, kind, text(source.expression())))
                                ? 1
                                : 0);
            }
        }
    }

    private @Nullable String text(@Nullable AstNode expression) {
        return expression == null
                ? null
                : texts.computeIfAbsent(expression, node -> {
                    String text = node.text();
                    if (text.length() <= LONGEST_EXPRESSION) {
                        return text;
                    }
                    return text.substring(
                                    0,
                                    LONGEST_EXPRESSION
                                            - (Character.isLowSurrogate(text.charAt(LONGEST_EXPRESSION)) ? 1 : 0))
                            + "…";
                });
    }
}
