package io.github.sqlsense.formatter.internal;

import org.jspecify.annotations.Nullable;

/** A place between two tokens where a line may end. */
final class Break {
    enum When {
        ALWAYS,
        /** With all such breaks of its group, if the group does not fit on one line. */
        WITH_GROUP,
        /** If what follows, up to the group's next break, would fit on a new line but not on this one. */
        IF_NEEDED
    }

    /** A run of leaves. Its breaks are indented from the line on which it starts. */
    static final class Group {
        final int first;
        int last;

        /** While the group is open, its latest break. */
        @Nullable
        Break latest;

        Group(int first) {
            this.first = first;
        }
    }

    final When when;
    final Group group;
    final int levels;
    /** The last leaf before the group's next break, or -1 if there is none. */
    int reach = -1;

    Break(When when, Group group, int levels) {
        this.when = when;
        this.group = group;
        this.levels = levels;
    }
}
