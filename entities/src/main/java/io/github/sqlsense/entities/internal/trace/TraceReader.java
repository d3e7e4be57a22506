package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.ViewRead;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.MultiInsert;
import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.Output;
import io.github.sqlsense.entities.StatementTrace;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.entities.internal.lineage.LineageReader;
import io.github.sqlsense.entities.internal.lineage.VersionedComments;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a script's accesses and its full lineage off the models of its statements. It belongs to one call. */
public final class TraceReader {
    private final ScriptBinder script;
    private final Engine engine;
    private final Limits limits;
    private final LineageReader summary;
    private final Datasets datasets;
    private final List<StatementTrace> statements = new ArrayList<>();
    private final Set<ColumnUse> uses = new LinkedHashSet<>();
    private final Set<DatasetName> inputs = new LinkedHashSet<>();
    private final Map<Temporary, Dependencies> behind = new HashMap<>();
    private final List<Stored> stored = new ArrayList<>();

    /** A store without its nodes, so that the statement's tree can go. */
    private record Stored(
            DatasetName dataset,
            @Nullable Temporary temporary,
            Write.Kind kind,
            Set<Derivation> derivations,
            List<ColumnName> unsourced,
            Dependencies dependencies) {}

    public TraceReader(ScriptBinder script, VersionedComments comments) {
        summary = new LineageReader(script, comments);
        this.script = script;
        engine = script.engine();
        limits = script.settings().limits();
        datasets = new Datasets(engine);
    }

    public void add(BoundStatement bound) {
        if (!summary.add(bound)) {
            return;
        }
        AccessList accesses = new AccessList();
        new ObjectAccesses(bound, engine, accesses).add(script.placeholders(bound));
        summary.versionedComments().forEach(comment -> accesses.addUnknown(Access.Doubt.VERSIONED_COMMENT, comment));
        TableAccesses tables = new TableAccesses(bound, datasets, accesses);
        if (summary.hasRefusedLast()) {
            addTablesAlone(bound, tables, accesses);
            return;
        }
        try {
            WorkLimit steps = new WorkLimit("flows-too-long", 4L * limits.maxTreeTokens());
            ColumnsRead columns = new ColumnsRead(bound, steps);
            StatementFlows direct = new StatementFlows(bound, datasets, limits, summary.summaries(), false);
            StatementFlows through = bound.mayReadTemporaries()
                    ? new StatementFlows(bound, datasets, limits, summary.summaries(), true)
                    : direct;
            List<StatementFlows.Store> stores = direct.stores();
            List<StatementFlows.Store> real = through == direct ? stores : through.stores();
            List<Derivation> results = (bound.views().isEmpty() ? direct : through).results();
            bound.views().forEach(view -> tables.addBehind(view, steps));
            tables.add(columns);
            List<Derivation> derivations = stores.stream()
                    .flatMap(store -> store.derivations().stream())
                    .distinct()
                    .toList();
            statements.add(new Results.OfStatement(
                    bound.position(),
                    accesses.sorted(),
                    derivations,
                    results,
                    List.copyOf(direct.uses(0, Integer.MAX_VALUE))));
            follow(bound, through, real);
        } catch (WorkLimit.Exceeded limit) {
            summary.refuseLast(limit);
            addTablesAlone(bound, tables, accesses);
        }
    }

    private void addTablesAlone(BoundStatement bound, TableAccesses tables, AccessList accesses) {
        tables.add(null);
        accesses.addUnknown(Access.Doubt.BROKEN, bound.position());
        statements.add(new Results.OfStatement(bound.position(), accesses.sorted(), List.of(), List.of(), List.of()));
    }

    private void follow(BoundStatement bound, StatementFlows flows, List<StatementFlows.Store> stores) {
        uses.addAll(flows.uses(0, Integer.MAX_VALUE));
        TreeMap<Integer, List<Dataset>> reads = new TreeMap<>();
        for (Read read : bound.reads()) {
            reads.computeIfAbsent(read.node().start(), start -> new ArrayList<>(1))
                    .add(read.table());
        }
        for (ViewRead view : bound.views()) {
            view.query()
                    .reads()
                    .forEach(read -> reads.computeIfAbsent(
                                    view.outermost().node().start(), start -> new ArrayList<>())
                            .add(read.table()));
        }
        reads.values()
                .forEach(tables -> tables.stream()
                        .filter(table -> !table.filled())
                        .forEach(table -> inputs.add(datasets.name(table))));
        Map<AstNode, Dependencies> ofStatements = new HashMap<>();
        for (StatementFlows.Store store : stores) {
            AstNode branch = branchOf(store.node());
            Dependencies own = new Dependencies();
            own.earlier.add(
                    ofStatements.computeIfAbsent(branch, node -> within(node.start(), node.end(), reads, flows)));
            if (branch.parent() instanceof MultiInsert shared) {
                own.earlier.add(ofStatements.computeIfAbsent(
                        shared,
                        node -> within(node.start(), shared.branches().get(0).start(), reads, flows)));
            }
            own.inputs.addAll(store.files());
            inputs.addAll(store.files());
            store.derivations().stream()
                    .map(each -> each.from().dataset())
                    .filter(Objects::nonNull)
                    .forEach(own.inputs::add);
            Write write = store.write();
            Temporary temporary = write == null ? null : write.table().temporary();
            if (write != null && temporary != null) {
                Dependencies before = behind.put(temporary, own);
                if (before != null && !(write.replacesAll() && branch.parent() == null)) {
                    own.earlier.add(before);
                }
                own.flattenIfSmall();
            }
            stored.add(new Stored(
                    store.dataset(),
                    temporary,
                    write == null ? Write.Kind.INSERT : write.kind(),
                    store.derivations(),
                    store.unsourced(),
                    own));
        }
    }

    /** The statement that makes a store, or its branch of a multi-insert. */
    private static AstNode branchOf(AstNode node) {
        AstNode statement = Nodes.statementOf(node);
        AstNode branch = node;
        while (branch != statement && branch != null && !(branch.parent() instanceof MultiInsert)) {
            branch = branch.parent();
        }
        return branch == null ? statement : branch;
    }

    private Dependencies within(int start, int end, SortedMap<Integer, List<Dataset>> reads, StatementFlows flows) {
        Dependencies all = new Dependencies();
        all.uses.addAll(flows.uses(start, end));
        for (List<Dataset> tables : reads.subMap(start, Math.max(start, end)).values()) {
            for (Dataset table : tables) {
                Dependencies earlier = table.filled() ? behind.get(table.temporary()) : null;
                if (earlier != null) {
                    all.earlier.add(earlier);
                } else if (!table.filled()) {
                    all.inputs.add(datasets.name(table));
                }
            }
        }
        return all;
    }

    public Trace trace() {
        Lineage lineage = summary.lineage();
        if (lineage.statements().size() > statements.size()) {
            // Comments after the last statement.
            AccessList accesses = new AccessList();
            summary.versionedComments()
                    .forEach(comment -> accesses.addUnknown(Access.Doubt.VERSIONED_COMMENT, comment));
            Position position = lineage.statements().get(statements.size()).position();
            statements.add(new Results.OfStatement(position, accesses.sorted(), List.of(), List.of(), List.of()));
        }
        Map<DatasetName, List<Stored>> byDataset = new LinkedHashMap<>();
        for (Stored each : stored) {
            boolean onlyDeclared = each.kind() == Write.Kind.DECLARE
                    && each.derivations().isEmpty()
                    && inputs.contains(each.dataset());
            if (!onlyDeclared && !summary.isLookedThrough(each.temporary())) {
                byDataset
                        .computeIfAbsent(each.dataset(), absent -> new ArrayList<>())
                        .add(each);
            }
        }
        List<Output> outputs = new ArrayList<>();
        byDataset.forEach((dataset, stores) -> outputs.add(output(dataset, stores)));
        return new Results.Whole(
                lineage,
                statements.stream()
                        .flatMap(statement -> statement.accesses().stream())
                        .toList(),
                List.copyOf(inputs),
                List.copyOf(outputs),
                List.copyOf(uses),
                List.copyOf(statements));
    }

    private static Output output(DatasetName dataset, List<Stored> stores) {
        Dependencies all = new Dependencies();
        Set<Dependencies> added = new HashSet<>();
        Set<Derivation> derivations = new LinkedHashSet<>();
        Set<ColumnName> unsourced = new LinkedHashSet<>();
        for (Stored each : stores) {
            each.dependencies().addTo(all, added);
            derivations.addAll(each.derivations());
            unsourced.addAll(each.unsourced());
        }
        derivations.forEach(derivation -> unsourced.remove(derivation.to()));
        return new Results.Written(
                dataset,
                List.copyOf(all.inputs),
                List.copyOf(derivations),
                List.copyOf(all.uses),
                List.copyOf(unsourced));
    }
}
