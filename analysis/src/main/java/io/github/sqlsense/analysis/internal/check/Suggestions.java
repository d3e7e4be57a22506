package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.core.internal.errors.Spelling;
import io.github.sqlsense.spi.Naming;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a wrong name may have meant. A script's later faults get none once many names have been compared. */
final class Suggestions {
    private static final int MOST_COMPARED = 500_000;
    /** No engine takes a longer name, and comparing two costs the product of their lengths. */
    private static final int LONGEST_NAME = 256;

    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    private final Naming naming;
    private long compared;

    Suggestions(Naming naming) {
        this.naming = naming;
    }

    /** The nearest of some stored names as SQL must write it, unless that is what was written; else null. */
    @Nullable
    String nearest(String typed, String written, Supplier<List<String>> names) {
        if (compared > MOST_COMPARED || typed.length() > LONGEST_NAME) {
            return null;
        }
        List<String> candidates = names.get();
        compared += candidates.size() * (1L + typed.length() * typed.length() / 256);
        // Any two names of one letter are one slip apart.
        return Spelling.near(typed, candidates).stream()
                .filter(near -> near.equalsIgnoreCase(typed) || Math.max(near.length(), typed.length()) > 1)
                .map(this::spelled)
                .filter(near -> !near.equals(written))
                .findFirst()
                .orElse(null);
    }

    /** A stored name as SQL must write it. */
    String spelled(String name) {
        boolean plain =
                PLAIN_NAME.matcher(name).matches() && naming.key(name, false).equals(naming.key(name, true));
        return plain ? name : naming.quoted(name);
    }
}
