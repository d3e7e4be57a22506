package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.core.internal.Interrupts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a join. It only points to its sides, so each step of a chain of joins costs what it adds and not all
 * that came before.
 */
final class JoinedShape extends Shape {
    /** A chain is searched side by side until that has cost this many times more than one list of it would. */
    private static final int SEARCHES_PER_COLUMN = 4;

    private final Shape left;
    private final Shape right;
    /** The columns of USING, which come first and stand in place of both sides' columns of their names. */
    private final @Nullable Shape merged;

    private final boolean open;
    private final boolean hasUnnamed;
    private final long width;
    private long searched;
    private @Nullable ColumnList listed;
    private @Nullable List<Field> runs;

    JoinedShape(Shape left, Shape right, List<Field> merged) {
        this.left = left;
        this.right = right;
        this.merged = merged.isEmpty() ? null : Shape.of(merged);
        open = left.isOpen() || right.isOpen();
        hasUnnamed = left.hasUnnamed() || right.hasUnnamed();
        width = width(left) + width(right);
        count(left.rows());
        count(right.rows());
    }

    private static long width(Shape side) {
        return side instanceof JoinedShape joined ? joined.width : side.fields().size();
    }

    @Override
    public List<Field> fields() {
        return listed().fields();
    }

    private ColumnList listed() {
        if (listed == null) {
            ColumnList all = new ColumnList();
            Set<String> replaced = new HashSet<>();
            Deque<List<Field>> sides = new ArrayDeque<>();
            Shape at = this;
            for (; at instanceof JoinedShape join; at = join.left) {
                Interrupts.check();
                if (join.merged != null) {
                    all.addAll(without(join.merged, replaced));
                    join.merged.fields().forEach(column -> replaced.add(column.key()));
                }
                sides.push(without(join.right, replaced));
            }
            all.addAll(without(at, replaced));
            sides.forEach(all::addAll);
            listed = all;
        }
        return listed;
    }

    private static List<Field> without(Shape side, Set<String> keys) {
        return keys.isEmpty()
                ? side.fields()
                : side.fields().stream()
                        .filter(field -> field.name() == null || !keys.contains(field.key()))
                        .toList();
    }

    @Override
    public List<Field> find(String key) {
        if (searched > SEARCHES_PER_COLUMN * width + 64) {
            return listed().find(key);
        }
        List<Field> found = List.of();
        Shape at = this;
        while (at instanceof JoinedShape join) {
            searched++;
            if (join.merged != null && !join.merged.find(key).isEmpty()) {
                at = join.merged;
            } else {
                found = before(join.right.find(key), found);
                at = join.left;
            }
        }
        return before(at.find(key), found);
    }

    /** Two columns of a name are enough to tell that it is ambiguous, so a long chain gives only its first few. */
    private static List<Field> before(List<Field> first, List<Field> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() ? second : first;
        }
        List<Field> both = new ArrayList<>(first);
        both.addAll(second.subList(0, Math.min(second.size(), 8)));
        return both;
    }

    @Override
    public List<Field> runs() {
        if (runs == null) {
            List<Field> all = new ArrayList<>();
            Deque<Shape> sides = new ArrayDeque<>();
            Shape at = this;
            for (; open && at instanceof JoinedShape join; at = join.left) {
                sides.push(join.right);
            }
            if (open) {
                sides.push(at);
            }
            sides.forEach(side -> all.addAll(side.runs()));
            runs = all;
        }
        return runs;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public boolean hasUnnamed() {
        return hasUnnamed;
    }
}
