package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import io.github.sqlsense.rewrite.RewriteRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code rewrite} with a filter on every table, beside {@code lineage} of the same statements. */
final class Rewrites {
    private static final int WARM_UPS = 10;

    private Rewrites() {}

    private record Works(String dialect, int statements, Timing.Work lineage, Timing.Work rewrite) {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "Rewriting",
                "Time for a statement with a filter on each of its tables: at most 4× as long as `lineage`.",
                List.of("dialect", "`lineage`", "`rewrite`"));
        List<Works> all = new ArrayList<>();
        for (String dialect : plan.dialects()) {
            all.add(works(Sql.dialect(dialect), samples.valid(dialect, samples.size())));
        }
        for (int round = 0; round < WARM_UPS; round++) {
            for (Works works : all) {
                Timing.alternate(
                        1, plan.effort(5_000, 15_000) / all.size() / WARM_UPS, works.lineage(), works.rewrite());
            }
        }
        for (Works works : all) {
            Timing.Pair times = Timing.alternate(plan.effort(5, 11), 0, works.lineage(), works.rewrite());
            table.add(List.of(
                    works.dialect(),
                    Table.number(times.first() / 1000 / works.statements()) + " µs",
                    Table.number(times.second() / 1000 / works.statements()) + " µs, "
                            + Table.atMost(4, times.ratio(), "×")));
        }
        return table;
    }

    /** Only statements that are changed count. */
    private static Works works(Sql sql, List<String> statements) {
        Map<String, String> filters = new HashMap<>();
        statements.stream()
                .flatMap(text -> sql.lineage(text).reads().stream())
                .filter(name -> name.matches("\\w+"))
                .forEach(name -> filters.put(name, "tenant = 1"));
        RewriteRules rules = RewriteRules.NONE.withFilters(filters);
        List<String> changed = statements.stream()
                .filter(text -> sql.rewrite(text, rules).errors().isEmpty()
                        && !text.equals(sql.rewrite(text, rules).text()))
                .toList();
        StatementReader lineage = sql::lineage;
        StatementReader rewrite = text -> sql.rewrite(text, rules);
        return new Works(sql.name(), changed.size(), () -> lineage.readAll(changed), () -> rewrite.readAll(changed));
    }
}
