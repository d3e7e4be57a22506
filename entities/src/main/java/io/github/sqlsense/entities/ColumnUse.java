package io.github.sqlsense.entities;

import java.io.Serializable;

/**
 * A column that chooses or arranges rows.
 *
 * @param column the column of a real table
 * @param role what it does
 */
public record ColumnUse(ColumnName column, Role role) implements Serializable {
    /** What a column does to rows. Later releases may add constants. */
    public enum Role {
        /** It is in ON or USING, or a NATURAL join may compare it. */
        JOIN,
        /** It is in WHERE, HAVING or QUALIFY. */
        FILTER,
        /** It is in GROUP BY or DISTINCT ON, or a pivot groups by it. */
        GROUP,
        /** It is in ORDER BY, SORT BY, CLUSTER BY or DISTRIBUTE BY. */
        SORT,
        /** It divides or orders the rows of a window. */
        WINDOW
    }
}
