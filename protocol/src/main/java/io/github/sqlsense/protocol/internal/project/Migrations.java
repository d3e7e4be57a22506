package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Scripts of DDL that apply one after another. They are folded as far as they are asked for. Thread-safe. */
public final class Migrations {
    private final List<Supplier<String>> scripts;
    private final List<Sql> steps = new ArrayList<>();

    private final AtomicInteger firstChanged = new AtomicInteger(Integer.MAX_VALUE);

    public Migrations(Sql bare, List<Supplier<String>> scripts) {
        this.scripts = scripts;
        steps.add(bare);
    }

    /** Has a script read again when it is next needed. This does not wait for a fold that is under way. */
    public void changed(int index) {
        firstChanged.accumulateAndGet(index, Math::min);
    }

    /** The services with the tables that the first scripts leave. */
    public synchronized Sql after(int count) {
        int changed = firstChanged.getAndSet(Integer.MAX_VALUE);
        if (changed < steps.size()) {
            steps.subList(changed + 1, steps.size()).clear();
        }
        while (steps.size() <= count) {
            Sql below = steps.get(steps.size() - 1);
            steps.add(below.withCatalog(
                    below.catalogOf(scripts.get(steps.size() - 1).get())));
        }
        return steps.get(count);
    }
}
