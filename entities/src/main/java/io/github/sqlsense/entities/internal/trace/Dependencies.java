package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.DatasetName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the rows of a dataset depend on: the datasets read, the columns that choose rows, and other such sets. */
final class Dependencies {
    private static final int SMALL = 64;

    final Set<DatasetName> inputs = new LinkedHashSet<>();
    final Set<ColumnUse> uses = new LinkedHashSet<>();
    /** Those of the temporaries that are read. They are linked and not copied, as a chain of views may be long. */
    final List<Dependencies> earlier = new ArrayList<>(0);

    /** Adds all that this one depends on to another, the earliest first. */
    void addTo(Dependencies all, Set<Dependencies> added) {
        List<Dependencies> found = new ArrayList<>();
        Deque<Dependencies> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Interrupts.check();
            Dependencies next = waiting.pop();
            if (added.add(next)) {
                found.add(next);
                next.earlier.forEach(waiting::push);
            }
        }
        for (int at = found.size() - 1; at >= 0; at--) {
            all.inputs.addAll(found.get(at).inputs);
            all.uses.addAll(found.get(at).uses);
        }
    }

    /** Copies in what is linked, unless that is much, so that each step of a long chain need not be walked again. */
    void flattenIfSmall() {
        List<Dependencies> linked = new ArrayList<>(earlier);
        int size = 0;
        for (int at = 0; at < linked.size() && size <= SMALL; at++) {
            Dependencies each = linked.get(at);
            size += 1 + each.inputs.size() + each.uses.size() + each.earlier.size();
            linked.addAll(size <= SMALL ? each.earlier : List.of());
        }
        if (size <= SMALL) {
            Dependencies all = new Dependencies();
            addTo(all, new HashSet<>());
            inputs.clear();
            inputs.addAll(all.inputs);
            uses.clear();
            uses.addAll(all.uses);
            earlier.clear();
        }
    }
}
