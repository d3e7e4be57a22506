package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Columns in a list, which grows while its query is bound. */
public final class ColumnList extends Shape {
    /** Up to this many columns are searched one by one. */
    private static final int NARROW = 24;

    private final List<Field> fields;
    private List<Field> runs = List.of();
    private @Nullable Map<String, List<Field>> index;
    private int indexed;
    private boolean hasUnnamed;

    public ColumnList() {
        this(4);
    }

    /** Makes room for some columns. */
    public ColumnList(int room) {
        fields = new ArrayList<>(room);
    }

    public ColumnList add(Field field) {
        fields.add(field);
        if (field.isRun()) {
            runs = runs.isEmpty() ? new ArrayList<>(2) : runs;
            runs.add(field);
            forgetRest();
        } else {
            hasUnnamed |= field.name() == null;
        }
        return this;
    }

    public ColumnList addAll(List<Field> more) {
        for (int at = 0, size = more.size(); at < size; at++) {
            add(more.get(at));
        }
        return this;
    }

    /** Adds to what {@code count(*)} over these columns depends on. */
    public ColumnList countedBy(Field source) {
        count(source);
        return this;
    }

    /** Makes {@code count(*)} depend on what it depends on over other columns. */
    public ColumnList countedLike(Shape other) {
        count(other.rows());
        return this;
    }

    @Override
    public List<Field> fields() {
        return fields;
    }

    @Override
    public List<Field> runs() {
        return runs;
    }

    @Override
    public boolean isOpen() {
        return !runs.isEmpty();
    }

    @Override
    public boolean hasUnnamed() {
        return hasUnnamed;
    }

    @Override
    public List<Field> find(String key) {
        int size = fields.size();
        if (size == runs.size() || key.isEmpty()) {
            return List.of();
        }
        if (size > NARROW) {
            Map<String, List<Field>> byKey = index == null ? new HashMap<>() : index;
            for (index = byKey; indexed < size; indexed++) {
                Field field = fields.get(indexed);
                byKey.computeIfAbsent(field.key(), absent -> new ArrayList<>(1)).add(field);
            }
            return byKey.getOrDefault(key, List.of());
        }
        List<Field> found = List.of();
        for (int at = 0; at < size; at++) {
            if (fields.get(at).key().equals(key)) {
                found = Lists.with(found, fields.get(at));
            }
        }
        return found;
    }
}
