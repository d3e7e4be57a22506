package io.github.sqlsense.core.internal.template.jinja;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A table that dbt's {@code ref} or {@code source} names.
 *
 * @param parts the model, or the source and its table
 * @param start where the word {@code ref} or {@code source} starts
 * @param end where that word ends
 */
public record TableReference(List<String> parts, int start, int end) {
    /** The name as SQL, given how to write one part. */
    public String written(UnaryOperator<String> quoter) {
        return String.join(".", parts.stream().map(quoter).toList());
    }
}
