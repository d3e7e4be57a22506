package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.WordIndex;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Finds the tables and types that a change may concern, without a scan. Each is filed under what it mentions when it is
 * written, and taken out when a look-up finds that it no longer does.
 */
public final class Dependents {
    /** Past this many, an index's name is ambiguous whatever the others are. */
    private static final int MOST_OWNERS = 256;

    private final Store store;
    private final Rules rules;

    Dependents(Store store) {
        this.store = store;
        rules = store.rules;
    }

    void note(TableDef table, Key key) {
        if (!key.name().isEmpty()) {
            file(word('k', rules.inDefaultDatabase(Names.within(table.database(), key.name()))), table.id);
        }
        Key.Reference reference = key.reference();
        if (reference != null) {
            file(word('r', reference.table()), table.id);
        }
    }

    void note(TableDef table, ColumnDef column) {
        if (!store.contents.types.isEmpty()) {
            usedBy(column.type()).forEach(name -> file(word('t', name), table.id));
        }
    }

    void note(CreatedType holder) {
        for (Member member : holder.type().members()) {
            usedBy(member.type()).forEach(name -> file(word('y', name), holder.id()));
        }
    }

    private Set<List<String>> usedBy(Type type) {
        store.budget.spend(type.origin().isEmpty() ? type.parts() : 1);
        return CreatedType.usedBy(type);
    }

    /** Notes that a view reads a table. */
    public void noteView(TableDef view, int source) {
        file("v" + source, view.id);
    }

    /** The tables that have a key of this name, which starts with their database's, or with any if it has one part. */
    public List<TableDef> withKey(List<String> name, boolean anywhere) {
        WordIndex index = store.contents.dependents;
        String tag = store.tags.named(Names.last(name));
        return tables(
                anywhere
                        ? index.startingWith(start('k', name), MOST_OWNERS)
                        : index.under(word('k', rules.inDefaultDatabase(name)), MOST_OWNERS),
                table -> table.keys.first(tag) != null);
    }

    /** The tables that may have a foreign key to this one. */
    public List<TableDef> referringTo(TableDef target) {
        WordIndex index = store.contents.dependents;
        List<WordIndex.Posting> postings = new ArrayList<>();
        if (target.name.size() == 1) {
            postings.addAll(index.startingWith(start('r', target.name), Integer.MAX_VALUE));
        } else {
            postings.addAll(index.under(word('r', target.name), Integer.MAX_VALUE));
            postings.addAll(index.under(start('r', target.name), Integer.MAX_VALUE));
        }
        String tag = store.tags.referringTo(target.name);
        return tables(postings, table -> table.keys.first(tag) != null);
    }

    public List<TableDef> viewsOn(TableDef table) {
        return tables(
                store.contents.dependents.under("v" + table.id, Integer.MAX_VALUE),
                view -> view.source != null && view.source.tables().contains(table.id));
    }

    /** The tables that may have a column that is of a created type, or holds it with no other between. */
    public List<TableDef> tablesUsing(List<String> type) {
        return tables(store.contents.dependents.under(word('t', type), Integer.MAX_VALUE), table -> true);
    }

    /** The created types with a member that is such. */
    public List<CreatedType> typesUsing(List<String> type) {
        List<CreatedType> found = new ArrayList<>();
        for (WordIndex.Posting posting :
                store.budget.look(store.contents.dependents.under(word('y', type), Integer.MAX_VALUE))) {
            CreatedType holder = store.contents.types.get(posting.id());
            if (holder != null
                    && holder.type().members().stream()
                            .anyMatch(member -> usedBy(member.type()).contains(type))) {
                found.add(holder);
            }
        }
        return found;
    }

    /** The tables that inherit from one. */
    public List<TableDef> heirs(TableDef table, boolean onlyPartitions) {
        List<TableDef> found = new ArrayList<>();
        for (TableDef.Heir heir : table.heirs.from(null)) {
            store.budget.spend(1);
            TableDef child = store.get(heir.id());
            if (child != null && (heir.partition() || !onlyPartitions)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Those that inherit from a table at any distance, each once. */
    public List<TableDef> descendants(TableDef table, boolean onlyPartitions) {
        if (table.heirs.isEmpty()) {
            return List.of();
        }
        Set<Integer> seen = new HashSet<>(Set.of(table.id));
        List<TableDef> found = new ArrayList<>(List.of(table));
        for (int index = 0; index < found.size(); index++) {
            found.addAll(heirs(found.get(index), onlyPartitions).stream()
                    .filter(child -> seen.add(child.id))
                    .toList());
        }
        return found.subList(1, found.size());
    }

    private List<TableDef> tables(List<WordIndex.Posting> postings, Predicate<TableDef> stillDepends) {
        Map<Integer, TableDef> found = new TreeMap<>();
        for (WordIndex.Posting posting : store.budget.look(postings)) {
            TableDef table = store.get(posting.id());
            if (table != null && stillDepends.test(table)) {
                found.put(table.id, table);
            } else if (!store.isEdited(posting.id())) {
                store.contents.dependents = store.contents.dependents.without(posting.word(), posting.id());
            }
        }
        return List.copyOf(found.values());
    }

    private void file(String word, int id) {
        store.contents.dependents = store.contents.dependents.with(word, id);
    }

    private String start(char kind, List<String> name) {
        return kind + rules.key(Names.last(name)) + '\0';
    }

    private String word(char kind, List<String> name) {
        return start(kind, name) + (name.size() > 1 ? rules.key(name.get(name.size() - 2)) : "");
    }
}
