package io.github.sqlsense.analysis;

import java.util.List;
import java.util.OptionalInt;

/**
 * The type of a value. It is immutable, and {@code toString} spells it as its engine does: {@code array<int>} in Spark,
 * {@code array(integer)} in Trino, {@code integer[]} in PostgreSQL. The library alone implements this interface.
 */
public interface SqlType {
    /** What a type's values are. More kinds may come. */
    enum Kind {
        /** It cannot be told. The type may still have a name, as one from an extension has. */
        UNKNOWN,
        /** The type of a bare NULL. */
        NULL,
        BOOLEAN,
        INTEGER,
        DECIMAL,
        FLOAT,
        TEXT,
        BINARY,
        DATE,
        TIME,
        TIMESTAMP,
        INTERVAL,
        UUID,
        ENUM,
        /** MySQL's set of words. */
        SET,
        /** Values that are written as a string of the engine's own making, such as a network address. */
        OPAQUE,
        /** Values of any form, as in JSON or a variant. */
        ANY,
        ARRAY,
        MAP,
        STRUCT,
        UNION,
        /** Another name for its one member's type. */
        DOMAIN
    }

    /** A part of a nested type. */
    interface Part {
        /** A field's name, or {@code element}, {@code key} or {@code value}. Empty for a field that has none. */
        String name();

        /** Its type. */
        SqlType type();
    }

    /** What its values are. */
    Kind kind();

    /**
     * The lower-case name that all its spellings share, without sizes: {@code int} for {@code INTEGER} and
     * {@code int4}. Empty if nothing is known of it.
     */
    String name();

    /** A number's digits, a text's length or a time's digits after the second, whether written or the default. */
    OptionalInt precision();

    /** A decimal's digits after the point. */
    OptionalInt scale();

    /** A struct's fields, an array's element, a map's key and value, or a union's choices. */
    List<? extends Part> members();

    /** False only if the value is sure not to be null. */
    boolean isNullable();
}
