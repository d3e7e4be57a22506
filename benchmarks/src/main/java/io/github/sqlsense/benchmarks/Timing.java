package io.github.sqlsense.benchmarks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Times work that is compared with other work in the same JVM. */
final class Timing {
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

    /** Times two works in turns, so that a busy spell of the machine slows both. */
    static Pair alternate(int rounds, int millis, Work first, Work second) throws Exception {
        double[] firsts = new double[rounds];
        double[] seconds = new double[rounds];
        double[] ratios = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            firsts[round] = mean(millis, first);
            seconds[round] = mean(millis, second);
            ratios[round] = seconds[round] / firsts[round];
        }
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
     * @param first the nanoseconds of the first work
     * @param second those of the second
     * @param ratio how many times as long the second took as the first in the same round. The two medians may come from
     *     rounds in which the machine had different speeds, so their quotient would not tell
     */
    record Pair(double first, double second, double ratio) {}
}
