package io.github.sqlsense.entities.internal.lineage;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Field.Effect;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.syntax.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the columns of one statement back to the tables' columns that they are computed from. */
public final class ColumnTracer {
    /** Most columns are reached in fewer steps than a set of the fields passed would be worth. */
    private static final int STEPS_WITHOUT_MEMORY = 16;
    /** After so many steps, each select item is traced once, in order, so that the later ones build on the earlier. */
    private static final int STEPS_WITHOUT_SUMMARIES = 20_000;

    private static final int LONGEST_SUMMARY = 32;
    /** After a trace of more steps than this, the first fields that it passed get a summary. */
    private static final int LONG_TRACE = 64;

    private static final int FIELDS_REMEMBERED = 6;

    /**
     * Where a path ends.
     *
     * @param table the column's table, or null where that cannot be told
     * @param effect the most that is done to its values on the way
     * @param expression the last expression that computes, or else the last that copies
     */
    public record Source(
            @Nullable Dataset table,
            Field column,
            Effect effect,
            @Nullable AstNode expression) {}

    /** A field, the column that is sought in it if it is a run, and what the path so far does. */
    private record Step(
            Field field,
            @Nullable Field sought,
            Effect effect,
            @Nullable AstNode expression) {
        Step then(Field next, @Nullable Field wanted, Effect does, @Nullable AstNode by) {
            boolean first = expression == null || (effect == Effect.COPY && does != Effect.COPY);
            return new Step(
                    next, wanted, does.compareTo(effect) > 0 ? does : effect, first && by != null ? by : expression);
        }

        Step into(Field input, @Nullable Field wanted) {
            return then(input, input.isRun() ? wanted : null, input.effect(), input.expression());
        }
    }

    /** The same name may be sought along many paths. */
    private record Visit(Field field, String key, Effect effect) {}

    private final BoundStatement bound;
    private final WorkLimit steps;
    private final boolean throughTemporaries;
    private final ArrayDeque<Step> waiting = new ArrayDeque<>(4);
    private final Field[] first = new Field[FIELDS_REMEMBERED];
    private final Summaries summaries;
    private int firstCount;
    private boolean summarized;

    /** The few sources of fields that are far from them, for all the statements of a script. */
    public static final class Summaries {
        /** They keep their statements' trees alive, so they are dropped at this many. */
        private static final int MOST = 50_000;

        private @Nullable IdentityHashMap<Field, List<Source>> direct;
        private @Nullable IdentityHashMap<Field, List<Source>> through;

        private @Nullable List<Source> get(Field field, boolean throughTemporaries) {
            IdentityHashMap<Field, List<Source>> known = throughTemporaries ? through : direct;
            return known == null ? null : known.get(field);
        }

        private void put(Field field, boolean throughTemporaries, List<Source> sources) {
            if (direct == null || through == null || direct.size() + through.size() > MOST) {
                direct = new IdentityHashMap<>();
                through = new IdentityHashMap<>();
            }
            (throughTemporaries ? through : direct).put(field, sources);
        }
    }

    public ColumnTracer(BoundStatement bound, Limits limits, Summaries summaries, boolean throughTemporaries) {
        this.bound = bound;
        this.summaries = summaries;
        this.throughTemporaries = throughTemporaries;
        steps = new WorkLimit("flows-too-long", 4L * limits.maxTreeTokens());
    }

    /** The sources of a column, in the order written. One may come more than once. */
    public List<Source> sources(Field column) {
        if (!summarized && steps.spent() > STEPS_WITHOUT_SUMMARIES) {
            summarized = true;
            bound.selected().forEach(this::summarize);
        }
        long before = steps.spent();
        List<Source> sources = trace(column, Integer.MAX_VALUE);
        if (steps.spent() - before > LONG_TRACE && sources.size() <= LONGEST_SUMMARY) {
            // The next statement of a chain starts a few steps before this one did.
            Field[] passed = Arrays.copyOf(first, firstCount);
            for (int at = passed.length - 1; at >= 0; at--) {
                summarize(passed[at]);
            }
        }
        return sources;
    }

    private void summarize(Field field) {
        List<Source> few = field.isRun() ? List.of() : trace(field, LONGEST_SUMMARY);
        if (!field.isRun() && few.size() <= LONGEST_SUMMARY) {
            summaries.put(field, throughTemporaries, List.copyOf(new LinkedHashSet<>(few)));
        }
    }

    /** Stops once there are more sources than wanted. */
    private List<Source> trace(Field column, int most) {
        List<Source> sources = new ArrayList<>(2);
        Set<Visit> seen = null;
        waiting.clear();
        firstCount = 0;
        waiting.push(new Step(column, null, column.effect(), column.expression()));
        for (int count = 0; !waiting.isEmpty() && sources.size() <= most; count++) {
            steps.spend(1);
            Step step = waiting.pop();
            Field field = step.field();
            Field sought = step.sought();
            seen = seen == null && (count >= STEPS_WITHOUT_MEMORY || summarized) ? new HashSet<>() : seen;
            if (seen != null && !seen.add(new Visit(field, sought == null ? "" : sought.key(), step.effect()))) {
                continue;
            }
            Dataset table = field.table();
            List<Source> summary = summaries.get(field, throughTemporaries);
            if (firstCount < FIELDS_REMEMBERED) {
                first[firstCount++] = field;
            }
            if (table != null && !(throughTemporaries && table.filled())) {
                sources.add(new Source(table, sought == null ? field : sought, step.effect(), step.expression()));
            } else if (field.kind() == Field.Kind.EITHER && sought != null) {
                sources.add(new Source(null, sought, step.effect(), step.expression()));
            } else if (summary != null) {
                steps.spend(summary.size());
                for (Source source : summary) {
                    Step whole = step.then(field, null, source.effect(), source.expression());
                    Source found = new Source(source.table(), source.column(), whole.effect(), whole.expression());
                    if (sources.size() > LONGEST_SUMMARY || !sources.contains(found)) {
                        sources.add(found);
                    }
                }
            } else {
                pushInputs(step);
            }
        }
        return sources;
    }

    private void pushInputs(Step step) {
        Field field = step.field();
        Field sought =
                field.kind() == Field.Kind.PICKED ? field : field.kind() == Field.Kind.STAR ? step.sought() : null;
        steps.spend(field.inputCount() / 8);
        for (int at = field.inputCount() - 1; at >= 0; at--) {
            Field input = field.input(at);
            if (sought == null || input.isRun() || input.key().equals(sought.key())) {
                waiting.push(step.into(input, sought));
            }
        }
    }
}
