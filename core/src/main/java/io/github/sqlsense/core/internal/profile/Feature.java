package io.github.sqlsense.core.internal.profile;

/** What an engine's release and settings decide, in words that hold for every engine. */
public enum Feature {
    /** A backslash in a plain string starts an escape. */
    BACKSLASH_ESCAPES(true),
    /** Double quotes make a name. */
    DOUBLE_QUOTED_NAMES(true),
    /** {@code ||} joins strings. */
    PIPES_AS_CONCAT(true),
    /** The standard's reserved words are reserved, in an engine that otherwise takes them as names. */
    STANDARD_KEYWORDS(true),
    /** The script is a notebook: it has cells, and the statements of the platform that runs it. */
    NOTEBOOK(true),
    /** A select item of a grouped query must be grouped, aggregated, or follow from what is grouped. */
    FULL_GROUP_BY(false),
    /** Spark's ANSI mode, with its stricter casts and coercions. */
    ANSI(false),
    /** A quoted name in a select list is a regular expression for columns. */
    REGEX_COLUMNS(false);

    private final boolean syntax;

    Feature(boolean syntax) {
        this.syntax = syntax;
    }

    /** Whether a lexicon or a grammar may depend on it. */
    public boolean changesSyntax() {
        return syntax;
    }
}
