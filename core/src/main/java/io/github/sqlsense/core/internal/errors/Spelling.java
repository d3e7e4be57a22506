package io.github.sqlsense.core.internal.errors;

import io.github.sqlsense.core.internal.parse.Walk;
import io.github.sqlsense.core.internal.scan.TokenTypes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Finds what a slip of the fingers may have meant. */
public final class Spelling {
    private Spelling() {}

    /**
     * The candidates that are one slip from a short word, or two from a long one, in any letter case; nearest first.
     */
    public static List<String> near(String word, Iterable<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        int allowed = typed.length() > 5 ? 2 : 1;
        List<String> found = new ArrayList<>();
        int[] ends = new int[allowed + 1];
        for (String candidate : candidates) {
            int slips =
                    Math.abs(candidate.length() - typed.length()) <= allowed ? slips(typed, candidate) : allowed + 1;
            if (slips <= allowed) {
                found.add(ends[slips], candidate);
            }
            for (int further = slips; further <= allowed; further++) {
                ends[further]++;
            }
        }
        return found;
    }

    /** The other keywords that are near a word, and that fit in its place after a walk. */
    public static List<String> keywordsNear(String word, TokenTypes types, Walk before) {
        List<String> keywords = new ArrayList<>();
        BitSet expected = before.expected();
        for (int type = expected.nextSetBit(0); type >= 0; type = expected.nextSetBit(type + 1)) {
            if (types.isKeyword(type) && !types.name(type).equalsIgnoreCase(word)) {
                keywords.add(types.name(type));
            }
        }
        return near(word, keywords);
    }

    /** Counts letters added, dropped, changed or swapped with their neighbour. */
    private static int slips(String typed, String candidate) {
        String meant = candidate.toLowerCase(Locale.ROOT);
        int[][] cost = new int[typed.length() + 1][meant.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= meant.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (typed.charAt(i - 1) == meant.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == meant.charAt(j - 2)
                        && typed.charAt(i - 2) == meant.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[typed.length()][meant.length()];
    }
}
