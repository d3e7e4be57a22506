package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Scripts of DDL that apply one after another. They are folded as far as they are asked for. Thread-safe. */
public final class Migrations {
    private final List<Supplier<String>> scripts;
    private final List<Sql> steps = new ArrayList<>();

    public Migrations(Sql bare, List<Supplier<String>> scripts) {
        this.scripts = scripts;
        steps.add(bare);
    }

    /** The services with the tables that the first scripts leave. */
    public synchronized Sql after(int count) {
        while (steps.size() <= count) {
            Sql below = steps.get(steps.size() - 1);
            steps.add(below.withCatalog(
                    below.catalogOf(scripts.get(steps.size() - 1).get())));
        }
        return steps.get(count);
    }
}
