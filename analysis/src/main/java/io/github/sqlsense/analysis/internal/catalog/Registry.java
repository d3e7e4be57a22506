package io.github.sqlsense.analysis.internal.catalog;

import io.github.sqlsense.analysis.internal.collect.SortedTree;
import io.github.sqlsense.analysis.internal.collect.WordIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of things with dotted names and numbers. Its look-ups ignore letter case and read only the last
 * parts of a name, so they give candidates, which the caller compares as the engine does.
 */
final class Registry<T> {
    /** No engine has more parts in a name, bar nested namespaces. */
    private static final int INDEXED_PARTS = 4;

    /** Past this many candidates, a name is ambiguous whatever the others are. */
    private static final int MOST_CANDIDATES = 256;

    private static final Registry<?> EMPTY =
            new Registry<>(SortedTree.<Integer, Entry<String>>empty(), WordIndex.EMPTY, WordIndex.EMPTY);

    private final SortedTree<Integer, Entry<T>> entries;

    /** By each name's parts from the last to the first. */
    private final WordIndex byName;

    /** By the last part of each name's database, and then the last of its own. */
    private final WordIndex byDatabase;

    record Entry<T>(int id, List<String> name, T item) {}

    @SuppressWarnings("unchecked") // It holds nothing of the type.
    static <T> Registry<T> empty() {
        return (Registry<T>) EMPTY;
    }

    private Registry(SortedTree<Integer, Entry<T>> entries, WordIndex byName, WordIndex byDatabase) {
        this.entries = entries;
        this.byName = byName;
        this.byDatabase = byDatabase;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    @Nullable
    T get(int id) {
        Entry<T> entry = entries.get(id);
        return entry == null ? null : entry.item;
    }

    Iterable<Entry<T>> all() {
        return entries.from(null);
    }

    Registry<T> with(int id, List<String> name, T item) {
        Entry<T> old = entries.get(id);
        SortedTree<Integer, Entry<T>> changed = entries.with(id, new Entry<>(id, name, item));
        if (old != null && old.name.equals(name)) {
            return new Registry<>(changed, byName, byDatabase);
        }
        Registry<T> others = without(id);
        return new Registry<>(
                changed,
                others.byName.with(backwards(name, name.size()), id),
                others.byDatabase.with(inDatabase(name), id));
    }

    Registry<T> without(int id) {
        Entry<T> old = entries.get(id);
        return old == null
                ? this
                : new Registry<>(
                        entries.without(id),
                        byName.without(backwards(old.name, old.name.size()), id),
                        byDatabase.without(inDatabase(old.name), id));
    }

    /** Those whose names are this one, or its last parts, or, if {@code longer}, have it as their last parts. */
    List<Entry<T>> agreeing(List<String> name, boolean longer) {
        if (isEmpty()) {
            return List.of();
        }
        List<Entry<T>> found = new ArrayList<>(1);
        int size = Math.min(name.size(), INDEXED_PARTS);
        for (int parts = 1; parts <= size; parts++) {
            String word = backwards(name, parts);
            add(
                    longer && parts == size
                            ? byName.startingWith(word, MOST_CANDIDATES)
                            : byName.under(word, MOST_CANDIDATES),
                    found);
        }
        return found;
    }

    /** Those whose database's name ends with this part; for the empty one, those with no database. */
    List<Entry<T>> inDatabase(String database) {
        List<Entry<T>> found = new ArrayList<>();
        add(byDatabase.startingWith(Names.lower(database) + '\0', Integer.MAX_VALUE), found);
        return found;
    }

    /** Offers those whose last part has a prefix, in one database or in any, until the taker wants no more. */
    void offerNames(@Nullable String database, String prefix, Predicate<Entry<T>> wantsMore) {
        String start = (database == null ? "" : Names.lower(database) + '\0') + Names.lower(prefix);
        for (WordIndex.Posting posting : (database == null ? byName : byDatabase).from(start)) {
            if (!posting.word().startsWith(start) || !wantsMore.test(entry(posting))) {
                return;
            }
        }
    }

    /** The same for those whose database's last part has a prefix. */
    void offerDatabases(String prefix, Predicate<Entry<T>> wantsMore) {
        String start = Names.lower(prefix);
        for (WordIndex.Posting posting : byDatabase.from(start)) {
            if (!posting.word().startsWith(start) || !wantsMore.test(entry(posting))) {
                return;
            }
        }
    }

    private void add(List<WordIndex.Posting> postings, List<Entry<T>> found) {
        postings.forEach(posting -> found.add(entry(posting)));
    }

    private Entry<T> entry(WordIndex.Posting posting) {
        return Objects.requireNonNull(entries.get(posting.id()));
    }

    private static String backwards(List<String> name, int parts) {
        if (parts == 1) {
            return Names.lower(Names.last(name)).concat("\0");
        }
        StringBuilder word = new StringBuilder(48);
        for (int back = 1; back <= Math.min(parts, INDEXED_PARTS); back++) {
            word.append(Names.lower(name.get(name.size() - back))).append('\0');
        }
        return word.toString();
    }

    private static String inDatabase(List<String> name) {
        return Names.lower(name.size() > 1 ? name.get(name.size() - 2) : "") + '\0' + Names.lower(Names.last(name));
    }
}
