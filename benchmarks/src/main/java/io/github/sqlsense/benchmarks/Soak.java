package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.List;

/** Whether the live heap stays flat over a million distinct statements. */
final class Soak {
    private static final int STATEMENTS = 1_000_000;
    private static final int STEPS = 10;
    private static final double MOST_GROWTH = 1.1;

    private Soak() {}

    static Table run(Plan plan, Samples samples) throws IOException {
        List<Sql> dialects = plan.dialects().stream().map(Sql::dialect).toList();
        List<Traffic> traffic = new ArrayList<>();
        for (Sql sql : dialects) {
            traffic.add(new Traffic(sql, samples.valid(sql.name(), samples.size())));
        }
        Table table = new Table(
                "A million statements",
                "The dialects take turns, in `-Xmx256m`. The live heap is flat if the peak of the second half is at most "
                        + MOST_GROWTH + "× that of the first.",
                List.of("statements", "refused", "seconds", "live heap"));
        long start = System.nanoTime();
        double[] peaks = new double[2];
        int refused = 0;
        for (int serial = 1; serial <= STATEMENTS; serial++) {
            int turn = serial % dialects.size();
            refused +=
                    dialects.get(turn).validate(traffic.get(turn).next(serial)).size();
            if (serial % (STATEMENTS / STEPS) == 0) {
                double megabytes = liveBytes(traffic) / 1e6;
                int half = serial <= STATEMENTS / 2 ? 0 : 1;
                peaks[half] = Math.max(peaks[half], megabytes);
                table.add(List.of(
                        "" + serial,
                        "" + refused,
                        Table.number((System.nanoTime() - start) / 1e9),
                        Table.number(megabytes) + " MB"));
            }
        }
        table.add(List.of("*growth*", "", "", Table.atMost(MOST_GROWTH, peaks[1] / peaks[0], "×")));
        return table;
    }

    /** The traffic is kept alive, or the last reading would be lower for the lack of it. */
    static long liveBytes(List<Traffic> traffic) {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        Timing.keep(traffic);
        return memory.getHeapMemoryUsage().getUsed();
    }
}
