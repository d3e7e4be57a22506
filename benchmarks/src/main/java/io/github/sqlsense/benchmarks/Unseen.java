package io.github.sqlsense.benchmarks;

import io.github.sqlsense.benchmarks.Comparison.Target;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Statements that a warm parser meets for the first time, which is where learnt look-ahead costs most. */
public final class Unseen {
    private Unseen() {}

    static Table run(Plan plan, Samples samples) throws Exception {
        return Comparison.table(
                "Unseen statements",
                plan.besideDruid(),
                samples,
                Map.of(Contender.DRUID, new Target(2, 5)),
                (contenders, dialect, file) -> measure(plan, contenders, dialect, file));
    }

    /** A statement is unseen only once in a JVM, and that pass takes some milliseconds, so each round has new JVMs. */
    private static Map<Contender, double[]> measure(Plan plan, List<Contender> contenders, String dialect, Path file)
            throws Exception {
        Map<Contender, double[]> rounds = new EnumMap<>(Contender.class);
        int count = plan.effort(1, 5);
        String millis = String.valueOf(1000 * plan.warmUpSeconds());
        for (int round = 0; round < count; round++) {
            for (Contender contender : contenders) {
                rounds.computeIfAbsent(contender, first -> new double[count])[round] =
                        Jvm.figure(Unseen.class, contender.name(), dialect, file.toString(), millis);
            }
        }
        return rounds;
    }

    /** Prints microseconds for a statement. Its arguments: contender, dialect, file, milliseconds to warm up. */
    public static void main(String[] args) throws Exception {
        StatementReader reader = Contender.valueOf(args[0]).open(args[1]);
        List<String> statements = Samples.load(Path.of(args[2]));
        List<String> seen = statements.subList(0, statements.size() / 2);
        List<String> unseen = statements.subList(seen.size(), statements.size());
        reader.readAll(seen);
        Timing.mean(Integer.parseInt(args[3]), () -> reader.readAll(seen));
        System.out.println(Timing.mean(0, () -> reader.readAll(unseen)) / 1000 / unseen.size());
    }
}
