package io.github.sqlsense.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A table of sqlsense beside its peers, on the statements that all of them take. */
final class Comparison {
    interface Measure {
        /** For each contender, the microseconds for a statement in each round. */
        Map<Contender, double[]> of(List<Contender> contenders, String dialect, Path statements) throws Exception;
    }

    /** How many times as fast as a peer sqlsense must be, and aims to be. */
    record Target(double least, double aim) {}

    private Comparison() {}

    static Table table(String title, Plan plan, Samples samples, Map<Contender, Target> targets, Measure measure)
            throws Exception {
        List<String> header = new ArrayList<>(List.of("dialect", "statements", Contender.SQLSENSE.title()));
        List<String> goals = new ArrayList<>(List.of("*at least (aim)*", "", ""));
        for (Contender peer : plan.peers()) {
            Target target = targets.get(peer);
            header.add(peer.title());
            goals.add(
                    target == null
                            ? ""
                            : "*" + Table.number(target.least()) + "× (" + Table.number(target.aim()) + "×)*");
        }
        Table table = new Table(title, "Time for a statement, and how many times as fast sqlsense is.", header);
        for (String dialect : plan.dialects()) {
            Path file = samples.common(dialect);
            List<Contender> contenders = new ArrayList<>(List.of(Contender.SQLSENSE));
            contenders.addAll(plan.peers(dialect));
            Map<Contender, double[]> rounds = measure.of(contenders, dialect, file);
            double[] ours = Objects.requireNonNull(rounds.get(Contender.SQLSENSE));
            List<String> row = new ArrayList<>(List.of(
                    dialect, "" + Samples.load(file).size(), Table.number(Timing.percentile(ours, 50)) + " µs"));
            for (Contender peer : plan.peers()) {
                double[] theirs = rounds.get(peer);
                if (theirs != null) {
                    Timing.Pair both = Timing.compare(ours, theirs);
                    double least = targets.getOrDefault(peer, new Target(0, 0)).least();
                    row.add(Table.number(both.second()) + " µs, " + Table.atLeast(least, both.ratio(), "×"));
                } else {
                    row.add("");
                }
            }
            System.err.println("  " + String.join(" | ", row));
            table.add(row);
        }
        table.add(goals);
        return table;
    }
}
