package io.github.sqlsense.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many files a run left out, by the reason. */
record Skipped(int excluded, int withoutDialect, int unreadable) {
    Skipped andUnreadable() {
        return new Skipped(excluded, withoutDialect, unreadable + 1);
    }

    int total() {
        return excluded + withoutDialect + unreadable;
    }

    /** The end of a summary, such as ", 2 skipped (1 excluded, 1 unreadable)"; empty if nothing was skipped. */
    String clause() {
        return total() == 0
                ? ""
                : Stream.of(excluded + " excluded", withoutDialect + " without a dialect", unreadable + " unreadable")
                        .filter(reason -> !reason.startsWith("0"))
                        .collect(Collectors.joining(", ", ", " + total() + " skipped (", ")"));
    }
}
