package io.github.sqlsense.analysis.internal.catalog;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way in which an engine's DDL works. Its key in a file is its name in lower case, with hyphens. */
public enum Rule {
    /** Where tables go when no statement chooses a database. */
    DEFAULT_DATABASE,
    /** Where GLOBAL temporary views go. */
    GLOBAL_DATABASE,
    /** The setting that lists the databases in which names are sought. */
    PATH_SETTING,
    /** A table's name in one pair of quotes may hold its database, as SHOW CREATE TABLE writes it. */
    DOTS_IN_QUOTES,
    /** DROP DATABASE is not about the qualifier of a table's name. */
    DATABASES_HOLD_SCHEMAS,
    /** A new name with no database moves the table to the one in use. */
    RENAMING_MOVES,
    /** REFERENCES looks in the database of its table, not in the one in use. */
    REFERENCES_IN_OWN_DATABASE,
    /** How keys with no name get one. */
    KEY_NAMES("first-column", "table-and-columns"),
    /** A foreign key gets an index unless it has one. */
    INDEXED_FOREIGN_KEYS,
    /** A dropped column leaves its indexes, which otherwise go with it. */
    SHRINKING_KEYS,
    /** CASCADE drops views, foreign keys and tables that inherit. */
    CASCADES,
    /** What LIKE copies unasked. */
    LIKE(
            "all",
            "comments",
            "constraints",
            "defaults",
            "generated",
            "identity",
            "indexes",
            "metadata",
            "options",
            "partitions",
            "table-comment"),
    /** A column that is defined anew with no comment keeps its old one. */
    LASTING_COMMENTS,
    /** A default that calls this function makes the column count. */
    SEQUENCE_FUNCTION,
    /** The property that is the table's comment. */
    COMMENT_PROPERTY,
    /** A property with which the table has columns that no statement lists. */
    SCHEMA_PROPERTY,
    /** The properties whose strings name the columns that partition the table, alone or as in {@code day(ts)}. */
    PARTITION_PROPERTIES,
    /** The providers whose tables have the columns that partition them last; {@code default} stands for none. */
    PARTITIONS_LAST;

    private final String choices;

    Rule(String... choices) {
        this.choices = String.join(" ", choices);
    }

    /** The words that its value may hold; empty if it may hold any. */
    public List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" ", -1));
    }

    static @Nullable Rule ofKey(String key) {
        return Arrays.stream(values())
                .filter(rule -> Names.lower(rule.name()).replace('_', '-').equals(key))
                .findFirst()
                .orElse(null);
    }
}
