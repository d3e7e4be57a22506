package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.CreateView;
import io.github.sqlsense.ast.Into;
import io.github.sqlsense.ast.LikeClause;
import io.github.sqlsense.ast.LikeType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Partitioning;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TableDefinition;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One statement that creates a table or a view. */
final class Creation {
    private final Context context;
    private final Store store;
    private final Rules rules;

    /** Whether a table of the same name gives way even if the statement does not say so. */
    private final boolean overwrite;

    Creation(Context context, boolean overwrite) {
        this.context = context;
        this.overwrite = overwrite;
        store = context.store;
        rules = context.rules;
    }

    void table(CreateTable statement) {
        List<String> name = store.lookup.created(rules.stored(statement.name()), statement.temporary(), false);
        if (statement.ifNotExists() && exists(name, statement.temporary())) {
            return;
        }
        TableDef table = draft(name, statement.temporary(), statement.orReplace(), statement.name());
        table.connected = rules.has(Trait.CONNECTOR_TABLES)
                && statement.query() == null
                && !statement.table().properties().isEmpty();
        if (statement.external()) {
            table.options.put("external", true);
        }
        fill(table, statement.table(), statement.query(), rules.has(Trait.CONNECTOR_TABLES));
        typeComputedColumns(statement, table);
        store.put(table);
    }

    /** Flink's {@code pt AS PROCTIME()} declares no type. */
    private void typeComputedColumns(CreateTable statement, TableDef table) {
        if (statement.table().columns().stream().noneMatch(each -> each.computed() != null && each.type() == null)) {
            return;
        }
        for (Member computed : context.queries.apply(statement).columns()) {
            TaggedList.Slot<ColumnDef> slot = table.slot(computed.name());
            if (slot != null && computed.type().isKnown() && !slot.item().type().isKnown()) {
                table.columns.set(slot, slot.item().withType(computed.type().withNullable(true)));
            }
        }
    }

    void view(CreateView statement) {
        List<String> name =
                store.lookup.created(rules.stored(statement.name()), statement.temporary(), statement.global());
        if (statement.ifNotExists() && exists(name, statement.temporary())) {
            return;
        }
        TableDef old = store.lookup.own(name, statement.temporary());
        TableDef view = draft(name, statement.temporary(), statement.orReplace(), statement.name());
        view.view = true;
        if (statement.materialized()) {
            view.options.put("materialized", true);
        }
        if (old != null && old.view && !rules.has(Rule.COMMENT_PROPERTY)) {
            view.comment = old.comment;
        }
        fill(view, statement.table(), statement.query(), statement.materialized() && rules.has(Trait.CONNECTOR_TABLES));
        store.put(view);
    }

    void selectInto(Query query) {
        Into into = query.into();
        Name written = into == null ? null : into.table();
        if (into != null && written != null) {
            List<String> name = store.lookup.created(rules.stored(written), into.temporary(), false);
            TableDef table = draft(name, into.temporary(), false, written);
            new Selection(context, table).add(query, List.of(), false);
            store.put(table);
        }
    }

    private boolean exists(List<String> name, boolean temporary) {
        return store.lookup.own(name, temporary) != null
                || (!temporary && store.lookup.find(name, false).stream().anyMatch(table -> !table.temporary));
    }

    private TableDef draft(List<String> name, boolean temporary, boolean replaces, Name place) {
        TableDef old = store.lookup.own(name, temporary);
        if (old != null && !overwrite && !replaces) {
            throw Refusal.of("duplicate-table", place, name);
        }
        TableDef table = store.draft(name, old);
        table.temporary = temporary;
        return table;
    }

    /** Takes whether a list of names only puts the query's columns in another order. */
    private void fill(TableDef table, TableDefinition said, @Nullable Statement query, boolean reorders) {
        KeyChanges keys = new KeyChanges(context, table);
        ColumnReader reader = new ColumnReader(context, keys);
        List<ColumnDef> aliases = declare(table, said, keys, reader);
        context.options.apply(said, table, true);
        if (query != null) {
            new Selection(context, table).add(query, aliases, reorders);
        }
        // Such a table takes its columns from its files, or from a query that is a string.
        table.complete &= query != null || !table.columns.isEmpty() || said.bracketed();
        Partitioning partitioning = said.partitioning();
        if (partitioning != null) {
            for (ColumnDefinition definition : partitioning.columns()) {
                add(table, reader.define(definition).withRole(Column.Role.PARTITION), Set.of(), definition);
            }
            Partitions partitions = new Partitions(context, table);
            partitions.set(partitioning);
            partitions.putLast(said.provider());
        }
        new Partitions(context, table).addNamedIn(said.properties());
        table.complete &= !rules.has(Rule.SCHEMA_PROPERTY)
                || !rules.contains(table.properties.keySet(), rules.value(Rule.SCHEMA_PROPERTY));
        said.constraints().forEach(constraint -> keys.add(constraint, null));
        keys.finish(false);
    }

    /** Adds the columns that are declared or copied, and returns those that only name the columns of a query. */
    private List<ColumnDef> declare(TableDef table, TableDefinition said, KeyChanges keys, ColumnReader reader) {
        Copies copies = new Copies(context, table, keys);
        List<AstNode> members = new ArrayList<>(said.columns());
        for (LikeClause clause : said.likes()) {
            // A parent's columns come first, and so do those of a LIKE that follows the list.
            if (clause.type() == LikeType.LIKE && !rules.has(Trait.CONNECTOR_TABLES)) {
                members.add(clause);
            } else {
                copies.apply(clause);
            }
        }
        members.sort(Comparator.comparingInt(AstNode::start));
        Set<String> copied = new HashSet<>();
        table.columns().forEach(column -> copied.add(rules.key(column.name())));
        List<ColumnDef> aliases = new ArrayList<>();
        for (AstNode member : members) {
            if (member instanceof ColumnDefinition definition) {
                switch (definition.name().role()) {
                    case COLUMN_ALIAS -> aliases.add(reader.define(definition));
                    case COLUMN_NAME -> new ColumnChanges(context, table, keys, false).refine(definition);
                    default -> add(table, reader.define(definition), copied, definition);
                }
            } else {
                copies.apply((LikeClause) member);
            }
        }
        return aliases;
    }

    /** Adds a column, or merges it into one that came from another table. */
    private void add(TableDef table, ColumnDef column, Set<String> copied, ColumnDefinition place) {
        TaggedList.Slot<ColumnDef> slot = table.slot(column.name());
        if (slot == null) {
            table.columns.add(column);
        } else if (copied.contains(rules.key(column.name()))) {
            ColumnDef first = slot.item();
            table.columns.set(
                    slot,
                    column.withNullable(column.nullable() && first.nullable())
                            .withDefault(column.defaultValue() == null ? first.defaultValue() : column.defaultValue()));
        } else {
            throw new Refusal("duplicate-column", place.name(), column.name(), table.simpleName());
        }
    }
}
