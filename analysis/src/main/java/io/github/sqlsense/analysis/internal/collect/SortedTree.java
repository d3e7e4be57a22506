package io.github.sqlsense.analysis.internal.collect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** An immutable sorted map. A change makes a new one in logarithmic time, which shares the rest of the old. */
public final class SortedTree<K extends Comparable<K>, V> {
    private static final SortedTree<?, ?> EMPTY = new SortedTree<String, String>(null);

    private final @Nullable Branch<K, V> root;

    private record Branch<K, V>(
            K key,
            V value,
            @Nullable Branch<K, V> left,
            @Nullable Branch<K, V> right,
            int height) {}

    private SortedTree(@Nullable Branch<K, V> root) {
        this.root = root;
    }

    @SuppressWarnings("unchecked") // It holds nothing of either type.
    public static <K extends Comparable<K>, V> SortedTree<K, V> empty() {
        return (SortedTree<K, V>) EMPTY;
    }

    public boolean isEmpty() {
        return root == null;
    }

    public boolean contains(K key) {
        return get(key) != null;
    }

    public @Nullable V get(K key) {
        for (Branch<K, V> at = root; at != null; ) {
            int order = key.compareTo(at.key);
            if (order == 0) {
                return at.value;
            }
            at = order < 0 ? at.left : at.right;
        }
        return null;
    }

    public SortedTree<K, V> with(K key, V value) {
        return new SortedTree<>(put(root, key, value));
    }

    public SortedTree<K, V> without(K key) {
        return contains(key) ? new SortedTree<>(remove(root, key)) : this;
    }

    /** The values in the order of their keys, from the first key that is not below this one. Null is below all. */
    public Iterable<V> from(@Nullable K least) {
        return () -> new Ascent(least);
    }

    // These recurse only as deep as the tree, which is balanced.
    private Branch<K, V> put(@Nullable Branch<K, V> at, K key, V value) {
        if (at == null) {
            return new Branch<>(key, value, null, null, 1);
        }
        int order = key.compareTo(at.key);
        if (order == 0) {
            return new Branch<>(key, value, at.left, at.right, at.height);
        }
        return order < 0
                ? balanced(at, put(at.left, key, value), at.right)
                : balanced(at, at.left, put(at.right, key, value));
    }

    private @Nullable Branch<K, V> remove(@Nullable Branch<K, V> at, K key) {
        if (at == null) {
            return null;
        }
        int order = key.compareTo(at.key);
        if (order != 0) {
            return order < 0
                    ? balanced(at, remove(at.left, key), at.right)
                    : balanced(at, at.left, remove(at.right, key));
        }
        Branch<K, V> next = at.right;
        if (next == null) {
            return at.left;
        }
        while (next.left != null) {
            next = next.left;
        }
        return balanced(next, at.left, remove(at.right, next.key));
    }

    private Branch<K, V> balanced(Branch<K, V> top, @Nullable Branch<K, V> left, @Nullable Branch<K, V> right) {
        if (left != null && left.height > height(right) + 1) {
            Branch<K, V> inner = left.right;
            return inner != null && inner.height > height(left.left)
                    ? joined(inner, joined(left, left.left, inner.left), joined(top, inner.right, right))
                    : joined(left, left.left, joined(top, inner, right));
        }
        if (right != null && right.height > height(left) + 1) {
            Branch<K, V> inner = right.left;
            return inner != null && inner.height > height(right.right)
                    ? joined(inner, joined(top, left, inner.left), joined(right, inner.right, right.right))
                    : joined(right, joined(top, left, inner), right.right);
        }
        return joined(top, left, right);
    }

    private Branch<K, V> joined(Branch<K, V> top, @Nullable Branch<K, V> left, @Nullable Branch<K, V> right) {
        return new Branch<>(top.key, top.value, left, right, Math.max(height(left), height(right)) + 1);
    }

    private int height(@Nullable Branch<K, V> branch) {
        return branch == null ? 0 : branch.height;
    }

    private final class Ascent implements Iterator<V> {
        private final Deque<Branch<K, V>> waiting = new ArrayDeque<>();

        Ascent(@Nullable K least) {
            descend(root, least);
        }

        private void descend(@Nullable Branch<K, V> from, @Nullable K least) {
            for (Branch<K, V> at = from; at != null; ) {
                if (least == null || least.compareTo(at.key) <= 0) {
                    waiting.push(at);
                    at = at.left;
                } else {
                    at = at.right;
                }
            }
        }

        @Override
        public boolean hasNext() {
            return !waiting.isEmpty();
        }

        @Override
        public V next() {
            Branch<K, V> next = waiting.pop();
            descend(next.right, null);
            return next.value;
        }
    }
}
