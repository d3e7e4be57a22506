package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.CreatedType;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.ast.LikeChoice;
import io.github.sqlsense.ast.LikeClause;
import io.github.sqlsense.ast.LikeType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What a new table takes from others: LIKE, CLONE, INHERITS, PARTITION OF and OF. */
final class Copies {
    /** What ALL stands for. A table's own comment is copied only where an engine's rule names it. */
    private static final Set<String> ALL =
            Set.copyOf(Lists.filter(Rule.LIKE.choices(), word -> !word.equals("all") && !word.equals("table-comment")));

    private static final Set<String> INHERITED = Set.of("constraints", "defaults", "generated");

    /** Options that belong to one table's data. */
    private static final Set<String> NEVER_COPIED =
            Set.of("location", "autoincrement", "dataDirectory", "indexDirectory", "external");

    private final Context context;
    private final Rules rules;
    private final TableDef table;
    private final KeyChanges keys;

    Copies(Context context, TableDef table, KeyChanges keys) {
        this.context = context;
        this.rules = context.rules;
        this.table = table;
        this.keys = keys;
    }

    void apply(LikeClause clause) {
        table.complete &= !clause.tables().isEmpty();
        for (Name name : clause.tables()) {
            if (!(clause.type() == LikeType.OF_TYPE ? addFields(name) : addTable(name, clause))) {
                table.complete = false;
                context.warnings.add(Refusal.of("unknown-source", name, rules.stored(name)));
            }
        }
    }

    private boolean addFields(Name typeName) {
        CreatedType type = context.store.lookup.type(rules.stored(typeName));
        if (type != null) {
            context.budget.copy(type.type().members()).forEach(field -> table.columns.add(ColumnDef.of(field)));
        }
        return type != null;
    }

    private boolean addTable(Name name, LikeClause clause) {
        TableDef source = context.find(name);
        if (source == null) {
            return false;
        }
        boolean partition = clause.type() == LikeType.PARTITION_OF;
        boolean inherits = partition || clause.type() == LikeType.INHERITS;
        Set<String> traits = inherits ? INHERITED : traits(clause);
        copyColumns(source, traits, inherits, clause);
        copyKeys(source, traits, partition, clause);
        copyOptions(source, traits);
        if (inherits && source.id != table.id) {
            TableDef parent = context.store.edit(source);
            parent.heirs = parent.heirs.with(table.id, new TableDef.Heir(table.id, partition));
        }
        return true;
    }

    private Set<String> traits(LikeClause clause) {
        boolean all = rules.value(Rule.LIKE).equals("all") || clause.type() == LikeType.CLONE;
        Set<String> traits = new HashSet<>(all ? ALL : rules.words(Rule.LIKE));
        for (LikeChoice choice : clause.choices()) {
            String word = Names.lower(choice.subject());
            Set<String> named = word.equals("all") ? ALL : Set.of(word.equals("properties") ? "options" : word);
            if (choice.included()) {
                traits.addAll(named);
            } else {
                traits.removeAll(named);
            }
        }
        return traits;
    }

    private void copyColumns(TableDef source, Set<String> traits, boolean merges, LikeClause place) {
        boolean connector = rules.has(Semantics.Trait.CONNECTOR_TABLES);
        table.complete &= source.complete;
        for (ColumnDef column : context.budget.copy(source.columns())) {
            boolean left = connector
                    && Stream.of(ColumnDef.GENERATED, ColumnDef.METADATA)
                            .anyMatch(kind -> column.has(kind) && !traits.contains(kind));
            TaggedList.Slot<ColumnDef> same = table.slot(column.name());
            if (same != null && !merges) {
                throw new Refusal("duplicate-column", place, column.name(), table.simpleName());
            } else if (same != null) {
                table.columns.set(same, same.item().withNullable(same.item().nullable() && column.nullable()));
            } else if (!left) {
                table.columns.add(copy(column, traits));
            }
        }
    }

    private static ColumnDef copy(ColumnDef source, Set<String> traits) {
        ColumnDef column = traits.contains("defaults") ? source : source.withDefault(null);
        if (!traits.contains(source.has(ColumnDef.IDENTITY) ? "identity" : "defaults")) {
            column = column.with(ColumnDef.AUTOINCREMENT, null).with(ColumnDef.IDENTITY, null);
        }
        column = traits.contains("generated")
                ? column
                : column.with(ColumnDef.GENERATED, null).with(ColumnDef.STORED, null);
        return traits.contains("comments") ? column : column.with(ColumnDef.COMMENT, null);
    }

    private void copyKeys(TableDef source, Set<String> traits, boolean partition, LikeClause place) {
        boolean keepsNames = !partition && !rules.value(Rule.KEY_NAMES).equals(KeyNames.TABLE_AND_COLUMNS);
        boolean indexes = traits.contains(rules.has(Semantics.Trait.CONNECTOR_TABLES) ? "constraints" : "indexes");
        for (Key key : context.budget.look(source.keys())) {
            if (key.kind() == Key.Kind.CHECK) {
                if (traits.contains("constraints")) {
                    keys.addCopy(key.named() ? key : key.withName("", false), place);
                }
            } else if (key.kind().isIndex() && (indexes || partition)) {
                Key index = key.kind() == Key.Kind.SUPPORT ? key.withKind(Key.Kind.INDEX) : key;
                keys.addCopy(keepsNames ? index : index.withName("", false), place);
            } else if (partition) {
                keys.addCopy(key, place);
            }
        }
    }

    private void copyOptions(TableDef source, Set<String> traits) {
        if (traits.contains("partitions")) {
            table.partitionColumns.addAll(source.partitionColumns);
            table.partitionsWritable = source.partitionsWritable;
        }
        if (traits.contains("options")) {
            context.budget.copy(source.properties.keySet());
            source.options.forEach((option, value) -> {
                if (!NEVER_COPIED.contains(option)
                        && (!option.equals(Partitions.OPTION) || traits.contains("partitions"))) {
                    table.options.put(option, value);
                }
            });
            table.properties.putAll(source.properties);
        }
        table.comment = traits.contains("table-comment") ? source.comment : table.comment;
    }
}
