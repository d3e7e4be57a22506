package io.github.sqlsense.benchmarks;

import com.alibaba.druid.sql.SQLUtils;
import io.github.sqlsense.Sql;
import java.util.List;

/** From nothing loaded to the first answer, in a new JVM, beside Druid. */
public final class FirstCall {
    private static final String PEER = "peer";
    private static final String VALID = "valid";
    private static final String ERROR = "error";
    private static final String QUERY = "SELECT c.region, count(*) AS n, sum(o.total) FROM orders o"
            + " JOIN customers c ON c.id = o.customer_id WHERE o.total > 100 AND o.state IN ('paid', 'sent')"
            + " GROUP BY c.region ORDER BY n DESC LIMIT 10";

    /** No cure fits it, so every one is tried. */
    private static final String BROKEN =
            "SELECT c.region FROM orders o JOIN customers c ON c.id = o.customer_id WHERE o.total > 100 AND AND )";

    private FirstCall() {}

    static Table run(Plan plan) throws Exception {
        int rounds = plan.effort(3, 7);
        Table table = new Table(
                "The first call",
                "The median of " + rounds
                        + " new JVMs. Beside Druid the target is 3×, and the aim 10×. A first error may take 1.5× as long.",
                List.of("dialect", "sqlsense", "Druid", "a first error"));
        for (String dialect : plan.dialects()) {
            List<String> kinds = List.of(VALID, PEER, ERROR);
            double[][] millis = new double[kinds.size()][rounds];
            for (int round = 0; round < rounds; round++) {
                for (int kind = 0; kind < kinds.size(); kind++) {
                    millis[kind][round] = Jvm.figure(FirstCall.class, dialect, kinds.get(kind)) / 1e6;
                }
            }
            double ours = Timing.percentile(millis[0], 50);
            double theirs = Timing.percentile(millis[1], 50);
            table.add(List.of(
                    dialect,
                    Table.number(ours) + " ms",
                    Table.number(theirs) + " ms, " + Table.atLeast(3, theirs / ours, "×"),
                    Table.atMost(1.5, Timing.percentile(millis[2], 50) / ours, "×")));
        }
        return table;
    }

    /**
     * Prints nanoseconds. Nothing before the clock starts uses a lambda, whose machinery the parser would then get
     * free.
     */
    public static void main(String[] args) throws Exception {
        boolean broken = args[1].equals(ERROR);
        long start = System.nanoTime();
        if (args[1].equals(PEER)) {
            SQLUtils.parseStatements(QUERY, Contender.druidType(args[0]), /* keepComments= */ false);
        } else if (Sql.dialect(args[0]).validate(broken ? BROKEN : QUERY).isEmpty() == broken) {
            throw new IllegalStateException(args[0] + " misjudges the query");
        }
        System.out.println(System.nanoTime() - start);
    }
}
