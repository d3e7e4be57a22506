package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.SqlType;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.catalog.Tags;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.analysis.internal.collect.TaggedList.Slot;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.AddColumns;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AlterColumn;
import io.github.sqlsense.ast.ChangeColumn;
import io.github.sqlsense.ast.ColumnDefinition;
import io.github.sqlsense.ast.DropColumn;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Placement;
import io.github.sqlsense.ast.RenameColumn;
import io.github.sqlsense.catalog.Column;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One statement's changes to the columns of one table, and to the fields of their structs. */
final class ColumnChanges {
    /** A change to a list of columns or fields, given the last part of the name. */
    private interface Change {
        void apply(TaggedList<ColumnDef> siblings, String name);
    }

    private final Context context;
    private final Rules rules;
    private final Tags tags;
    private final TableDef table;
    private final KeyChanges keys;
    private final ColumnReader reader;

    /** Whether the statement is about a parent, so that what does not fit this table is passed over. */
    private final boolean inherited;

    ColumnChanges(Context context, TableDef table, KeyChanges keys, boolean inherited) {
        this.context = context;
        this.table = table;
        this.keys = keys;
        this.inherited = inherited;
        rules = context.rules;
        tags = context.tags;
        reader = new ColumnReader(context, inherited ? null : keys);
    }

    static boolean isAboutColumns(AlterAction action) {
        return action instanceof AddColumns
                || action instanceof DropColumn
                || action instanceof RenameColumn
                || action instanceof ChangeColumn
                || action instanceof AlterColumn;
    }

    /** Applies those of the actions that are about columns. */
    void apply(List<AlterAction> actions) {
        for (AlterAction action : actions) {
            if (action instanceof DropColumn drop) {
                drop(drop);
            }
        }
        rename(actions);
        for (AlterAction action : actions) {
            if (action instanceof AddColumns add) {
                add(add);
            } else if (action instanceof ChangeColumn change) {
                redefine(change);
            } else if (action instanceof AlterColumn alter) {
                boolean ownOnly = alter.column().autoIncrement() || alter.dropsIdentity();
                if (!inherited || !ownOnly) {
                    change(alter.column(), column -> reader.alter(alter, column));
                }
            }
        }
    }

    private void add(AddColumns action) {
        if (action.replace()) {
            context.budget.look(table.columns.slots()).stream()
                    .filter(slot -> slot.item().role() != Column.Role.PARTITION)
                    .forEach(table.columns::remove);
            table.complete = true;
        }
        for (ColumnDefinition definition : action.columns()) {
            at(definition.name(), rules.stored(definition.name()), (siblings, name) -> {
                if (siblings.first(tags.named(name)) == null) {
                    place(
                            siblings.addAfter(lastBeforePartitions(siblings), reader.define(definition)),
                            siblings,
                            definition);
                } else if (!inherited && !action.ifNotExists()) {
                    throw new Refusal("duplicate-column", definition.name(), name, table.simpleName());
                }
            });
        }
        if (action.replace()) {
            context.budget.look(table.keys.slots()).stream()
                    .filter(slot -> slot.item().columns().stream().anyMatch(column -> table.slot(column) == null))
                    .forEach(table.keys::remove);
        } else if (!inherited) {
            action.constraints().forEach(constraint -> keys.add(constraint, null));
        }
    }

    /** The columns that PARTITIONED BY adds stay last. */
    private @Nullable Slot<ColumnDef> lastBeforePartitions(TaggedList<ColumnDef> siblings) {
        Slot<ColumnDef> last = siblings.last();
        while (last != null && last.item().role() == Column.Role.PARTITION) {
            context.budget.spend(1);
            last = siblings.before(last);
        }
        return last;
    }

    private void drop(DropColumn action) {
        List<String> path = rules.stored(action.column());
        at(action.column(), path, (siblings, name) -> {
            Slot<ColumnDef> slot = find(siblings, name, action.column(), action.ifExists());
            if (slot != null && path.size() == 1) {
                drop(name, action.cascade());
            } else if (slot != null) {
                siblings.remove(slot);
            }
        });
    }

    /** Drops a column, with all that needs it. */
    void drop(String first, boolean cascade) {
        Deque<String> todo = new ArrayDeque<>(List.of(first));
        for (String name = todo.poll(); name != null; name = todo.poll()) {
            Slot<ColumnDef> slot = table.slot(name);
            if (slot == null) {
                continue;
            }
            String column = slot.item().name();
            table.columns.remove(slot);
            table.partitionColumns.remove(column);
            if (cascade && rules.has(Rule.CASCADES)) {
                dropDependents(column);
                table.columns
                        .tagged(tags.using(column))
                        .forEach(computed -> todo.add(computed.item().name()));
            }
            keys.dropColumn(column);
        }
    }

    private void dropDependents(String column) {
        boolean primary = table.keys(Key.Kind.PRIMARY).stream()
                .anyMatch(key -> key.columns().contains(column));
        context.changeReferences(table, reference -> {
            boolean uses = reference.columns().isEmpty() ? primary : rules.contains(reference.columns(), column);
            return uses ? null : reference;
        });
        new Removals(context).dropViewsOn(table, column);
    }

    /** Gives new names to the columns of all actions at once, as two may swap their names. */
    private void rename(List<AlterAction> actions) {
        Map<String, Name> renamed = new LinkedHashMap<>();
        for (AlterAction action : actions) {
            if (action instanceof RenameColumn rename) {
                noteName(rename.column(), rename.newName(), rename.ifExists(), renamed);
            } else if (action instanceof ChangeColumn change && change.column() != null) {
                noteName(change.column(), change.definition().name(), false, renamed);
            }
        }
        if (!renamed.isEmpty()) {
            new Renaming(context).renameColumns(table, renamed);
            renamed.values().forEach(to -> checkOnce(table.columns, to));
        }
    }

    /** Notes a column's new name under the key of its old one. A field gets its new name at once. */
    private void noteName(Name from, Name to, boolean optional, Map<String, Name> renamed) {
        List<String> path = rules.stored(from);
        at(from, path, (siblings, name) -> {
            Slot<ColumnDef> slot = find(siblings, name, from, optional);
            if (slot != null && path.size() == 1) {
                renamed.put(rules.key(name), to);
            } else if (slot != null) {
                siblings.set(slot, slot.item().withName(rules.lastStored(to)));
                checkOnce(siblings, to);
            }
        });
    }

    private void checkOnce(TaggedList<ColumnDef> siblings, Name name) {
        if (siblings.tagged(tags.named(rules.lastStored(name))).size() > 1) {
            throw new Refusal("duplicate-column", name, rules.lastStored(name), table.simpleName());
        }
    }

    /** Applies a new definition, once the column has its new name. */
    private void redefine(ChangeColumn action) {
        ColumnDefinition definition = action.definition();
        List<String> old = rules.stored(Objects.requireNonNullElse(action.column(), definition.name()));
        List<String> path = Names.within(Names.database(old), rules.lastStored(definition.name()));
        at(definition.name(), path, (siblings, name) -> {
            Slot<ColumnDef> slot = find(siblings, name, definition.name(), false);
            ColumnDef column = reader.define(definition);
            if (slot == null) {
                place(siblings.add(column), siblings, definition);
                return;
            }
            ColumnDef before = slot.item();
            column = column.withName(before.name());
            if (rules.has(Rule.LASTING_COMMENTS) && column.comment() == null) {
                column = column.with(ColumnDef.COMMENT, before.comment());
            }
            column = before.role() == Column.Role.PARTITION ? column.withRole(before.role()) : column;
            siblings.set(slot, column);
            place(new Slot<>(slot.id(), column), siblings, definition);
        });
    }

    /** Applies what CREATE TABLE says of a column that it takes from a parent or a type. */
    void refine(ColumnDefinition said) {
        change(said, column -> reader.apply(said, column));
    }

    private void change(ColumnDefinition said, UnaryOperator<ColumnDef> change) {
        at(said.name(), rules.stored(said.name()), (siblings, name) -> {
            Slot<ColumnDef> slot = find(siblings, name, said.name(), false);
            if (slot != null) {
                ColumnDef changed = change.apply(slot.item());
                siblings.set(slot, changed);
                place(new Slot<>(slot.id(), changed), siblings, said);
            }
        });
    }

    void comment(Name place, List<String> path, @Nullable String comment) {
        at(place, path, (siblings, name) -> {
            Slot<ColumnDef> slot = find(siblings, name, place, false);
            if (slot != null) {
                siblings.set(slot, slot.item().with(ColumnDef.COMMENT, comment));
            }
        });
    }

    /** Moves a column to where its definition says, if it does. */
    private void place(Slot<ColumnDef> slot, TaggedList<ColumnDef> siblings, ColumnDefinition definition) {
        Placement placement = definition.placement();
        if (placement == null) {
            return;
        }
        Name after = placement.after();
        Slot<ColumnDef> anchor = placement.first()
                ? null
                : after == null ? siblings.last() : find(siblings, rules.lastStored(after), after, false);
        if (anchor == null ? placement.first() : anchor.id() != slot.id()) {
            siblings.remove(slot);
            siblings.addAfter(anchor, slot.item());
        }
    }

    /** A column; null only if that is allowed or the table may have columns that are not known. */
    private @Nullable Slot<ColumnDef> find(TaggedList<ColumnDef> siblings, String name, Name place, boolean optional) {
        Slot<ColumnDef> slot = siblings.first(tags.named(name));
        if (slot == null && !optional && !inherited && table.complete) {
            throw new Refusal("unknown-column", place, name, table.simpleName());
        }
        return slot;
    }

    /** Changes the table's columns, or the members of the nested type that a dotted name leads to. */
    private void at(Name place, List<String> path, Change change) {
        descend(table.columns, place, path, change);
    }

    /** Recurses no deeper than a type is nested, which {@link Type#MAX_DEPTH} limits. */
    private void descend(TaggedList<ColumnDef> siblings, Name place, List<String> path, Change change) {
        if (path.size() == 1) {
            change.apply(siblings, path.get(0));
            return;
        }
        Slot<ColumnDef> slot = find(siblings, path.get(0), place, false);
        if (slot == null) {
            return;
        }
        ColumnDef parent = slot.item();
        Type type = parent.type();
        if (type.kind() == SqlType.Kind.ANY || !type.isKnown()) {
            siblings.set(slot, parent.withType(Type.UNKNOWN));
            return;
        }
        TaggedList<ColumnDef> members = tags.columns(
                context.budget.copy(type.members()).stream().map(ColumnDef::of).toList());
        descend(members, place, path.subList(1, path.size()), change);
        if (type.kind() != SqlType.Kind.STRUCT
                && members.items().size() != type.members().size()) {
            throw new Refusal("not-a-struct", place, parent.name());
        }
        Type changed = type.withMembers(
                members.items().stream().map(ColumnDef::toMember).toList());
        siblings.set(slot, parent.withType(Context.checked(changed, place)));
    }
}
