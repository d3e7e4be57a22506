package io.github.sqlsense.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The calls that build something, beside Druid's: a tree, and the tables and columns that a statement touches. */
final class Trees {
    private static final List<Contender> CONTENDERS =
            List.of(Contender.PARSE, Contender.DRUID, Contender.LINEAGE, Contender.DRUID_STATISTICS);

    private Trees() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "Trees and lineage",
                "Time for a statement, and how many times as fast sqlsense is. `parse` must be as fast as Druid, and aims at 1.5×.",
                List.of("dialect", "`parse`", "Druid", "`lineage`", "Druid with `SchemaStatVisitor`"));
        for (String dialect : plan.dialects()) {
            Path file = samples.common(dialect);
            Map<Contender, double[]> rounds = Warm.measure(plan, CONTENDERS, dialect, file);
            Timing.Pair parse = compare(rounds, Contender.PARSE, Contender.DRUID);
            Timing.Pair lineage = compare(rounds, Contender.LINEAGE, Contender.DRUID_STATISTICS);
            table.add(List.of(
                    dialect,
                    Table.number(parse.first()) + " µs",
                    Table.number(parse.second()) + " µs, " + Table.atLeast(1, parse.ratio(), "×"),
                    Table.number(lineage.first()) + " µs",
                    Table.number(lineage.second()) + " µs, " + Table.number(lineage.ratio()) + "×"));
        }
        return table;
    }

    private static Timing.Pair compare(Map<Contender, double[]> rounds, Contender ours, Contender theirs) {
        return Timing.compare(Objects.requireNonNull(rounds.get(ours)), Objects.requireNonNull(rounds.get(theirs)));
    }
}
