package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.Name;
import org.jspecify.annotations.Nullable;

/** A common table expression, or a recursive view as its own query sees it. */
public final class Cte {
    private final Name name;
    private final int place;
    private @Nullable Shape shape;

    public Cte(Name name, int place) {
        this.name = name;
        this.place = place;
    }

    public Name name() {
        return name;
    }

    /** How many stand before it in its WITH. */
    public int place() {
        return place;
    }

    /** Its columns; null until its query, or the first branch of a recursive one, is bound. */
    public @Nullable Shape shape() {
        return shape;
    }

    public void define(Shape columns) {
        shape = columns;
    }
}
