package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of a relation or a query, in order. */
public abstract class Shape {
    /** More than any engine allows. Stars over self-joins double the width at each step of a chain. */
    public static final int WIDEST = 20_000;

    private @Nullable Field rows;
    private @Nullable Field rest;

    private @Nullable Map<String, Field> inAnyCase;

    Shape() {}

    public static ColumnList of(List<Field> fields) {
        return new ColumnList().addAll(fields);
    }

    /** Columns of which nothing is known but what they are computed from. */
    public static ColumnList opaque(Field input) {
        return new ColumnList().add(Field.opaque(input)).countedBy(input);
    }

    /** Columns of which nothing is known. */
    public static ColumnList unknown() {
        return new ColumnList().add(Field.run(Field.Kind.OPAQUE));
    }

    /** Every column, hidden ones too. */
    public abstract List<Field> fields();

    /** The listed columns of this name. */
    public abstract List<Field> find(String key);

    /** The first listed column that has this name in any letter case, or null. */
    public final @Nullable Field findInAnyCase(String key) {
        if (inAnyCase == null) {
            inAnyCase = new HashMap<>();
            for (Field field : fields()) {
                inAnyCase.putIfAbsent(field.key().toLowerCase(Locale.ROOT), field);
            }
        }
        return key.isEmpty() ? null : inAnyCase.get(key.toLowerCase(Locale.ROOT));
    }

    /** The runs among the fields. */
    public abstract List<Field> runs();

    /** Whether there may be more columns than those listed. */
    public abstract boolean isOpen();

    /** Whether a column has no name of its own. */
    public abstract boolean hasUnnamed();

    /** What {@code count(*)} over these columns depends on, or null. */
    public final @Nullable Field rows() {
        return rows;
    }

    final void count(@Nullable Field source) {
        if (source != null) {
            rows = rows == null ? source : Field.unnamed().from(rows).from(source);
        }
    }

    final void forgetRest() {
        rest = null;
    }

    /** The columns that have a position. */
    public final List<Field> visible() {
        List<Field> fields = fields();
        List<Field> visible = new ArrayList<>(fields.size());
        for (int at = 0; at < fields.size(); at++) {
            if (!fields.get(at).isHidden()) {
                visible.add(fields.get(at));
            }
        }
        return visible;
    }

    /** What a star gives. */
    public final List<Field> expand() {
        List<Field> fields = fields();
        List<Field> expanded = new ArrayList<>(fields.size());
        Set<Field> seenRuns = runs().size() > 1 ? new HashSet<>() : null;
        for (int at = 0; at < fields.size(); at++) {
            Field field = fields.get(at);
            // A run that comes twice gives nothing new, as no position after it is known anyway.
            if (field.isRun() ? seenRuns == null || seenRuns.add(field) : !field.isHidden()) {
                expanded.add(field);
            }
        }
        return expanded.size() > WIDEST ? List.of(Field.run(Field.Kind.STAR).from(expanded)) : expanded;
    }

    /** Whether a star gives columns that are not listed. */
    public final boolean hasVisibleRun() {
        return isOpen() && Lists.any(runs(), run -> !run.isHidden());
    }

    /** One run for all the columns that are not listed. */
    public final Field rest() {
        if (rest == null) {
            List<Field> candidates = runs();
            if (candidates.size() > 1 && hasVisibleRun()) {
                candidates = Lists.filter(candidates, run -> !run.isHidden());
            }
            boolean one =
                    !candidates.isEmpty() && Collections.frequency(candidates, candidates.get(0)) == candidates.size();
            rest = one ? candidates.get(0) : Field.run(Field.Kind.EITHER).from(candidates);
        }
        return rest;
    }

    /** The column of this name, listed or not; null if there is sure to be none. */
    public final @Nullable Field column(String name, String key) {
        List<Field> found = find(key);
        if (!found.isEmpty()) {
            return found.get(0);
        }
        return isOpen() ? rest().pick(name, key) : null;
    }

    /** These columns under new names, by position. Columns past the last name keep theirs. */
    public final ColumnList renamed(List<Field> names, boolean listMayBeShort) {
        List<Field> old = visible();
        ColumnList renamed = of(names).countedLike(this);
        Positions.feed(this, names);
        if (old.size() > names.size() && !hasVisibleRun()) {
            renamed.addAll(old.subList(names.size(), old.size()));
        }
        if (isOpen() && listMayBeShort) {
            renamed.add(rest().derive().hiddenIf(true));
        }
        return renamed;
    }
}
