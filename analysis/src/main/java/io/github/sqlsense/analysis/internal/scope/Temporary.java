package io.github.sqlsense.analysis.internal.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A temporary table or view of the script, from its CREATE to its DROP. It compares by identity. */
public final class Temporary {
    private @Nullable Shape contents;
    private @Nullable Shape declared;

    /** What is stored in it by now, under its own column names; null if nothing has been. */
    public @Nullable Shape contents() {
        return contents;
    }

    /** The columns that it was created with, if it belongs to a routine's body, which the session does not follow. */
    public @Nullable Shape declared() {
        return declared;
    }

    public void declare(Shape columns) {
        declared = columns;
    }

    /** Puts rows in place of those that it has. */
    public void replace(List<Field> columns) {
        contents = new ColumnList();
        add(columns);
    }

    /** Adds rows. Those who have read it before keep what they saw. */
    public void add(List<Field> columns) {
        Shape added = Shape.of(columns);
        List<Shape> both = contents == null ? List.of(added) : List.of(contents, added);
        ColumnList all = new ColumnList();
        for (Shape stored : both) {
            for (Field column : stored.fields()) {
                if (column.isRun() && !all.isOpen()) {
                    Field rest = Field.run(Field.Kind.STAR);
                    both.stream().filter(Shape::isOpen).forEach(open -> rest.from(open.rest()));
                    all.add(rest);
                } else if (column.name() == null && !column.isRun() && stored == both.get(0)) {
                    all.add(column);
                } else if (column.name() != null && all.find(column.key()).isEmpty()) {
                    all.add(merged(column, both));
                }
            }
        }
        contents = all;
    }

    private static Field merged(Field column, List<Shape> sources) {
        Field merged = Field.named(column.label(), column.key());
        for (Shape stored : sources) {
            List<Field> found = stored.find(column.key());
            merged.from(
                    found.isEmpty() && stored.isOpen()
                            ? List.of(stored.rest().pick(column.label(), column.key()))
                            : found);
        }
        return merged;
    }

    /** Follows a change to one column. Takes its new name, or null if it is dropped. */
    public void changeColumn(Field old, @Nullable Field renamed) {
        if (contents != null) {
            Field source = contents.column(old.label(), old.key());
            ColumnList all = new ColumnList();
            contents.fields().stream()
                    .filter(column -> !column.key().equals(old.key()))
                    .forEach(all::add);
            contents = renamed == null || source == null ? all : all.add(renamed.from(source));
        }
    }
}
