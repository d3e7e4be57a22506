package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.type.Member;
import java.util.List;

/**
 * The columns of a query.
 *
 * @param columns those that are known, in order; one that the query does not name has an empty name
 * @param complete whether there are no others
 */
public record QueryColumns(List<Member> columns, boolean complete) {
    public static final QueryColumns UNKNOWN = new QueryColumns(List.of(), false);
}
