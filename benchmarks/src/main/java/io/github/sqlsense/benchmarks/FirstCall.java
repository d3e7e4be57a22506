package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import java.util.ArrayList;
import java.util.List;

/** From nothing loaded to the first answer, in a new JVM, beside Trino's parser. */
public final class FirstCall {
    private static final String PEER = "peer";
    private static final String QUERY = "SELECT c.region, count(*) AS n, sum(o.total) FROM orders o"
            + " JOIN customers c ON c.id = o.customer_id WHERE o.total > 100 AND o.state IN ('paid', 'sent')"
            + " GROUP BY c.region ORDER BY n DESC LIMIT 10";

    /** No cure fits it, so every one is tried. */
    private static final String BROKEN =
            "SELECT c.region FROM orders o JOIN customers c ON c.id = o.customer_id WHERE o.total > 100 AND AND )";

    private FirstCall() {}

    static Table run(Plan plan) throws Exception {
        List<String> parsers = new ArrayList<>(plan.dialects());
        boolean compared = Engines.canRun("trino");
        if (compared) {
            parsers.add(PEER);
        }
        int rounds = plan.effort(5, 15);
        double[][] millis = new double[parsers.size()][rounds];
        double[][] errorMillis = new double[plan.dialects().size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int index = 0; index < errorMillis.length; index++) {
                errorMillis[index][round] = Jvm.figure(FirstCall.class, parsers.get(index), "error") / 1e6;
            }
            for (int index = 0; index < parsers.size(); index++) {
                millis[index][round] = Jvm.figure(FirstCall.class, parsers.get(index)) / 1e6;
            }
        }
        Table table = new Table(
                "The first call",
                "The median of " + rounds
                        + " new JVMs. The target is at least 1×, and the aim 2×. A first error may take 1.5× as long.",
                List.of("dialect", "sqlsense", "Trino's parser", "a first error"));
        double theirs = Timing.percentile(millis[parsers.size() - 1], 50);
        for (int index = 0; index < plan.dialects().size(); index++) {
            double ours = Timing.percentile(millis[index], 50);
            String beside = compared ? Table.number(theirs) + " ms, " + Table.atLeast(1, theirs / ours, "×") : "";
            String error = Table.atMost(1.5, Timing.percentile(errorMillis[index], 50) / ours, "×");
            table.add(List.of(parsers.get(index), Table.number(ours) + " ms", beside, error));
        }
        return table;
    }

    /**
     * Prints nanoseconds. Nothing before the clock starts uses a lambda, whose machinery the parser would then get
     * free.
     */
    public static void main(String[] args) throws Exception {
        Engines trino = args[0].equals(PEER) ? Engines.locate("trino") : null;
        long start = System.nanoTime();
        if (trino != null) {
            trino.parser("trino").read(QUERY);
        } else if (Sql.dialect(args[0])
                        .validate(args.length > 1 ? BROKEN : QUERY)
                        .size()
                != args.length - 1) {
            throw new IllegalStateException(args[0] + " misjudges the query");
        }
        System.out.println(System.nanoTime() - start);
    }
}
