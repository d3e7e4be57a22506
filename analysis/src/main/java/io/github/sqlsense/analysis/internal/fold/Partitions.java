package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ChangePartitioning;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.internal.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a table is partitioned. */
final class Partitions {
    /** The option that holds the clause, where it says more than which columns. */
    static final String OPTION = "partitioning";

    private final Rules rules;
    private final TableDef table;

    Partitions(Context context, TableDef table) {
        this.rules = context.rules;
        this.table = table;
    }

    /** Applies the clause, once the columns that it defines are in the table. */
    void set(Partitioning clause) {
        clear();
        table.partitionColumns.addAll(columnsIn(clause));
        table.partitionsWritable = clause.method() == null;
        if (!table.partitionsWritable || !clause.keys().stream().allMatch(key -> key instanceof ColumnReference)) {
            table.options.put(OPTION, Wording.of(clause));
        }
    }

    /** Takes the columns that the properties name, in an engine that has no clause for them. */
    void addNamedIn(List<Property> properties) {
        for (Property property : properties) {
            if (rules.words(Rule.PARTITION_PROPERTIES).contains(Names.lower(property.key()))) {
                property.findAll(StringLiteral.class).stream()
                        .map(key -> table.column(Names.lower(
                                key.value().replaceAll("^\\w+\\(|[,)].*|\"", "").strip())))
                        .filter(Objects::nonNull)
                        .forEach(column -> table.partitionColumns.add(column.name()));
            }
        }
    }

    /** Moves the partition columns to the end, if the table's provider keeps them there. */
    void putLast(@Nullable String provider) {
        if (rules.words(Rule.PARTITIONS_LAST).contains(provider == null ? "default" : Names.lower(provider))
                && !table.options.containsKey(OPTION)) {
            for (String name : table.partitionColumns) {
                TaggedList.Slot<ColumnDef> slot = Objects.requireNonNull(table.slot(name));
                table.columns.remove(slot);
                table.columns.add(slot.item());
            }
        }
    }

    private void clear() {
        table.partitionColumns.clear();
        table.options.remove(OPTION);
    }

    void change(ChangePartitioning action) {
        Expression removed = action.removed();
        Expression added = action.added();
        table.options.remove(OPTION);
        if (removed != null) {
            columnsIn(removed).forEach(table.partitionColumns::remove);
        }
        if (added != null) {
            table.partitionColumns.addAll(columnsIn(added));
        } else if (removed == null) {
            clear();
        }
    }

    private List<String> columnsIn(AstNode node) {
        List<String> columns = new ArrayList<>();
        for (Name name : node.findAll(Name.class)) {
            ColumnDef column =
                    switch (name.role()) {
                        case COLUMN_NAME_CREATE, COLUMN_NAME, COLUMN_REFERENCE ->
                            table.column(rules.stored(name).get(0));
                        default -> null;
                    };
            if (column != null) {
                columns.add(column.name());
            }
        }
        return columns;
    }
}
