package io.github.sqlsense.benchmarks;

import io.github.sqlsense.benchmarks.Comparison.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Warm {@code validate} beside the peers, under JMH. An operation is one pass over all the statements. The contenders'
 * forks live at the same time, and make their iterations in {@link Turns}.
 */
@State(Scope.Thread)
public class Warm {
    private static final Map<Contender, Target> TARGETS = Map.of(
            Contender.ENGINE, new Target(10, 25),
            Contender.JSQLPARSER, new Target(20, 50),
            Contender.DRUID, new Target(1.5, 3));

    @Param("SQLSENSE")
    public String contender = "";

    @Param("trino")
    public String dialect = "";

    @Param("")
    public String file = "";

    @Param("")
    public String turns = "";

    private List<String> statements = List.of();

    @SuppressWarnings("NullAway.Init") // JMH calls open() first.
    private StatementReader reader;

    /** The first pass loads classes and fills caches, and so takes nothing from the time to warm up. */
    @Setup
    public void open() throws Exception {
        statements = Samples.load(Path.of(file));
        reader = Contender.valueOf(contender).open(dialect);
        reader.readAll(statements);
    }

    @Setup(Level.Iteration)
    public void awaitTurn() throws IOException, InterruptedException {
        Turns.await(Path.of(turns), contender);
    }

    @TearDown(Level.Iteration)
    public void passTurn() throws IOException {
        Turns.pass(Path.of(turns));
    }

    @Benchmark
    public void pass(Blackhole results) throws Exception {
        for (String statement : statements) {
            results.consume(reader.read(statement));
        }
    }

    static Table run(Plan plan, Samples samples) throws Exception {
        return Comparison.table(
                "Warm validation", plan, samples, TARGETS, (all, name, path) -> measure(plan, all, name, path));
    }

    /** For each contender, the microseconds for a statement in each round, after the same warm-up for all. */
    static Map<Contender, double[]> measure(Plan plan, List<Contender> contenders, String dialect, Path file)
            throws Exception {
        System.setProperty("jmh.ignoreLock", "true");
        Path turns = Turns.start(contenders.stream().map(Contender::name).toList());
        ExecutorService forks = Executors.newCachedThreadPool();
        try {
            CompletionService<Map.Entry<Contender, double[]>> ended = new ExecutorCompletionService<>(forks);
            for (Contender contender : contenders) {
                Future<?> unused =
                        ended.submit(() -> Map.entry(contender, runJmh(plan, contender, dialect, file, turns)));
            }
            Map<Contender, double[]> rounds = new EnumMap<>(Contender.class);
            while (rounds.size() < contenders.size()) {
                Map.Entry<Contender, double[]> next = ended.take().get();
                rounds.put(next.getKey(), next.getValue());
            }
            return rounds;
        } finally {
            // If one fork has failed, this ends the others.
            Files.delete(turns);
            forks.shutdown();
        }
    }

    private static double[] runJmh(Plan plan, Contender contender, String dialect, Path file, Path turns)
            throws IOException, RunnerException {
        Options options = new OptionsBuilder()
                .include(Warm.class.getName())
                .param("contender", contender.name())
                .param("dialect", dialect)
                .param("file", file.toString())
                .param("turns", turns.toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .operationsPerInvocation(Samples.load(file).size())
                .forks(1)
                .jvmArgs(Jvm.flags(Jvm.COMPARISON_HEAP).toArray(String[]::new))
                .warmupIterations(plan.warmUpSeconds())
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(plan.effort(5, 9))
                .measurementTime(TimeValue.milliseconds(100))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return new Runner(options)
                .runSingle().getAggregatedResult().getIterationResults().stream()
                        .mapToDouble(round -> round.getPrimaryResult().getScore())
                        .toArray();
    }
}
