package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.catalog.Budget;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.ColumnDefault;
import io.github.sqlsense.analysis.internal.catalog.CreatedType;
import io.github.sqlsense.analysis.internal.catalog.Names;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeSpec;
import io.github.sqlsense.ast.AddEnumValue;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.ChangeOwner;
import io.github.sqlsense.ast.CreateType;
import io.github.sqlsense.ast.Drop;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.RenameEnumValue;
import io.github.sqlsense.ast.RenameTo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Enums, composite types and domains. Columns hold a copy of their type, so a change is carried to each. */
final class CreatedTypes {
    /** How many of an enum's values are copied for one step of the budget. */
    private static final int VALUES_PER_STEP = 4;

    private final Context context;
    private final Rules rules;
    private final Store store;
    private final ColumnReader reader;

    CreatedTypes(Context context) {
        this.context = context;
        rules = context.rules;
        store = context.store;
        reader = new ColumnReader(context, null);
    }

    void create(CreateType statement) {
        List<String> name = store.path.qualify(rules.stored(statement.name()));
        CreatedType old = store.lookup.ownType(name);
        // A type of unknown shape may be the shell that comes before its definition.
        if (old != null && old.type().isKnown()) {
            throw Refusal.of("duplicate-type", statement.name(), name);
        }
        TypeSpec spec =
                switch (statement.form()) {
                    case ENUM -> new TypeSpec("enum", Kind.ENUM);
                    case COMPOSITE -> new TypeSpec("struct", Kind.STRUCT);
                    case DOMAIN -> new TypeSpec("domain", Kind.DOMAIN);
                    case OPAQUE -> new TypeSpec(Names.last(name), Kind.UNKNOWN);
                };
        CreatedType empty = new CreatedType(
                old == null ? store.nextId() : old.id(),
                Type.of(spec).withValues(statement.values()).named(name),
                null);
        store.putType(withMembers(
                empty, statement.members().stream().map(reader::define).toList(), statement.name()));
        String multirange = RangeTypes.multirangeOf(statement);
        List<String> beside = multirange == null ? name : Names.within(Names.database(name), multirange);
        if (store.lookup.ownType(beside) == null) {
            store.putType(new CreatedType(store.nextId(), RangeTypes.named(beside), null));
        }
    }

    private CreatedType withMembers(CreatedType created, List<ColumnDef> members, AstNode place) {
        Type type = created.type()
                .withMembers(members.stream().map(ColumnDef::toMember).toList());
        ColumnDefault given = null;
        if (type.kind() == Kind.DOMAIN && !members.isEmpty()) {
            given = store.lookup.defaultOf(members.get(0));
        }
        return new CreatedType(created.id(), Context.checked(type, place), given);
    }

    void alter(Alter statement, Name written) {
        CreatedType created = store.lookup.type(rules.stored(written));
        if (statement.actions().stream().allMatch(action -> action instanceof ChangeOwner)) {
            return;
        }
        if (created == null) {
            throw Refusal.of("unknown-type", written, rules.stored(written));
        }
        CreatedType changed = created;
        for (AlterAction action : statement.actions()) {
            if (action instanceof RenameTo rename) {
                changed = changed.withType(changed.type().named(newName(rename, created.name())));
            } else if (changed.type().kind() == Kind.ENUM) {
                changed = changed.withType(changed.type().withValues(values(changed.type(), action, statement)));
            }
        }
        if (statement.actions().stream().anyMatch(ColumnChanges::isAboutColumns)) {
            changed = withMembers(changed, members(changed, statement), written);
        }
        replace(created.name(), changed, statement);
    }

    private List<String> newName(RenameTo action, List<String> old) {
        if (action.database() != null) {
            return Names.within(rules.stored(action.database()), Names.last(old));
        }
        return action.name() == null ? old : Names.within(Names.database(old), rules.lastStored(action.name()));
    }

    private List<String> values(Type type, AlterAction action, Alter place) {
        context.budget.spend(type.values().size() / VALUES_PER_STEP);
        List<String> values = new ArrayList<>(type.values());
        if (action instanceof AddEnumValue add && !(add.ifNotExists() && values.contains(add.value()))) {
            requireNew(type, add.value(), place);
            int index = add.before() != null
                    ? indexOf(type, add.before(), place)
                    : add.after() != null ? indexOf(type, add.after(), place) + 1 : values.size();
            values.add(index, add.value());
        } else if (action instanceof RenameEnumValue rename) {
            requireNew(type, rename.newValue(), place);
            values.set(indexOf(type, rename.value(), place), rename.newValue());
        }
        return values;
    }

    private static void requireNew(Type type, String value, AstNode place) {
        if (type.values().contains(value)) {
            throw new Refusal("duplicate-value", place, value, type.sql());
        }
    }

    private static int indexOf(Type type, String value, AstNode place) {
        int index = type.values().indexOf(value);
        if (index < 0) {
            throw new Refusal("unknown-value", place, value, type.sql());
        }
        return index;
    }

    /** The members after a statement, which changes them as it would a table's columns. */
    private List<ColumnDef> members(CreatedType created, Alter statement) {
        TableDef fields = store.lookup.unknown(created.name());
        fields.complete = created.type().isKnown();
        for (Member member : context.budget.copy(created.type().members())) {
            fields.columns.add(ColumnDef.of(member).withDefault(created.defaultValue()));
        }
        new ColumnChanges(context, fields, new KeyChanges(context, fields), false).apply(statement.actions());
        return fields.columns();
    }

    /** Puts a type in the place of the one that had a name, also in the types and columns that hold it. */
    private void replace(List<String> name, CreatedType changed, AstNode place) {
        store.putType(changed);
        Map<List<String>, Type> fresh = new HashMap<>(Map.of(name, changed.type()));
        Set<List<String>> todo = new LinkedHashSet<>(List.of(name));
        while (!todo.isEmpty()) {
            List<String> next = todo.iterator().next();
            todo.remove(next);
            for (CreatedType holder : store.dependents.typesUsing(next)) {
                // A type that holds itself ends here, at the limit of depth.
                Type type = Context.checked(withFreshMembers(holder.type(), fresh), place);
                store.putType(holder.withType(type));
                fresh.put(holder.name(), type);
                todo.add(holder.name());
            }
        }
        forEachColumn(fresh.keySet(), (table, slot) -> {
            Type type = Context.checked(refreshed(slot.item().type(), fresh), place);
            store.edit(table).columns.set(slot, slot.item().withType(type));
        });
    }

    /** Recurses no deeper than a type is nested, which {@link Type#MAX_DEPTH} limits. */
    private Type refreshed(Type type, Map<List<String>, Type> fresh) {
        if (!type.origin().isEmpty()) {
            return fresh.getOrDefault(type.origin(), type).withNullable(type.isNullable());
        }
        return type.members().isEmpty() ? type : withFreshMembers(type, fresh);
    }

    private Type withFreshMembers(Type type, Map<List<String>, Type> fresh) {
        return type.withMembers(context.budget.copy(type.members()).stream()
                .map(member -> member.withType(refreshed(member.type(), fresh)))
                .toList());
    }

    /** Visits each column that is of one of some types, or holds one with no other created type between. */
    private void forEachColumn(Set<List<String>> types, BiConsumer<TableDef, TaggedList.Slot<ColumnDef>> visit) {
        Map<Integer, TableDef> tables = new TreeMap<>();
        types.forEach(type -> store.dependents.tablesUsing(type).forEach(table -> tables.put(table.id, table)));
        for (TableDef table : tables.values()) {
            for (TaggedList.Slot<ColumnDef> slot : context.budget.look(table.columns.slots())) {
                if (store.get(table.id) != null
                        && CreatedType.usedBy(slot.item().type()).stream().anyMatch(types::contains)) {
                    context.budget.spend(Budget.COPY);
                    visit.accept(table, slot);
                }
            }
        }
    }

    void moveAll(List<String> from, List<String> to, Name place) {
        for (CreatedType listed : store.lookup.typesIn(from)) {
            // Moving the types before it may have changed its members.
            CreatedType type = Objects.requireNonNullElse(store.lookup.ownType(listed.name()), listed);
            replace(type.name(), type.withType(type.type().named(Names.within(to, Names.last(type.name())))), place);
        }
    }

    void drop(Drop statement) {
        for (Name name : statement.names()) {
            CreatedType type = store.lookup.type(rules.stored(name));
            if (type != null) {
                drop(type, statement.cascade() ? null : name);
            } else if (!statement.ifExists()) {
                throw Refusal.of("unknown-type", name, rules.stored(name));
            }
        }
    }

    void dropAll(List<String> database) {
        store.lookup.typesIn(database).forEach(type -> drop(type, null));
    }

    /** Drops a type and the columns that have it, unless there is a place at which to refuse that. */
    private void drop(CreatedType type, @Nullable Name refuseAt) {
        Set<List<String>> holders = new HashSet<>(Set.of(type.name()));
        Deque<List<String>> todo = new ArrayDeque<>(holders);
        for (List<String> next = todo.poll(); next != null; next = todo.poll()) {
            store.dependents.typesUsing(next).stream()
                    .map(CreatedType::name)
                    .filter(holders::add)
                    .forEach(todo::add);
        }
        store.removeType(type);
        forEachColumn(holders, (table, slot) -> {
            if (refuseAt != null) {
                throw new Refusal("type-in-use", refuseAt, String.join(".", type.name()), table.simpleName());
            }
            TableDef edited = store.edit(table);
            new ColumnChanges(context, edited, new KeyChanges(context, edited), false)
                    .drop(slot.item().name(), true);
        });
    }
}
