package io.github.sqlsense.ast.internal;

import io.github.sqlsense.core.internal.Source;

/** What the nodes of one statement share: the text that they stand in, and the count that numbers them. */
public final class Origin {
    private final Source source;
    private final Comments comments;
    private int nodes;

    Origin(Source source, Comments comments) {
        this.source = source;
        this.comments = comments;
    }

    public Source source() {
        return source;
    }

    public Comments comments() {
        return comments;
    }

    public int nextNumber() {
        return nodes++;
    }
}
