package io.github.sqlsense.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** The calls that build something, beside Druid's: a tree, and the tables and columns that a statement touches. */
final class Trees {
    private Trees() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "Trees and lineage",
                "Time for a statement, and how many times as fast sqlsense is. `parse` must be as fast as Druid, and aims at 1.5×.",
                List.of("dialect", "`parse`", "Druid", "`lineage`", "Druid with `SchemaStatVisitor`"));
        for (String dialect : plan.dialects()) {
            Path file = samples.common(dialect);
            double parse = Warm.measure(plan, Contender.PARSE, dialect, file);
            double druid = Warm.measure(plan, Contender.DRUID, dialect, file);
            double lineage = Warm.measure(plan, Contender.LINEAGE, dialect, file);
            double statistics = Warm.measure(plan, Contender.DRUID_STATISTICS, dialect, file);
            table.add(List.of(
                    dialect,
                    Table.number(parse) + " µs",
                    Table.number(druid) + " µs, " + Table.atLeast(1, druid / parse, "×"),
                    Table.number(lineage) + " µs",
                    Table.number(statistics) + " µs, " + Table.number(statistics / lineage) + "×"));
        }
        return table;
    }
}
