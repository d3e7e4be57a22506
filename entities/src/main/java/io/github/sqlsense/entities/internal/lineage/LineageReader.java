package io.github.sqlsense.entities.internal.lineage;

import io.github.sqlsense.analysis.internal.bind.ScriptBinder;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Temporary;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.entities.ColumnFlow;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.StatementLineage;
import io.github.sqlsense.syntax.Diagnostic;
import io.github.sqlsense.syntax.Limits;
import io.github.sqlsense.syntax.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a script's lineage off the models of its statements. It belongs to one call. */
public final class LineageReader {
    private final VersionedComments comments;
    private final ScriptBinder script;
    private final Spellings spellings = new Spellings();
    private final List<StatementLineage> statements = new ArrayList<>();
    private final Set<String> reads = new LinkedHashSet<>();
    private final Set<Temporary> passedOn = new HashSet<>();
    private final List<Stored> stores = new ArrayList<>();
    private final ColumnTracer.Summaries summaries = new ColumnTracer.Summaries();
    private List<Position> hidden = List.of();
    /** How many flows the statements so far have had beyond one for each of their characters. */
    private long surplus;

    private boolean refused;

    /** A write, with its flows from real tables. It does not count if a later statement passes its temporary on. */
    private record Stored(
            String table, Write.Kind kind, @Nullable Temporary temporary, Set<ColumnFlow> flows) {}

    public LineageReader(ScriptBinder script, VersionedComments comments) {
        this.comments = comments;
        this.script = script;
    }

    /** Adds the next statement, and tells whether there was one and not just a semicolon. */
    public boolean add(BoundStatement bound) {
        Diagnostic error = bound.error();
        Statement statement = bound.statement();
        if (error == null
                && statement == null
                && bound.typed().templateTables().isEmpty()
                && script.placeholders(bound).isEmpty()) {
            return false;
        }
        hidden = comments.take(bound.typed().parsed().program());
        Position position = bound.position();
        List<String> read = spellings.read(bound.reads());
        List<Write> writes = bound.writes();
        Set<ColumnFlow> flows = new LinkedHashSet<>();
        Set<ColumnFlow> results = new LinkedHashSet<>();
        int firstStore = stores.size();
        long length = position.endIndex() + 1L - position.startIndex();
        int most = script.settings().limits().maxTreeTokens() / 6;
        long left = length + Math.max(0, 2L * most - surplus);
        WorkLimit room =
                left < most ? new WorkLimit("too-many-flows.script", left) : new WorkLimit("too-many-flows", most);
        refused = bound.isCutShort();
        try {
            if (refused) {
                writes.forEach(write -> store(write, Set.of()));
            } else {
                trace(bound, flows, results, room);
            }
        } catch (WorkLimit.Exceeded limit) {
            error = error == null ? limit.at(position, script.settings().locale()) : error;
            refused = true;
            flows.clear();
            results.clear();
            stores.subList(firstStore, stores.size()).clear();
            writes.forEach(write -> store(write, Set.of()));
        }
        surplus += Math.max(0, room.spent() - length);
        statements.add(new StatementLineage(
                position,
                read,
                spellings.written(writes, write -> true),
                spellings.written(writes, write -> write.kind().creates()),
                List.copyOf(flows),
                List.copyOf(results),
                error == null
                        && hidden.isEmpty()
                        && ReadOnly.holdsFor(bound, script.engine())
                        && script.placeholders(bound).isEmpty(),
                error));
        noteReads(bound, read);
        return true;
    }

    /** Whether the last statement's columns were too many to follow. */
    public boolean hasRefusedLast() {
        return refused;
    }

    public ColumnTracer.Summaries summaries() {
        return summaries;
    }

    /** The versioned comments of the last statement. */
    public List<Position> versionedComments() {
        return hidden;
    }

    /** Gives the last statement the error of a limit that it has passed, unless it has one. */
    public void refuseLast(WorkLimit.Exceeded limit) {
        StatementLineage last = statements.get(statements.size() - 1);
        if (last.error() == null) {
            Diagnostic error = limit.at(last.position(), script.settings().locale());
            statements.set(
                    statements.size() - 1,
                    new StatementLineage(
                            last.position(),
                            last.reads(),
                            last.writes(),
                            last.creates(),
                            last.columns(),
                            last.results(),
                            false,
                            error));
        }
    }

    /** Whether a write is left out of the script's lineage, as it is to a temporary that the script only passes on. */
    public boolean isLookedThrough(@Nullable Temporary temporary) {
        return temporary != null && passedOn.contains(temporary);
    }

    private void trace(BoundStatement bound, Set<ColumnFlow> flows, Set<ColumnFlow> results, WorkLimit room) {
        Limits limits = script.settings().limits();
        ColumnTracer direct = new ColumnTracer(bound, limits, summaries, false);
        boolean creates = false;
        for (Write write : bound.writes()) {
            Set<ColumnFlow> own = flows(direct, write.table(), write.columns(), new LinkedHashSet<>(), room);
            flows.addAll(own);
            store(write, own);
            creates |= write.kind().creates();
        }
        if (!bound.writes().isEmpty() && bound.mayReadTemporaries()) {
            ColumnTracer through = new ColumnTracer(bound, limits, summaries, true);
            stores.subList(stores.size() - bound.writes().size(), stores.size()).clear();
            for (Write write : bound.writes()) {
                store(write, flows(through, write.table(), write.columns(), new LinkedHashSet<>(), room));
            }
        }
        Statement statement = bound.statement();
        Shape rows = statement == null ? null : bound.shape(statement);
        if (rows != null && !creates) {
            flows(direct, null, rows.fields(), results, room);
        }
    }

    /** Adds the flows into some columns of a table, or of a result if the table is null. */
    private Set<ColumnFlow> flows(
            ColumnTracer tracer, @Nullable Dataset table, List<Field> columns, Set<ColumnFlow> flows, WorkLimit room) {
        for (Field column : columns) {
            List<ColumnTracer.Source> sources = column.isHidden() ? List.of() : tracer.sources(column);
            ColumnFlow.End target = sources.isEmpty() ? null : spellings.column(table, column);
            for (int at = 0; target != null && at < sources.size(); at++) {
                ColumnTracer.Source source = sources.get(at);
                room.spend(
                        flows.add(new ColumnFlow(spellings.column(source.table(), source.column()), target)) ? 1 : 0);
            }
        }
        return flows;
    }

    private void store(Write write, Set<ColumnFlow> flows) {
        stores.add(new Stored(
                spellings.table(write.table()), write.kind(), write.table().temporary(), flows));
    }

    private void noteReads(BoundStatement bound, List<String> all) {
        if (!bound.mayReadTemporaries()) {
            reads.addAll(all);
            return;
        }
        reads.addAll(spellings.read(
                bound.reads().stream().filter(read -> !read.table().filled()).toList()));
        bound.views()
                .forEach(view -> reads.addAll(spellings.read(view.query().reads().stream()
                        .filter(read -> !read.table().filled())
                        .toList())));
        Set<List<Object>> own = new HashSet<>();
        for (Write write : bound.writes()) {
            Temporary temporary = write.table().temporary();
            if (temporary != null) {
                own.add(List.of(temporary, Nodes.statementOf(write.node())));
            }
        }
        for (Read read : bound.reads()) {
            Temporary temporary = read.table().temporary();
            if (temporary != null
                    && read.table().filled()
                    && !own.contains(List.of(temporary, Nodes.statementOf(read.node())))) {
                passedOn.add(temporary);
            }
        }
    }

    public Lineage lineage() {
        List<Position> last = comments.takeRest();
        if (!last.isEmpty()) {
            hidden = last;
            statements.add(new StatementLineage(
                    last.get(0), List.of(), List.of(), List.of(), List.of(), List.of(), false, null));
        }
        // A DROP TEMPORARY TABLE that only makes room for such a temporary goes with it.
        Set<String> hiddenNames = new HashSet<>();
        for (Stored stored : passedOn.isEmpty() ? List.<Stored>of() : stores) {
            if (isLookedThrough(stored.temporary())) {
                hiddenNames.add(stored.table());
            }
        }
        for (Stored stored : hiddenNames.isEmpty() ? List.<Stored>of() : stores) {
            if (stored.kind() == Write.Kind.DROP
                    && stored.temporary() != null
                    && hiddenNames.contains(stored.table())) {
                passedOn.add(stored.temporary());
            }
        }
        Set<String> writes = new LinkedHashSet<>();
        Set<String> creates = new LinkedHashSet<>();
        Set<ColumnFlow> flows = new LinkedHashSet<>();
        for (Stored stored : stores) {
            Temporary temporary = stored.temporary();
            if (isLookedThrough(temporary)) {
                continue;
            }
            flows.addAll(stored.flows());
            if (stored.kind().creates()) {
                creates.add(stored.table());
            }
            if (stored.kind() != Write.Kind.DECLARE || !reads.contains(stored.table())) {
                writes.add(stored.table());
            }
        }
        boolean readOnly = true;
        for (StatementLineage statement : statements) {
            readOnly &= statement.readOnly();
        }
        return new Lineage(
                List.copyOf(reads),
                List.copyOf(writes),
                List.copyOf(creates),
                List.copyOf(flows),
                readOnly,
                statements);
    }
}
