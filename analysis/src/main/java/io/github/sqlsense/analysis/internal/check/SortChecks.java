package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Placeholder;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.core.internal.profile.Feature;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The keys that a statement's own ORDER BY may not have. An engine may drop the ORDER BY of a subquery unread. */
final class SortChecks {
    private SortChecks() {}

    static void check(Inference inference, Aggregates aggregates, Select select) {
        if (!(select.parent() instanceof Query query)
                || query.parent() != null
                || query.orderBy().isEmpty()) {
            return;
        }
        if (inference.system().facts().has(Rule.DISTINCT_SORTS_RESULTS)
                && select.distinct()
                && select.distinctOn().isEmpty()
                && (select.groupBy() != null || !mayAggregate(select, aggregates))
                && inference.profile().has(Feature.FULL_GROUP_BY)) {
            requireSelected(inference, aggregates, select, query.orderBy());
        }
        if (inference.system().facts().has(Rule.SORTING_NEVER_AGGREGATES)
                && select.groupBy() == null
                && select.having() == null) {
            for (SortItem key : query.orderBy()) {
                if (key.expression() instanceof FunctionCall call
                        && aggregates.isAggregate(call)
                        && !mayAggregate(select, aggregates)) {
                    inference.refuse(call, "misplaced-aggregate", call.name().last(), "ORDER BY");
                }
            }
        }
    }

    /** Whether it may give one row. MySQL then drops its ORDER BY. */
    private static boolean mayAggregate(Select select, Aggregates aggregates) {
        return select.findAll(FunctionCall.class).stream().anyMatch(aggregates::mayAggregate);
    }

    /** Columns are told apart by name alone, as one of USING has several spellings. */
    private static void requireSelected(
            Inference inference, Aggregates aggregates, Select select, List<SortItem> keys) {
        Set<String> selected = new HashSet<>();
        for (SelectItem item : select.items()) {
            if (item.expression() instanceof Star
                    || !item.findAll(Placeholder.class).isEmpty()) {
                return;
            }
            item.findAll(Name.class).forEach(name -> selected.add(name.last().toLowerCase(Locale.ROOT)));
        }
        for (SortItem key : keys) {
            if (key.expression() instanceof ColumnReference column
                    && aggregates.ownColumn(column, select) != null
                    && !selected.contains(column.name().last().toLowerCase(Locale.ROOT))) {
                inference.refuse(column, "not-grouped.distinct", column.name().dotted());
            }
        }
    }
}
