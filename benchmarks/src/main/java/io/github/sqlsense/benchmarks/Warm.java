package io.github.sqlsense.benchmarks;

import io.github.sqlsense.benchmarks.Comparison.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Warm {@code validate} beside the peers, under JMH. An operation is one pass over all the statements. */
@State(Scope.Thread)
public class Warm {
    private static final Map<Contender, Target> TARGETS = Map.of(
            Contender.ENGINE, new Target(10, 25),
            Contender.JSQLPARSER, new Target(20, 50),
            Contender.DRUID, new Target(1.5, 3));
    /** Two suites need Druid's figure. */
    private static final Map<List<Object>, Double> MEASURED = new HashMap<>();

    @Param("SQLSENSE")
    public String contender = "";

    @Param("trino")
    public String dialect = "";

    @Param("")
    public String file = "";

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

    @Benchmark
    public void pass(Blackhole results) throws Exception {
        for (String statement : statements) {
            results.consume(reader.read(statement));
        }
    }

    static Table run(Plan plan, Samples samples) throws Exception {
        return Comparison.table(
                "Warm validation", plan, samples, TARGETS, (who, name, path) -> measure(plan, who, name, path));
    }

    /** Microseconds for a statement, after the same warm-up for every contender. */
    static double measure(Plan plan, Contender contender, String dialect, Path file)
            throws IOException, RunnerException {
        List<Object> key = List.of(contender, dialect, file);
        Double known = MEASURED.get(key);
        double figure = known != null ? known : runJmh(plan, contender, dialect, file);
        MEASURED.put(key, figure);
        return figure;
    }

    private static double runJmh(Plan plan, Contender contender, String dialect, Path file)
            throws IOException, RunnerException {
        Options options = new OptionsBuilder()
                .include(Warm.class.getName())
                .param("contender", contender.name())
                .param("dialect", dialect)
                .param("file", file.toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .operationsPerInvocation(Samples.load(file).size())
                .forks(1)
                .jvmArgs(Jvm.flags(Jvm.COMPARISON_HEAP).toArray(String[]::new))
                .warmupIterations(plan.warmUpSeconds())
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(plan.effort(3, 5))
                .measurementTime(TimeValue.milliseconds(200))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return new Runner(options)
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }
}
