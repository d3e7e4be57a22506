package io.github.sqlsense.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Times work that is compared with other work in the same JVM. */
final class Timing {
    /** The share of the time for which a compiler at rest may work. */
    private static final double IDLE = 0.05;

    /** Never true, which the compiler cannot know. */
    private static volatile boolean watching;

    interface Work {
        void run() throws Exception;
    }

    private Timing() {}

    /** Keeps a result from being optimised away, and writes no memory that threads would contend for. */
    static void keep(@Nullable Object result) {
        if (watching) {
            System.out.println(result);
        }
    }

    /** Nanoseconds for one run, as the mean of the runs, at least one, that fill a time. */
    static double mean(int millis, Work work) throws Exception {
        long start = System.nanoTime();
        long runs = 0;
        long elapsed;
        do {
            work.run();
            runs++;
            elapsed = System.nanoTime() - start;
        } while (elapsed < millis * 1_000_000L);
        return (double) elapsed / runs;
    }

    /**
     * Repeats work until the JIT has all but stopped compiling, or a time has passed. On few cores that takes much
     * longer than the work needs to seem steady, and meanwhile the compiler takes a core.
     */
    static void warmUp(int mostSeconds, Work work) throws Exception {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long end = System.nanoTime() + mostSeconds * 1_000_000_000L;
        double busy;
        do {
            long start = System.nanoTime();
            long compiled = compiler.getTotalCompilationTime();
            mean(2000, work);
            busy = (compiler.getTotalCompilationTime() - compiled) * 1e6 / (System.nanoTime() - start);
        } while (busy > IDLE && System.nanoTime() < end);
    }

    /** Times two works in turns, so that a busy spell of the machine slows both. */
    static Pair alternate(int rounds, int millis, Work first, Work second) throws Exception {
        double[] firsts = new double[rounds];
        double[] seconds = new double[rounds];

        for (int round = 0; round < rounds; round++) {
            firsts[round] = mean(millis, first);
            seconds[round] = mean(millis, second);
        }
        return compare(firsts, seconds);
    }

    /** Takes the times of two works in the same rounds. */
    static Pair compare(double[] firsts, double[] seconds) {
        double[] ratios = new double[firsts.length];
        Arrays.setAll(ratios, round -> seconds[round] / firsts[round]);
        return new Pair(percentile(firsts, 50), percentile(seconds, 50), percentile(ratios, 50));
    }

    /** The least value that this share of the values does not exceed. */
    static double percentile(double[] values, int percent) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }

    /**
     * The medians of the rounds.
     *
     * @param first the time of the first work
     * @param second that of the second
     * @param ratio how many times as long the second took as the first in the same round. The two medians may come from
     *     rounds in which the machine had different speeds, so their quotient would not tell
     */
    record Pair(double first, double second, double ratio) {}
}
