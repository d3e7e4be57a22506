package io.github.sqlsense.formatter.internal;

/** What stands between two tokens or comments, from the tightest to the loosest. */
enum Separator {
    /** Nothing, and no line may end here. */
    GLUE,
    /** Nothing, unless the layout ends a line here. */
    NONE,
    SPACE,
    LINE,
    BLANK_LINE;

    boolean endsLine() {
        return compareTo(LINE) >= 0;
    }

    Separator orLooser(Separator other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
