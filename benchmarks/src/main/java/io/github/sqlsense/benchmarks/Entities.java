package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import java.util.ArrayList;
import java.util.List;

/** What the scope model costs: {@code entities} beside {@code parse}, and lineage through a chain of CTEs. */
final class Entities {

    private Entities() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "Entities and lineage",
                "Time for a statement, and how many times as long `entities` takes as `parse`. Lineage through 200 CTEs may take "
                        + Scale.MOST_GROWTH + "× as long as through 20.",
                List.of("dialect", "`parse`", "`entities`", "lineage, 20 CTEs", "lineage, 200 CTEs"));
        String shortChain = "CREATE TABLE report AS " + Shapes.chain(20);
        String longChain = "CREATE TABLE report AS " + Shapes.chain(200);
        List<Works> all = new ArrayList<>();
        for (String dialect : plan.dialects()) {
            Sql sql = Sql.dialect(dialect);
            if (sql.lineage(longChain).columns().size() != 3) {
                throw new IllegalStateException(dialect + " does not trace the chain's three columns");
            }
            all.add(new Works(sql, samples.valid(dialect, samples.size())));
        }
        // Each dialect takes paths of the shared code that the others do not, and so has it compiled anew.
        Timing.warmUp(plan.effort(20, 80), () -> {
            for (Works works : all) {
                Timing.alternate(1, 0, works::parse, works::entities);
            }
        });
        for (Works works : all) {
            Timing.Pair passes =
                    Timing.alternate(plan.effort(5, 31), plan.effort(30, 100), works::parse, works::entities);
            Timing.Work shorter = () -> Timing.keep(works.sql().lineage(shortChain));
            Timing.Work longer = () -> Timing.keep(works.sql().lineage(longChain));
            Timing.alternate(plan.effort(2, 8), 100, shorter, longer);
            Timing.Pair chains = Timing.alternate(plan.effort(5, 11), plan.effort(30, 100), shorter, longer);
            int count = works.statements().size();
            table.add(List.of(
                    works.sql().name(),
                    Table.number(passes.first() / 1000 / count) + " µs",
                    Table.number(passes.second() / 1000 / count) + " µs, " + Table.number(passes.ratio()) + "×",
                    Table.number(chains.first() / 1e6) + " ms",
                    Scale.growth(chains)));
        }
        return table;
    }

    private record Works(Sql sql, List<String> statements) {
        void parse() throws Exception {
            StatementReader reader = sql::parse;
            reader.readAll(statements);
        }

        void entities() throws Exception {
            StatementReader reader = sql::entities;
            reader.readAll(statements);
        }
    }
}
