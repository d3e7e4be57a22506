package io.github.sqlsense.entities;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A column of a dataset.
 *
 * @param dataset null for a column of a result, and where it cannot be told which table has the column
 * @param column its name, folded as the engine folds it; or else {@code *} or the text of its expression
 * @param named whether that is a name. A star stands for the columns that are not known, or for the rows themselves
 */
public record ColumnName(@Nullable DatasetName dataset, String column, boolean named) implements Serializable {
    /** {@code table.column}, or the bare column. */
    public String dotted() {
        return dataset == null ? column : dataset.dotted() + "." + column;
    }
}
