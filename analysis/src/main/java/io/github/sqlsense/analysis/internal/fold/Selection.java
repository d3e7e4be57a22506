package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.QueryColumns;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.spi.Semantics;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The columns that a query gives to a table or view. */
final class Selection {
    private final Context context;
    private final Rules rules;
    private final TableDef table;

    Selection(Context context, TableDef table) {
        this.context = context;
        this.table = table;
        rules = context.rules;
    }

    /**
     * Adds a query's columns after the declared ones. One that is declared too stands where the query has it.
     *
     * @param aliases the names that the statement lists for them, with their comments
     * @param reorders whether that list only puts the query's columns in another order
     */
    void add(Statement query, List<ColumnDef> aliases, boolean reorders) {
        QueryColumns given = query instanceof Query ? context.queries.apply(query) : QueryColumns.UNKNOWN;
        List<ColumnDef> selected = new ArrayList<>();
        for (Member column : context.budget.copy(given.columns())) {
            Type type = column.type().withNullable(true);
            selected.add(new ColumnDef(column.name(), type).with(ColumnDef.UNSIGNED, type.isUnsigned() ? true : null));
        }
        table.complete &=
                given.complete() || (!aliases.isEmpty() && !reorders && !rules.has(Semantics.Trait.SHORT_LISTS));
        Set<String> seen = new HashSet<>();
        for (ColumnDef column :
                reorders ? reordered(selected, aliases) : renamed(selected, aliases, given.complete())) {
            if (column.name().isEmpty() || !seen.add(rules.key(column.name()))) {
                table.complete = false;
                continue;
            }
            TaggedList.Slot<ColumnDef> declared = table.slot(column.name());
            if (declared != null) {
                table.columns.remove(declared);
            }
            table.columns.add(declared == null ? column : declared.item());
        }
        if (table.view && query instanceof Query source) {
            noteSource(source, given);
        }
    }

    private static List<ColumnDef> renamed(List<ColumnDef> selected, List<ColumnDef> aliases, boolean aligned) {
        if (!aligned) {
            return aliases.isEmpty() ? selected : aliases;
        }
        List<ColumnDef> named = new ArrayList<>(selected);
        for (int index = 0; index < aliases.size(); index++) {
            if (index < selected.size()) {
                named.set(
                        index,
                        selected.get(index)
                                .withName(aliases.get(index).name())
                                .with(ColumnDef.COMMENT, aliases.get(index).comment()));
            } else {
                named.add(aliases.get(index));
            }
        }
        return named;
    }

    private List<ColumnDef> reordered(List<ColumnDef> selected, List<ColumnDef> order) {
        if (order.isEmpty()) {
            return selected;
        }
        Map<String, ColumnDef> rest = new LinkedHashMap<>();
        selected.forEach(column -> rest.putIfAbsent(rules.key(column.name()), column));
        List<ColumnDef> ordered = new ArrayList<>();
        for (ColumnDef listed : order) {
            ordered.add(Objects.requireNonNullElse(rest.remove(rules.key(listed.name())), listed));
        }
        ordered.addAll(rest.values());
        return ordered;
    }

    private void noteSource(Query query, QueryColumns given) {
        Set<Integer> tables = new HashSet<>();
        Set<String> columns = new HashSet<>();
        if (rules.has(Rule.CASCADES)) {
            for (Name name : query.findAll(Name.class)) {
                TableDef read = name.role() == SqlRule.TABLE_NAME ? context.find(name) : null;
                if (read != null && read.id >= 0 && tables.add(read.id)) {
                    context.store.dependents.noteView(table, read.id);
                } else if (name.role() == SqlRule.COLUMN_REFERENCE) {
                    columns.add(rules.key(rules.lastStored(name)));
                }
            }
            given.columns().forEach(column -> columns.add(rules.key(column.name())));
        }
        table.source =
                new TableDef.ViewSource(query, context.store.path.current(), Set.copyOf(tables), Set.copyOf(columns));
    }
}
