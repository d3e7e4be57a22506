package io.github.sqlsense.entities;

import java.io.Serializable;
import java.util.List;

/**
 * A table, a view or a file. Two are equal exactly if the engine takes them for the same.
 *
 * @param parts a table's parts, outermost first, folded as the engine folds them; for a file, its path alone
 * @param file whether it is a file or a directory
 */
public record DatasetName(List<String> parts, boolean file) implements Serializable {
    /** Copies the list. */
    public DatasetName {
        parts = List.copyOf(parts);
    }

    /** The parts with dots between them, for showing: a part may hold a dot itself. */
    public String dotted() {
        return String.join(".", parts);
    }
}
