package io.github.sqlsense.analysis.internal.fold;

import io.github.sqlsense.analysis.internal.catalog.Budget;
import io.github.sqlsense.analysis.internal.catalog.CreatedType;
import io.github.sqlsense.analysis.internal.catalog.Key;
import io.github.sqlsense.analysis.internal.catalog.QueryColumns;
import io.github.sqlsense.analysis.internal.catalog.Rule;
import io.github.sqlsense.analysis.internal.catalog.Rules;
import io.github.sqlsense.analysis.internal.catalog.Store;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.catalog.Tags;
import io.github.sqlsense.analysis.internal.collect.TaggedList;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeReader;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.internal.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the parts of one fold share, and their look-ups. */
final class Context {
    final Store store;
    final Rules rules;
    final Tags tags;
    final Budget budget;
    private final TypeReader types;
    final Options options;

    /** Faults of the present statement that do not stop it. */
    final List<Refusal> warnings = new ArrayList<>();

    Function<Statement, QueryColumns> queries = query -> QueryColumns.UNKNOWN;

    Context(Store store, TypeTable table) {
        this.store = store;
        types = new TypeReader(table, name -> {
            CreatedType created = store.lookup.type(store.rules.stored(name));
            return created == null ? null : created.type();
        });
        rules = store.rules;
        tags = store.tags;
        budget = store.budget;
        options = new Options(rules);
    }

    Type readType(DataType declared) {
        return types.read(declared);
    }

    Type type(DataType declared) {
        Type type = checked(readType(declared), declared);
        return type.origin().isEmpty() ? type.writtenAs(Wording.of(declared)) : type;
    }

    static Type checked(Type type, AstNode place) {
        if (!type.isWithinLimits()) {
            throw new Refusal("type-too-large", place, String.valueOf(Type.MAX_DEPTH), String.valueOf(Type.MAX_PARTS));
        }
        return type;
    }

    /** The one table that a name stands for, or null. */
    @Nullable
    TableDef find(List<String> name) {
        List<TableDef> found = store.lookup.find(name, true);
        return found.size() == 1 ? found.get(0) : null;
    }

    @Nullable
    TableDef find(Name name) {
        return find(rules.stored(name));
    }

    TableDef table(Name name) {
        return table(rules.stored(name), name);
    }

    TableDef table(List<String> name, AstNode place) {
        List<TableDef> found = store.lookup.find(name, true);
        if (found.size() != 1) {
            throw Refusal.of(found.isEmpty() ? "unknown-table" : "ambiguous-table", place, name);
        }
        return found.get(0);
    }

    /** Changes each foreign key that refers to a table, and drops those for which the change gives null. */
    void changeReferences(TableDef target, Function<Key.Reference, Key.@Nullable Reference> change) {
        for (TableDef table : store.dependents.referringTo(target)) {
            for (TaggedList.Slot<Key> slot : budget.look(table.keys.tagged(tags.referringTo(target.name)))) {
                Key.Reference reference = slot.item().reference();
                if (reference == null || !refersTo(reference, target)) {
                    continue;
                }
                Key.Reference changed = change.apply(reference);
                if (changed == null) {
                    store.edit(table).keys.remove(slot);
                } else if (!changed.equals(reference)) {
                    budget.spend(Budget.COPY);
                    store.edit(table).keys.set(slot, slot.item().withReference(changed));
                }
            }
        }
    }

    private boolean refersTo(Key.Reference reference, TableDef target) {
        if (!rules.agree(reference.table(), target.name)) {
            return false;
        }
        TableDef exact = store.lookup.own(reference.table(), false);
        return exact == null ? !target.temporary : exact.id == target.id;
    }

    /** Whether a statement about a DATABASE is about what holds schemas, so that it leaves the tables' names alone. */
    boolean isAboveSchemas(boolean saysDatabase) {
        return saysDatabase && rules.has(Rule.DATABASES_HOLD_SCHEMAS);
    }
}
