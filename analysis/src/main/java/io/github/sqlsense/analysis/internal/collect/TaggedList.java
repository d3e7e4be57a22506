package io.github.sqlsense.analysis.internal.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A list whose items are found by their tags. A copy takes constant time, and a change logarithmic time. One that is no
 * longer changed may be read by any thread.
 */
public final class TaggedList<T> {
    private static final int NONE = -1;

    private final Function<T, List<String>> tags;
    private Watcher<T> watcher = (removed, added) -> {};

    // At least one of these two is set, and either is made from the other when it is needed.
    private @Nullable List<T> plain;
    private @Nullable Chain<T> chain;

    /** Hears of each item that goes, comes, or takes another's place. */
    public interface Watcher<T> {
        void changed(@Nullable T removed, @Nullable T added);
    }

    /** An item at its place, which stays the same while others come and go. */
    public record Slot<T>(int id, T item) {}

    private record Link<T>(T item, int previous, int next) {}

    private record Chain<T>(SortedTree<Integer, Link<T>> links, WordIndex index, int first, int last, int nextId) {
        Link<T> link(int id) {
            return Objects.requireNonNull(links.get(id));
        }

        /** Makes two places neighbours. Either may be an end of the list. */
        Chain<T> joining(int before, int after) {
            SortedTree<Integer, Link<T>> changed = links;
            if (before != NONE && link(before).next != after) {
                changed = changed.with(before, new Link<>(link(before).item, link(before).previous, after));
            }
            if (after != NONE && link(after).previous != before) {
                changed = changed.with(after, new Link<>(link(after).item, before, link(after).next));
            }
            return new Chain<>(changed, index, before == NONE ? after : first, after == NONE ? before : last, nextId);
        }
    }

    /** Takes an item's tags, which must not change. */
    public TaggedList(Function<T, List<String>> tags, List<T> items) {
        this.tags = tags;
        plain = List.copyOf(items);
    }

    public TaggedList<T> copy() {
        TaggedList<T> copy = new TaggedList<>(tags, List.of());
        copy.chain = chain();
        copy.plain = plain;
        return copy;
    }

    /** Tells of each change from now on. A copy does not. */
    public void watch(Watcher<T> changes) {
        watcher = changes;
    }

    public boolean isEmpty() {
        List<T> items = plain;
        return items == null ? chain().first == NONE : items.isEmpty();
    }

    public List<T> items() {
        List<T> items = plain;
        if (items == null) {
            items = slots().stream().map(Slot::item).toList();
            plain = items;
        }
        return items;
    }

    public List<Slot<T>> slots() {
        Chain<T> now = chain();
        List<Slot<T>> slots = new ArrayList<>();
        for (int id = now.first; id != NONE; ) {
            Link<T> link = now.link(id);
            slots.add(new Slot<>(id, link.item));
            id = link.next;
        }
        return slots;
    }

    /** The items with a tag, in the order in which they came. */
    public List<Slot<T>> tagged(String tag) {
        Chain<T> now = chain();
        List<Slot<T>> found = new ArrayList<>(1);
        for (WordIndex.Posting posting : now.index.under(tag, Integer.MAX_VALUE)) {
            found.add(new Slot<>(posting.id(), now.link(posting.id()).item));
        }
        return found;
    }

    public @Nullable Slot<T> first(String tag) {
        List<WordIndex.Posting> found = chain().index.under(tag, 1);
        return found.isEmpty() ? null : slot(found.get(0).id());
    }

    public @Nullable Slot<T> last() {
        return slot(chain().last);
    }

    public @Nullable Slot<T> before(Slot<T> slot) {
        return slot(chain().link(slot.id).previous);
    }

    private @Nullable Slot<T> slot(int id) {
        return id == NONE ? null : new Slot<>(id, chain().link(id).item);
    }

    public Slot<T> add(T item) {
        return insert(chain().last, item);
    }

    /** Puts an item after another, or first if that is null. */
    public Slot<T> addAfter(@Nullable Slot<T> anchor, T item) {
        return insert(anchor == null ? NONE : anchor.id, item);
    }

    private Slot<T> insert(int previous, T item) {
        Chain<T> now = chain();
        change(inserted(now, previous, item));
        watcher.changed(null, item);
        return new Slot<>(now.nextId, item);
    }

    private Chain<T> inserted(Chain<T> now, int previous, T item) {
        int id = now.nextId;
        int next = previous == NONE ? now.first : now.link(previous).next;
        SortedTree<Integer, Link<T>> links = now.links.with(id, new Link<>(item, previous, next));
        return new Chain<>(links, filed(now.index, item, id), now.first, now.last, id + 1)
                .joining(previous, id)
                .joining(id, next);
    }

    public void set(Slot<T> slot, T item) {
        Chain<T> now = chain();
        Link<T> old = now.link(slot.id);
        change(new Chain<>(
                now.links.with(slot.id, new Link<>(item, old.previous, old.next)),
                filed(unfiled(now.index, old.item, slot.id), item, slot.id),
                now.first,
                now.last,
                now.nextId));
        watcher.changed(old.item, item);
    }

    /** Takes an item out, unless it is out already. */
    public void remove(Slot<T> slot) {
        Chain<T> now = chain();
        Link<T> old = now.links.get(slot.id);
        if (old != null) {
            WordIndex index = unfiled(now.index, old.item, slot.id);
            change(new Chain<>(now.links.without(slot.id), index, now.first, now.last, now.nextId)
                    .joining(old.previous, old.next));
            watcher.changed(old.item, null);
        }
    }

    public void clear() {
        items().forEach(item -> watcher.changed(item, null));
        chain = null;
        plain = List.of();
    }

    private WordIndex filed(WordIndex index, T item, int id) {
        WordIndex changed = index;
        for (String tag : tags.apply(item)) {
            changed = changed.with(tag, id);
        }
        return changed;
    }

    private WordIndex unfiled(WordIndex index, T item, int id) {
        WordIndex changed = index;
        for (String tag : tags.apply(item)) {
            changed = changed.without(tag, id);
        }
        return changed;
    }

    private void change(Chain<T> changed) {
        chain = changed;
        plain = null;
    }

    private Chain<T> chain() {
        Chain<T> made = chain;
        if (made == null) {
            made = new Chain<T>(SortedTree.<Integer, Link<T>>empty(), WordIndex.EMPTY, NONE, NONE, 0);
            for (T item : Objects.requireNonNull(plain)) {
                made = inserted(made, made.last, item);
            }
            chain = made;
        }
        return made;
    }
}
