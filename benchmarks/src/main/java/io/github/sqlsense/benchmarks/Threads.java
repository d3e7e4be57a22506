package io.github.sqlsense.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The throughput of two threads on one {@code Sql}, beside that of one. */
final class Threads {
    private Threads() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        Table table = new Table(
                "Two threads",
                "Statements validated in a millisecond. The target is at least 1.7×, and the aim 2×.",
                List.of("dialect", "one thread", "two threads", "ratio"));
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {

            for (String dialect : plan.dialects()) {
                List<String> statements = samples.valid(dialect, samples.size());
                StatementReader reader = Contender.SQLSENSE.open(dialect);
                Timing.warmUp(plan.effort(4, 30), () -> reader.readAll(statements));
                Callable<Double> rate = () ->
                        1e6 * statements.size() / Timing.mean(plan.effort(120, 500), () -> reader.readAll(statements));
                double[] single = new double[plan.effort(5, 11)];
                double[] dual = new double[single.length];
                for (int round = 0; round < single.length; round++) {
                    single[round] = sum(pool, 1, rate);
                    dual[round] = sum(pool, 2, rate);
                }
                Timing.Pair rates = Timing.compare(single, dual);
                table.add(List.of(
                        dialect,
                        Table.number(rates.first()),
                        Table.number(rates.second()),
                        Table.atLeast(1.7, rates.ratio(), "×")));
            }
        } finally {
            pool.shutdown();
        }
        return table;
    }

    private static double sum(ExecutorService pool, int threads, Callable<Double> rate) throws Exception {
        double sum = 0;
        for (Future<Double> result : pool.invokeAll(Collections.nCopies(threads, rate))) {
            sum += result.get();
        }
        return sum;
    }
}
