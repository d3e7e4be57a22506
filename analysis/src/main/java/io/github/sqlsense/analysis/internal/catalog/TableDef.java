package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.SortedTree;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.catalog.Column;
import io.github.sqlsense.catalog.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A table or view. Only the statement that made a copy changes it, so one that fails leaves the original whole, and one
 * that a look-up gives never changes.
 */
public final class TableDef {
    /** Its place in the order of creation, which renaming keeps; negative while it is only in the user's catalog. */
    public final int id;

    public List<String> name;
    public boolean view;
    public boolean temporary;

    /** Whether it only gives a name to outside data, which lasts even if the table is temporary. */
    public boolean connected;

    /** Whether it came from the user's catalog, which knows no keys. */
    public boolean adopted;

    /** Whether it has no other columns than these. */
    public boolean complete = true;

    public @Nullable String comment;
    public final TaggedList<ColumnDef> columns;
    public final TaggedList<Key> keys;
    public final Map<String, Object> options = new LinkedHashMap<>();
    public final Map<String, String> properties = new LinkedHashMap<>();
    public final Set<String> partitionColumns = new LinkedHashSet<>();

    /** Whether an INSERT may give the partition columns in its PARTITION clause. */
    public boolean partitionsWritable;

    /** The tables that inherit from it, by their numbers. */
    public SortedTree<Integer, Heir> heirs = SortedTree.empty();

    /** What a view that a script has defined reads. */
    public @Nullable ViewSource source;

    /** Which script of a run of them created it. */
    int script;

    /** Its share of {@link Store#size}. */
    long size;

    private final Tags tags;

    /** A table that inherits from another. */
    public record Heir(int id, boolean partition) {}

    /**
     * What a view reads.
     *
     * @param database the current database when it was defined
     * @param tables the numbers of the tables, where CASCADE needs them
     * @param columns the names of the columns, likewise
     */
    public record ViewSource(Query query, List<String> database, Set<Integer> tables, Set<String> columns) {}

    TableDef(int id, List<String> name, Tags tags, List<ColumnDef> columns) {
        this(id, List.copyOf(name), tags, tags.columns(columns), new TaggedList<>(tags::ofKey, List.of()));
    }

    private TableDef(int id, List<String> name, Tags tags, TaggedList<ColumnDef> columns, TaggedList<Key> keys) {
        this.id = id;
        this.name = name;
        this.tags = tags;
        this.columns = columns;
        this.keys = keys;
    }

    TableDef copy(int newId) {
        TableDef copy = new TableDef(newId, name, tags, columns.copy(), keys.copy());
        copy.view = view;
        copy.temporary = temporary;
        copy.connected = connected;
        copy.adopted = adopted;
        copy.complete = complete;
        copy.comment = comment;
        copy.options.putAll(options);
        copy.properties.putAll(properties);
        copy.partitionColumns.addAll(partitionColumns);
        copy.partitionsWritable = partitionsWritable;
        copy.heirs = heirs;
        copy.source = source;
        copy.size = size;
        copy.script = script;
        return copy;
    }

    public String simpleName() {
        return Names.last(name);
    }

    public List<String> database() {
        return Names.database(name);
    }

    public List<ColumnDef> columns() {
        return columns.items();
    }

    /** The column of a stored name, as the engine compares names. */
    public @Nullable ColumnDef column(String stored) {
        TaggedList.Slot<ColumnDef> slot = slot(stored);
        return slot == null ? null : slot.item();
    }

    public TaggedList.@Nullable Slot<ColumnDef> slot(String column) {
        return columns.first(tags.named(column));
    }

    /** How stars and inserts treat one of its columns. */
    public Column.Role role(ColumnDef column) {
        boolean partition = partitionsWritable && partitionColumns.contains(column.name());
        return partition && column.role() == Column.Role.ORDINARY ? Column.Role.PARTITION : column.role();
    }

    public List<Key> keys() {
        return keys.items();
    }

    public List<Key> keys(Key.Kind kind) {
        return keys.tagged(Tags.of(kind)).stream().map(TaggedList.Slot::item).toList();
    }

    /** A view's query, if a script has defined it. */
    public @Nullable Query query() {
        return source == null ? null : source.query();
    }

    /** The current database when that query was written. */
    public List<String> queryDatabase() {
        return source == null ? List.of() : source.database();
    }

    /** What a catalog tells of it. */
    public Table toTable() {
        List<Column> shown = new ArrayList<>();
        for (ColumnDef column : columns()) {
            String type = column.type().resolved().sql();
            shown.add(new Column(column.name(), type.isEmpty() ? null : type, role(column), column.comment()));
        }
        return new Table(name, view, shown, complete, comment);
    }
}
