package io.github.sqlsense.analysis;

import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns that a query gives. The library alone implements this interface. */
public interface QueryResult {
    /** One column. */
    interface Column {
        /** The name that the engine gives it; null if that cannot be told. */
        @Nullable
        String name();

        /** Its type, which also tells whether it may be null. Its kind is {@code UNKNOWN} if it cannot be told. */
        SqlType type();

        /** Its type as the engine spells it; null if some part of it cannot be told. */
        @Nullable
        String typeName();
    }

    /** The columns that are known, in order; empty if no statement gives rows. */
    List<Column> columns();

    /** False if there may be more columns, anywhere among those listed, as with a star over an unknown table. */
    boolean isComplete();

    /** What {@code check} finds in the text. */
    List<Diagnostic> errors();
}
