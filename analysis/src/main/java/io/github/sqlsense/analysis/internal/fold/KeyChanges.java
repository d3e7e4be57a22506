package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Budget;
import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.catalog.Tags;
import io.github.sqlsense.analysis.internal.collect.TaggedList.Slot;
import io.github.sqlsense.ast.AddConstraint;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.ConstraintType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One statement's changes to the keys of one table. New keys wait for {@link #finish}, when all columns are there. */
final class KeyChanges {
    private record Waiting(Key key, AstNode place) {}

    private final Context context;
    private final Rules rules;
    private final Tags tags;
    private final TableDef table;
    private final KeyNames names;
    private final List<Waiting> waiting = new ArrayList<>();

    /** The keys that were said of columns, as "PRIMARY KEY KEY" says one thing twice. */
    private final Set<Key> ofColumns = new HashSet<>();

    KeyChanges(Context context, TableDef table) {
        this.context = context;
        this.table = table;
        rules = context.rules;
        tags = context.tags;
        names = new KeyNames(context);
    }

    void add(Key key, AstNode place) {
        waiting.add(new Waiting(key, place));
    }

    /** Adds a key that another table has. */
    void addCopy(Key key, AstNode place) {
        context.budget.spend((long) Budget.COPY * (2 + key.size()));
        add(key, place);
    }

    void add(AddConstraint action) {
        if (action.replace() && action.constraint().type() == ConstraintType.PRIMARY_KEY) {
            table.keys.tagged(Tags.of(Key.Kind.PRIMARY)).forEach(table.keys::remove);
        }
        add(action.constraint(), null);
    }

    /** Takes the column that the key is said of, or null. */
    void add(Constraint said, @Nullable String column) {
        Key key = new KeyReader(context).read(said, column, table);
        Name index = said.index();
        // ADD UNIQUE USING INDEX turns an index into the key.
        Slot<Key> old = index != null && key.parts().isEmpty() ? find(index, false) : null;
        if (old != null) {
            table.keys.remove(old);
            key = old.item()
                    .withKind(key.kind())
                    .withName(said.name() == null ? key.name() : rules.lastStored(said.name()), true);
        }
        if (column == null || ofColumns.add(key)) {
            add(key, said);
        }
    }

    /** Adds what CREATE INDEX makes. It is named as an index even if it is unique. */
    void addIndex(Constraint said) {
        Key key = new KeyReader(context).read(said, null, table);
        add(names.name(key.withKind(Key.Kind.INDEX), table).withKind(key.kind()), said);
    }

    /** Puts the new keys into the table and, if asked, its partitions. */
    void finish(boolean toPartitions) {
        List<Key> added = new ArrayList<>();
        waiting.forEach(each -> added.add(insert(each.key(), each.place())));
        if (rules.has(Rule.INDEXED_FOREIGN_KEYS)) {
            added.stream().filter(key -> key.kind() == Key.Kind.FOREIGN).forEach(this::support);
        }
        for (Key key : table.keys(Key.Kind.PRIMARY)) {
            change(context.budget.look(key.columns()), column -> column.withNullable(false));
        }
        if (toPartitions && !waiting.isEmpty()) {
            for (TableDef partition : context.store.dependents.descendants(table, true)) {
                new KeyChanges(context, context.store.edit(partition))
                        .inherit(added, waiting.get(0).place());
            }
        }
        waiting.clear();
    }

    /** Gives a partition those of its parent's keys that it lacks. */
    void inherit(List<Key> keys, AstNode place) {
        for (Key key : context.budget.look(keys)) {
            if (twins(table, key).isEmpty()) {
                addCopy(key.kind().isIndex() ? key.withName("", false) : key, place);
            }
        }
        finish(false);
    }

    private List<Slot<Key>> twins(TableDef owner, Key key) {
        return near(owner, key).stream()
                .filter(other -> isTwin(other.item(), key))
                .toList();
    }

    /** The keys that share the first column of one, or its kind if it has no column. */
    private List<Slot<Key>> near(TableDef owner, Key key) {
        List<String> columns = key.columns().isEmpty() ? key.formulaColumns() : key.columns();
        return context.budget.look(
                owner.keys.tagged(columns.isEmpty() ? Tags.of(key.kind()) : tags.using(columns.get(0))));
    }

    private static boolean isTwin(Key first, Key second) {
        return first.kind() == second.kind()
                && first.parts().equals(second.parts())
                && Objects.equals(first.condition(), second.condition());
    }

    private Key insert(Key written, AstNode place) {
        Interrupts.check();
        for (String column : written.columns()) {
            if (table.complete && table.slot(column) == null && !column.contains(".")) {
                throw new Refusal("unknown-column", place, column, table.simpleName());
            }
        }
        Key key = names.name(written.renamed(this::storedName, rules::spelling), table);
        if (key.kind() == Key.Kind.PRIMARY && table.keys.first(Tags.of(Key.Kind.PRIMARY)) != null) {
            throw new Refusal("second-primary-key", place, table.simpleName());
        }
        if (key.kind().isIndex()) {
            context.budget.look(table.keys.tagged(Tags.of(Key.Kind.SUPPORT))).stream()
                    .filter(other ->
                            covers(key, other.item()) || rules.same(other.item().name(), key.name()))
                    .forEach(table.keys::remove);
        }
        if (names.find(table, key.name(), other -> clash(key, other)) != null) {
            throw new Refusal("duplicate-key", place, key.name(), table.simpleName());
        }
        if (key.kind() == Key.Kind.NOT_NULL) {
            change(key.columns(), column -> column.withNullable(false));
        }
        // Two parents may hand down the same check.
        if (names.find(table, key.name(), other -> isTwin(key, other)) == null) {
            table.keys.add(key);
        }
        return key;
    }

    private static boolean clash(Key first, Key second) {
        return first.kind().isIndex()
                ? second.kind().isIndex()
                : first.kind() == second.kind() && (first.kind() == Key.Kind.FOREIGN || !isTwin(first, second));
    }

    private String storedName(String name) {
        ColumnDef column = table.column(name);
        return column == null ? name : column.name();
    }

    private void support(Key foreign) {
        if (near(table, foreign).stream()
                .noneMatch(key -> key.item().kind().isIndex() && covers(key.item(), foreign))) {
            table.keys.add(names.name(
                    new Key(Key.Kind.SUPPORT, foreign.named() ? foreign.name() : "", foreign.parts()), table));
        }
    }

    private static boolean covers(Key index, Key key) {
        List<String> all = index.columns();
        List<String> leading = key.columns();
        return all.size() >= leading.size() && all.subList(0, leading.size()).equals(leading);
    }

    private void change(List<String> columns, UnaryOperator<ColumnDef> change) {
        for (String column : columns) {
            Slot<ColumnDef> slot = table.slot(column);
            ColumnDef changed = slot == null ? null : change.apply(slot.item());
            if (slot != null && changed != null && !changed.equals(slot.item())) {
                table.columns.set(slot, changed);
            }
        }
    }

    /** The key of a name; null only if that is allowed or the table's keys are not known. */
    private @Nullable Slot<Key> find(Name name, boolean optional) {
        String wanted = rules.lastStored(name);
        Slot<Key> slot = name.role() == SqlRule.CONSTRAINT_NAME
                ? names.find(table, wanted, key -> !key.kind().isIndex())
                : null;
        slot = slot == null ? names.find(table, wanted, key -> key.kind().isIndex()) : slot;
        if (slot == null && !optional && !table.adopted && table.keys.first(Tags.UNNAMED) == null) {
            throw new Refusal("unknown-key", name, wanted, table.simpleName());
        }
        return slot;
    }

    /** Drops the key of a name, or the primary key if that is null. */
    void drop(@Nullable Name name, boolean optional, boolean cascade, AstNode place) {
        Slot<Key> slot = name == null ? table.keys.first(Tags.of(Key.Kind.PRIMARY)) : find(name, optional);
        if (slot != null) {
            drop(slot, cascade);
        } else if (name == null && !table.adopted) {
            throw new Refusal("unknown-key", place, "PRIMARY KEY", table.simpleName());
        } else if (name != null && !optional && !table.adopted) {
            context.warnings.add(new Refusal("unknown-key", name, rules.lastStored(name), table.simpleName()));
        }
    }

    private void drop(Slot<Key> slot, boolean cascade) {
        Key key = slot.item();
        table.keys.remove(slot);
        switch (key.kind()) {
            case NOT_NULL -> change(key.columns(), column -> column.withNullable(true));
            case DEFAULT -> change(key.columns(), column -> column.withDefault(null));
            case FOREIGN ->
                near(table, key).stream()
                        .filter(other -> other.item().kind() == Key.Kind.SUPPORT && covers(other.item(), key))
                        .forEach(other -> table.keys.set(other, other.item().withKind(Key.Kind.INDEX)));
            default -> {}
        }
        if (cascade && key.kind().isIndex()) {
            context.changeReferences(table, reference -> {
                boolean uses = reference.columns().isEmpty()
                        ? key.kind() == Key.Kind.PRIMARY
                        : reference.columns().equals(key.columns());
                return uses ? null : reference;
            });
        }
        for (TableDef partition : context.store.dependents.descendants(table, true)) {
            twins(partition, key)
                    .forEach(twin -> context.store.edit(partition).keys.remove(twin));
        }
    }

    void rename(Name from, Name to) {
        Slot<Key> slot = find(from, false);
        if (slot != null) {
            Key key = slot.item().withName(rules.lastStored(to), true);
            if (!rules.same(key.name(), slot.item().name())
                    && names.find(table, key.name(), other -> clash(key, other)) != null) {
                throw new Refusal("duplicate-key", to, key.name(), table.simpleName());
            }
            table.keys.set(slot, key);
        }
    }

    /** Takes a dropped column out of the keys, or drops the keys with it. */
    void dropColumn(String column) {
        for (Slot<Key> slot : table.keys.tagged(tags.using(column))) {
            Key key = slot.item();
            context.budget.spend((long) Budget.COPY * key.size());
            List<Key.Part> rest = key.parts().stream()
                    .filter(part -> !column.equals(part.column()))
                    .toList();
            if (rules.has(Rule.SHRINKING_KEYS)
                    && key.kind().isIndex()
                    && !rest.isEmpty()
                    && !rules.contains(key.formulaColumns(), column)) {
                table.keys.set(slot, key.withParts(rest));
            } else {
                table.keys.remove(slot);
            }
        }
    }
}
