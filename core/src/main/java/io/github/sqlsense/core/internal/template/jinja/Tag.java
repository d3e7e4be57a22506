package io.github.sqlsense.core.internal.template.jinja;

/**
 * One mark of Jinja, with its braces.
 *
 * @param name a statement's first word; empty for the other kinds
 * @param from where its expression starts, after the name
 * @param to where its expression ends
 * @param trimsBefore whether it takes away the whitespace before it
 * @param trimsAfter whether it takes away the whitespace after it
 */
record Tag(Kind kind, String name, int start, int end, int from, int to, boolean trimsBefore, boolean trimsAfter) {
    enum Kind {
        OUTPUT,
        STATEMENT,
        COMMENT
    }
}
