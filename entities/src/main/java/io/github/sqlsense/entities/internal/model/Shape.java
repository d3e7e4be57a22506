package io.github.sqlsense.entities.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of a relation or a query, in order. */
public final class Shape {
    /** More than any engine allows. Stars over self-joins double the width at each step of a chain. */
    private static final int WIDEST = 20_000;

    private static final int NARROW = 24;
    private static final int SCANS_BEFORE_INDEX = 8;

    private final GrowingList<Field> fields;
    private int runs;

    /** What {@code count(*)} depends on. */
    private @Nullable Field rows;

    private @Nullable Map<String, List<Field>> index;
    private @Nullable Field rest;
    private int scans;
    private boolean hasUnnamed;

    public Shape() {
        this(new GrowingList<>());
    }

    private Shape(GrowingList<Field> fields) {
        this.fields = fields;
    }

    public static Shape of(List<Field> fields) {
        return new Shape().addAll(fields);
    }

    /** Columns of which nothing is known but what they are computed from. */
    public static Shape opaque(List<Field> inputs) {
        Shape shape = new Shape();
        shape.add(Field.run(Field.Kind.OPAQUE, inputs));
        return shape.countedBy(inputs);
    }

    public void add(Field field) {
        fields.add(field);
        hasUnnamed |= field.name() == null && !field.isRun();
        if (field.isRun()) {
            rest = runs++ == 0 ? field : null;
        } else if (index != null) {
            index.computeIfAbsent(field.key(), key -> new ArrayList<>(1)).add(field);
        }
    }

    /** The columns of two shapes, side by side. */
    public static Shape joined(Shape left, Shape right) {
        Shape both = new Shape(GrowingList.concat(left.fields, right.fields))
                .countedLike(left)
                .countedLike(right);
        both.runs = left.runs + right.runs;
        both.hasUnnamed = left.hasUnnamed || right.hasUnnamed;
        return both;
    }

    public Shape addAll(List<Field> more) {
        for (int at = 0, size = more.size(); at < size; at++) {
            add(more.get(at));
        }
        return this;
    }

    /** Adds to what {@code count(*)} over these columns depends on. */
    public Shape countedBy(Field source) {
        rows = rows == null ? source : Field.unnamed().from(rows).from(source);
        return this;
    }

    public Shape countedBy(List<Field> sources) {
        return sources.isEmpty() ? this : countedBy(Field.unnamed().from(sources));
    }

    /** Makes {@code count(*)} depend on what it depends on over other columns. */
    public Shape countedLike(Shape other) {
        return other.rows == null ? this : countedBy(other.rows);
    }

    public List<Field> rows() {
        return rows == null ? List.of() : List.of(rows);
    }

    /** Every column, hidden ones too. */
    public List<Field> fields() {
        return fields;
    }

    /** The columns that have a position. */
    public List<Field> visible() {
        List<Field> visible = new ArrayList<>(fields.size());
        for (Field field : fields) {
            if (!field.isHidden()) {
                visible.add(field);
            }
        }
        return visible;
    }

    /** What a star gives. */
    public List<Field> expand() {
        List<Field> expanded = new ArrayList<>(fields.size());
        Set<Field> seenRuns = runs > 1 ? new HashSet<>() : null;
        for (Field field : fields) {
            // A run that comes twice gives nothing new, as no position after it is known anyway.
            if (field.isRun() ? seenRuns == null || seenRuns.add(field) : !field.isHidden()) {
                expanded.add(field);
            }
        }
        return expanded.size() > WIDEST ? List.of(Field.run(Field.Kind.STAR, expanded)) : expanded;
    }

    /** Whether there may be more columns than those listed. */
    public boolean isOpen() {
        return runs > 0;
    }

    /** Whether a star gives columns that are not listed. */
    public boolean hasVisibleRun() {
        return isOpen() && !runs(false).isEmpty();
    }

    /** Whether a column has no name of its own. */
    public boolean hasUnnamed() {
        return hasUnnamed;
    }

    /** The listed columns of this name. */
    public List<Field> find(String key) {
        if (fields.size() == runs || key.isEmpty()) {
            return List.of();
        }
        if (index == null && fields.size() > NARROW && ++scans > SCANS_BEFORE_INDEX) {
            index = fields.stream()
                    .collect(Collectors.groupingBy(Field::key, HashMap::new, Collectors.toCollection(ArrayList::new)));
        }
        if (index != null) {
            return index.getOrDefault(key, List.of());
        }
        List<Field> found = List.of();
        for (int at = 0; at < fields.size(); at++) {
            if (fields.get(at).key().equals(key)) {
                found = found.isEmpty() ? new ArrayList<>(4) : found;
                found.add(fields.get(at));
            }
        }
        return found;
    }

    /** One run for all the columns that are not listed. */
    public Field rest() {
        if (rest == null) {
            List<Field> candidates = runs(false);
            candidates = candidates.isEmpty() ? runs(true) : candidates;
            boolean one =
                    !candidates.isEmpty() && Collections.frequency(candidates, candidates.get(0)) == candidates.size();
            rest = one ? candidates.get(0) : Field.run(Field.Kind.EITHER, candidates);
        }
        return rest;
    }

    private List<Field> runs(boolean hidden) {
        List<Field> found = new ArrayList<>(4);
        for (Field field : fields) {
            if (field.isRun() && field.isHidden() == hidden) {
                found.add(field);
            }
        }
        return found;
    }

    /** The column of this name, listed or not; null if there is sure to be none. */
    public @Nullable Field column(String name, String key) {
        List<Field> found = find(key);
        if (!found.isEmpty()) {
            return found.get(0);
        }
        return isOpen() ? rest().pick(name, key) : null;
    }

    /** These columns under new names, by position. Columns past the last name keep theirs. */
    public Shape renamed(List<Field> names, boolean listMayBeShort) {
        List<Field> old = visible();
        Shape renamed = of(names).countedLike(this);
        pour(old, names);
        if (old.size() > names.size() && !hasVisibleRun()) {
            renamed.addAll(old.subList(names.size(), old.size()));
        }
        if (isOpen() && listMayBeShort) {
            renamed.add(rest().derive().hiddenIf(true));
        }
        return renamed;
    }

    /**
     * Makes values the inputs of targets, by position. Positions are known up to the first run and after the last, and
     * a target between those takes every value between them. A target with no inputs and no type takes its value's
     * type.
     */
    public static void pour(List<Field> values, List<Field> targets) {
        int shared = Math.min(values.size(), targets.size());
        int head = 0;
        while (head < shared && !values.get(head).isRun() && !targets.get(head).isRun()) {
            feed(values.get(head), targets.get(head));
            head++;
        }
        int valuesEnd = values.size();
        int targetsEnd = targets.size();
        while (head < valuesEnd
                && head < targetsEnd
                && !values.get(valuesEnd - 1).isRun()
                && !targets.get(targetsEnd - 1).isRun()) {
            feed(values.get(--valuesEnd), targets.get(--targetsEnd));
        }
        if (head < valuesEnd && head < targetsEnd) {
            Shape between = of(values.subList(head, valuesEnd));
            List<Field> inputs = new ArrayList<>(between.fields);
            if (between.isOpen()) {
                inputs.removeIf(Field::isRun);
                inputs.add(between.rest());
            }
            Field all = Field.run(Field.Kind.STAR, inputs);
            targets.subList(head, targetsEnd).forEach(target -> target.from(all));
        }
    }

    private static void feed(Field value, Field target) {
        if (!target.hasInputs() && target.type() == ValueType.UNKNOWN) {
            target.typed(value.type());
        }
        target.from(value);
    }
}
