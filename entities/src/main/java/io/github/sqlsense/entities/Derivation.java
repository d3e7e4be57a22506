package io.github.sqlsense.entities;

import org.jspecify.annotations.Nullable;

/** How one column's values go into another's. Only the library implements this, and it may gain methods. */
public interface Derivation {
    /** What is done to the values. Where several things are, the later constant counts. */
    enum Kind {
        /** They arrive as they are. */
        COPY,
        /** Something is computed from them, row by row. */
        COMPUTE,
        /** Those of many rows become one value. */
        AGGREGATE
    }

    /** The source. */
    ColumnName from();

    /** The target. */
    ColumnName to();

    /** What is done on the way. */
    Kind kind();

    /** The last expression that computes on the way, or else the last that copies; null if there is only a star. */
    @Nullable
    String expression();
}
