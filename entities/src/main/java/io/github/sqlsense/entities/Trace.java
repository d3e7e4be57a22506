package io.github.sqlsense.entities;

import java.util.List;

/**
 * A script's lineage in full, with what it touches. The temporaries and variables that the script fills and reads are
 * looked through, except in {@link #statements} and {@link #accesses}. Only the library implements this, and it may
 * gain methods.
 */
public interface Trace {
    /** The summary. Its statements are those of {@link #statements}, in the same order. */
    Lineage lineage();

    /** The accesses of all statements. */
    List<Access> accesses();

    /** The tables and files that are read. */
    List<DatasetName> inputs();

    /** The tables and files that are written. */
    List<Output> outputs();

    /** The columns that choose and arrange rows, in any statement. */
    List<ColumnUse> uses();

    /** The same for each statement. */
    List<StatementTrace> statements();
}
