package io.github.sqlsense.formatter.internal;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.formatter.FormatOptions.Commas;
import io.github.sqlsense.formatter.internal.Break.Group;
import io.github.sqlsense.formatter.internal.Break.When;
import io.github.sqlsense.syntax.SqlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the breaks of one statement. A layout names the items of one node in order, with the breaks between them.
 * Each item is then a group, and is laid out in its turn, so that a deep tree needs no deep stack.
 */
final class Plan {
    /** Brackets no wider than this are never opened up: {@code count(*)}, {@code DECIMAL(10, 2)}. */
    private static final int SMALL_BRACKETS = 16;

    private final Leaves leaves;
    private final Commas commas;
    private final @Nullable Break[] breaks;
    private final Deque<Runnable> todo = new ArrayDeque<>();
    private final List<Runnable> named = new ArrayList<>();
    private final Deque<Group> open = new ArrayDeque<>();
    private int nextLeaf;

    private Plan(Leaves leaves, Commas commas) {
        this.leaves = leaves;
        this.commas = commas;
        breaks = new Break[leaves.count()];
    }

    /** The break before each leaf, or null. */
    static @Nullable Break[] breaksOf(SqlNode statement, Leaves leaves, Commas commas) {
        Plan plan = new Plan(leaves, commas);
        plan.add(Item.of(statement));
        for (int turn = 0; !plan.named.isEmpty() || !plan.todo.isEmpty(); turn++) {
            if ((turn & Interrupts.EVERY) == 0) {
                Interrupts.check();
            }
            while (!plan.named.isEmpty()) {
                plan.todo.push(plan.named.remove(plan.named.size() - 1));
            }
            plan.todo.pop().run();
        }
        return plan.breaks;
    }

    void add(Item item) {
        if (!item.isBrackets() && Nodes.isLeaf(Nodes.unwrapped(item.node()))) {
            named.add(() -> nextLeaf++);
        } else {
            named.add(() -> group(item.isBrackets(), () -> Layout.of(item, this)));
        }
    }

    void add(List<Item> items) {
        items.forEach(this::add);
    }

    void group(Runnable layout) {
        group(false, layout);
    }

    /** A group that starts with a break. It is measured and indented from the leaf before that. */
    void hangingGroup(Runnable layout) {
        named.add(() -> open.push(new Group(nextLeaf - 1)));
        layout.run();
        named.add(() -> close(false));
    }

    /** A break, after which the line is indented by some levels more than the group's first. */
    void lineBreak(When when, int levels) {
        named.add(() -> {
            Group group = open.element();
            if (nextLeaf < breaks.length && breaks[nextLeaf] == null) {
                if (group.latest != null) {
                    group.latest.reach = nextLeaf - 1;
                }
                group.latest = new Break(when, group, levels);
                breaks[nextLeaf] = group.latest;
            }
        });
    }

    /** A comma, with a break on the side that the options ask for. */
    void comma(Item comma, When when, int levels) {
        if (commas == Commas.LEADING && when != When.IF_NEEDED) {
            lineBreak(when, levels);
            add(comma);
        } else {
            add(comma);
            lineBreak(when, levels);
        }
    }

    private void group(boolean brackets, Runnable layout) {
        named.add(() -> open.push(new Group(nextLeaf)));
        layout.run();
        named.add(() -> close(brackets));
    }

    private void close(boolean brackets) {
        Group group = open.pop();
        group.last = nextLeaf - 1;
        if (brackets
                && leaves.width(group.first, group.last) <= SMALL_BRACKETS
                && leaves.canShareLine(group.first, group.last)) {
            for (int leaf = group.first + 1; leaf <= group.last; leaf++) {
                Break inner = breaks[leaf];
                breaks[leaf] = inner != null && inner.when == When.ALWAYS ? inner : null;
            }
        }
    }
}
