package io.github.sqlsense.entities;

import io.github.sqlsense.syntax.Position;
import java.util.List;

/** What one statement touches. Here a temporary is a table like any other. Only the library implements this. */
public interface StatementTrace {
    /** Where the statement stands. */
    Position position();

    /** Each object with each operation on it, in source order, and what cannot be told. */
    List<Access> accesses();

    /** What feeds the columns that it writes. */
    List<Derivation> derivations();

    /** What feeds the rows that it returns. */
    List<Derivation> results();

    /** The columns that choose and arrange its rows. */
    List<ColumnUse> uses();
}
