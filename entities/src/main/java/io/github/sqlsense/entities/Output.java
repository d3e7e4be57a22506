package io.github.sqlsense.entities;

import java.util.List;

/**
 * A dataset that a script writes, and what that depends on. Only the library implements this, and it may gain methods.
 */
public interface Output {
    /** What is written. */
    DatasetName dataset();

    /** The datasets that are read to write it, with those that give it no column. */
    List<DatasetName> inputs();

    /** What feeds its columns. */
    List<Derivation> derivations();

    /** The columns that choose and arrange the rows that it gets. */
    List<ColumnUse> uses();

    /** The columns that are written and that no column feeds, such as those that get a constant. */
    List<ColumnName> unsourced();
}
