package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.tree.Node;
import io.github.sqlsense.core.internal.tree.NodeList;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tokens and vocabulary nodes of one node, in source order, with the grammar's own rules looked through. A reader
 * removes what it understands, from the front ({@code take}) or from anywhere ({@code pick}), and makes {@link Clauses}
 * of the rest. So nothing is lost, even of a grammar that the reader has never seen.
 *
 * <p>Two kinds of rule outside the vocabulary stay whole: a dotted name, and an operand such as {@code a[1]}.
 */
final class Items {
    private static final Node[] NO_NODES = {};

    private @Nullable Node[] nodes;
    private int size;
    /** No item is left before this index. */
    private int first;

    // A bit for each rule and each token that was ever added, shared with others. Most searches are for what is not
    // there.
    private long rules;
    private long tokens;

    private Items(int capacity) {
        nodes = capacity == 0 ? NO_NODES : new Node[capacity];
    }

    static Items none() {
        return new Items(0);
    }

    /** The one item that a node is. */
    static Items only(SqlNode node) {
        return new Items(1).add(node);
    }

    static Items of(SqlNode node) {
        return new Items(((Node) node).childCount() + 1).open((Node) node, true);
    }

    /** The same, with operands and dotted names opened too. */
    static Items flat(SqlNode node) {
        return new Items(((Node) node).childCount() + 1).open((Node) node, false);
    }

    private Items open(Node node, boolean keepOperands) {
        for (int index = 0, count = node.childCount(); index < count; index++) {
            Node child = node.child(index);
            if (child.rule() == SqlRule.OTHER && !(keepOperands && staysWhole(child))) {
                open(child, keepOperands);
            } else if (child.rule() != SqlRule.ERROR) {
                add(child);
            }
        }
        return this;
    }

    private boolean staysWhole(Node rule) {
        return Shapes.isDottedName(rule) || Shapes.isOperandRule(rule, size == 0 ? null : nodes[size - 1]);
    }

    Items add(@Nullable SqlNode node) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size + 4);
        }
        Node added = (Node) node;
        nodes[size++] = added;
        if (added != null) {
            rules |= bit(added.rule());
            tokens |= added.rule() == SqlRule.TOKEN ? bit(added.name()) : 0;
        }
        return this;
    }

    private static long bit(SqlRule rule) {
        return 1L << rule.ordinal();
    }

    private static long bit(String token) {
        return 1L << token.hashCode();
    }

    /** Moves all that is left of other items to the end of these. */
    Items addAll(Items others) {
        for (int slot = others.first; slot < others.size; slot++) {
            add(others.remove(slot));
        }
        return this;
    }

    /** The same after an empty slot, so that no run of words goes on from these into the others. */
    Items addApart(Items others) {
        return add(null).addAll(others);
    }

    // By slot: a slot keeps its index, and is null once its item is removed.

    int firstSlot() {
        while (first < size && nodes[first] == null) {
            first++;
        }
        return first;
    }

    /** The first slot from one on that is not empty, looking no further than a run of adjacent strings may reach. */
    int nextFilled(int from) {
        int slot = from;
        while (slot < size && slot < from + 8 && nodes[slot] == null) {
            slot++;
        }
        return slot;
    }

    int slots() {
        return size;
    }

    @Nullable
    SqlNode slot(int slot) {
        return slot >= 0 && slot < size ? nodes[slot] : null;
    }

    @Nullable
    SqlNode remove(int slot) {
        SqlNode node = slot(slot);
        if (node != null) {
            nodes[slot] = null;
        }
        return node;
    }

    boolean slotIs(int slot, String token) {
        return Shapes.isToken(slot(slot), token);
    }

    boolean slotIs(int slot, String token, String next) {
        return slotIs(slot, token) && slotIs(slot + 1, next);
    }

    /** Whether the slots from this one on hold these tokens. */
    boolean slotIs(int slot, String... run) {
        for (int index = 0; index < run.length; index++) {
            if (!Shapes.isToken(slot(slot + index), run[index])) {
                return false;
            }
        }
        return true;
    }

    /** The first slot of a token, or -1. */
    int find(String token) {
        return (tokens & bit(token)) == 0 ? -1 : search(token, first);
    }

    private int search(String token, int from) {
        for (int slot = from; slot < size; slot++) {
            if (Shapes.isToken(nodes[slot], token)) {
                return slot;
            }
        }
        return -1;
    }

    int find(String token, String next) {
        int slot = find(token);
        while (slot >= 0 && !slotIs(slot + 1, next)) {
            slot = search(token, slot + 1);
        }
        return slot;
    }

    /** The first slot where these tokens start, or -1. */
    int find(String... run) {
        int slot = find(run[0]);
        while (slot >= 0 && !slotIs(slot, run)) {
            slot = search(run[0], slot + 1);
        }
        return slot;
    }

    int find(SqlRule rule) {
        return (rules & bit(rule)) == 0 ? -1 : search(rule);
    }

    private int search(SqlRule rule) {
        for (int slot = first; slot < size; slot++) {
            Node node = nodes[slot];
            if (node != null && node.rule() == rule) {
                return slot;
            }
        }
        return -1;
    }

    /** The slot just past the bracket that closes the first one opened from a slot on. */
    int pastBrackets(int from) {
        int depth = 0;
        for (int slot = from; slot < size; slot++) {
            if (Shapes.isToken(nodes[slot], "(")) {
                depth++;
            } else if (Shapes.isToken(nodes[slot], ")") && --depth <= 0) {
                return slot + 1;
            }
        }
        return size;
    }

    /** Removes the slots from one up to, but without, another, and gives them as items of their own. */
    Items cut(int from, int to) {
        Items part = new Items(Math.max(0, to - from));
        for (int slot = from; slot < to; slot++) {
            part.add(remove(slot));
        }
        return part;
    }

    // From the front.

    boolean isEmpty() {
        return firstSlot() == size;
    }

    @Nullable
    SqlNode peek() {
        for (; first < size; first++) {
            Node node = nodes[first];
            if (node != null) {
                return node;
            }
        }
        return null;
    }

    boolean is(String token) {
        return Shapes.isToken(peek(), token);
    }

    boolean is(SqlRule rule) {
        SqlNode next = peek();
        return next != null && next.rule() == rule;
    }

    /** The name of the token in front; empty if something else is there. */
    String word() {
        SqlNode next = peek();
        return next != null && next.rule() == SqlRule.TOKEN ? next.name() : "";
    }

    /** Removes the item in front. */
    SqlNode next() {
        SqlNode node = Unmodelled.unless(peek());
        nodes[first++] = null;
        return node;
    }

    boolean take(String token) {
        return (tokens & bit(token)) != 0 && is(token) && remove(first) != null;
    }

    boolean take(String token, String next) {
        return is(token) && slotIs(first + 1, next) && removeAt(first, 2);
    }

    /** Removes these tokens if they are all in front, in this order. */
    boolean take(String... run) {
        return removeAt(slotIs(firstSlot(), run) ? first : -1, run.length);
    }

    @Nullable
    SqlNode take(SqlRule rule) {
        return is(rule) ? remove(first) : null;
    }

    // From anywhere.

    boolean has(SqlRule rule) {
        return find(rule) >= 0;
    }

    boolean pick(String token) {
        return remove(find(token)) != null;
    }

    boolean pick(String token, String next) {
        return removeAt(find(token, next), 2);
    }

    /** Removes the first run of these tokens. */
    boolean pick(String... run) {
        return removeAt(find(run), run.length);
    }

    /** Removes the first node of a rule. */
    @Nullable
    SqlNode pick(SqlRule rule) {
        return remove(find(rule));
    }

    /** Removes the first node of a rule, which must be there. */
    SqlNode need(SqlRule rule) {
        return Unmodelled.unless(pick(rule));
    }

    /** Removes every node of a rule, and reads each. */
    <T> List<T> pickAll(SqlRule rule, Function<SqlNode, T> reader) {
        int slot = find(rule);
        return slot < 0 ? NodeList.empty() : pickAll(slot, rule, reader);
    }

    private <T> NodeList<T> pickAll(int from, SqlRule rule, Function<SqlNode, T> reader) {
        // Mostly a comma stands between two.
        Object[] all = new Object[(size - from + 1) / 2];
        int count = 0;
        for (int slot = from; slot < size; slot++) {
            Node node = nodes[slot];
            if (node != null && node.rule() == rule) {
                nodes[slot] = null;
                all = count == all.length ? Arrays.copyOf(all, size - from) : all;
                all[count++] = reader.apply(node);
            }
        }
        return new NodeList<>(all, count);
    }

    /** Removes the first run of these tokens with the item after it, past any equals sign, and gives that item. */
    @Nullable
    SqlNode pickAfter(String... run) {
        int slot = find(run);
        if (!removeAt(slot, run.length)) {
            return null;
        }
        slot += run.length;
        return remove(removeAt(slotIs(slot, "=") ? slot : -1, 1) ? slot + 1 : slot);
    }

    /** Removes every token of a name. */
    Items drop(String token) {
        for (int slot = find(token); slot >= 0; slot = search(token, slot + 1)) {
            nodes[slot] = null;
        }
        return this;
    }

    Items drop(String... names) {
        for (String token : names) {
            drop(token);
        }
        return this;
    }

    private boolean removeAt(int slot, int count) {
        for (int index = 0; slot >= 0 && index < count; index++) {
            nodes[slot + index] = null;
        }
        return slot >= 0;
    }
}
