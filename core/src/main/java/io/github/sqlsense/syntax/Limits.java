package io.github.sqlsense.syntax;

import java.io.Serializable;

/** How much one call may take on. Input past a limit gets a {@link Diagnostic}, quickly. Instances are immutable. */
public final class Limits implements Serializable {
    /** Limits that are above any real SQL, and safe in a heap of 512 MB and a stack of 1 MB. */
    public static final Limits DEFAULT = new Limits(100_000_000, 5_000_000, 1_500_000, 400, 1000);

    private static final long serialVersionUID = 1;

    private final int maxLength;
    private final int maxStatementTokens;
    private final int maxTreeTokens;
    private final int maxNesting;
    private final int maxErrors;

    private Limits(int maxLength, int maxStatementTokens, int maxTreeTokens, int maxNesting, int maxErrors) {
        this.maxLength = positive(maxLength);
        this.maxStatementTokens = positive(maxStatementTokens);
        this.maxTreeTokens = positive(maxTreeTokens);
        this.maxNesting = positive(maxNesting);
        this.maxErrors = positive(maxErrors);
    }

    private static int positive(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("A limit must be at least 1, but got " + limit);
        }
        return limit;
    }

    /** The longest text, in UTF-16 units. */
    public int maxLength() {
        return maxLength;
    }

    /** The most tokens in one statement, without comments and whitespace. */
    public int maxStatementTokens() {
        return maxStatementTokens;
    }

    /**
     * The most tokens in one tree: a whole script's for {@code parse}, and one statement's for the other services.
     * Those also refuse a statement with more than a sixth as many names and select items, or with more pairs of joined
     * tables than this.
     */
    public int maxTreeTokens() {
        return maxTreeTokens;
    }

    /** The most levels of brackets, or of any other construct inside itself. */
    public int maxNesting() {
        return maxNesting;
    }

    /** The most syntax errors reported for one text. */
    public int maxErrors() {
        return maxErrors;
    }

    /** These limits with another {@link #maxLength()}. */
    public Limits withMaxLength(int limit) {
        return new Limits(limit, maxStatementTokens, maxTreeTokens, maxNesting, maxErrors);
    }

    /** These limits with another {@link #maxStatementTokens()}. */
    public Limits withMaxStatementTokens(int limit) {
        return new Limits(maxLength, limit, maxTreeTokens, maxNesting, maxErrors);
    }

    /** These limits with another {@link #maxTreeTokens()}. */
    public Limits withMaxTreeTokens(int limit) {
        return new Limits(maxLength, maxStatementTokens, limit, maxNesting, maxErrors);
    }

    /** These limits with another {@link #maxNesting()}. */
    public Limits withMaxNesting(int limit) {
        return new Limits(maxLength, maxStatementTokens, maxTreeTokens, limit, maxErrors);
    }

    /** These limits with another {@link #maxErrors()}. */
    public Limits withMaxErrors(int limit) {
        return new Limits(maxLength, maxStatementTokens, maxTreeTokens, maxNesting, limit);
    }
}
