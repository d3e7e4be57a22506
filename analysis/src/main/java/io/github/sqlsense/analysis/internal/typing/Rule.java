package io.github.sqlsense.analysis.internal.typing;

/** The names of the {@code rule} lines of {@code typing.txt}, which has them in lower case, with hyphens. */
public enum Rule {
    /** The most digits of a decimal. Without it, a computed decimal has no precision. */
    DECIMAL_DIGITS,
    /** A computed decimal with too many digits gives up digits after the point, but keeps so many. */
    LEAST_SCALE,
    /** The common type of two decimals with too many digits keeps those before the point, not those after it. */
    WIDENING_KEEPS_INTEGERS,
    /** In the sizes of a result, a whole constant has only the digits that it shows. */
    SHORT_CONSTANTS,
    /** The common type of two types that differ in their sizes has none. */
    MIXED_SIZES_DROPPED,
    /** A string constant has the type of NULL until its place gives it one, and must be readable as that. */
    UNTYPED_STRINGS,
    /** The type that a result column of bare NULLs gets. */
    NULL_COLUMN,
    /** The types whose common type with a text is that text, though they widen to no text among themselves. */
    TEXT_ABSORBS,
    /** Two structs mix only if their fields have the same names. */
    STRUCTS_BY_NAME,
    /** A field of the common type of two structs has no name if theirs differ. */
    MIXED_NAMES_DROPPED,
    /** The name of a row's field that has none, where {0} is its place from 0, and {1} from 1. */
    FIELD_NAMES,
    /** A row's field that is a column has that column's name. */
    FIELDS_NAMED_AFTER_COLUMNS,
    /**
     * A field of an array of structs is the array of that field, and a field of a map is the value of that key. A field
     * of a variant is a variant.
     */
    FIELDS_OF_ARRAYS,
    /** An array of arrays is one array with more dimensions. */
    FLAT_ARRAYS,
    /** A constant time or timestamp has as many digits after the second as it shows. */
    TIMES_AS_WRITTEN,
    /** A value may stand for a lambda that gives it. */
    VALUES_AS_LAMBDAS,
    /** A function that a statement declares casts its arguments, as CAST would. */
    DECLARED_FUNCTIONS_CAST,
    /** A table's name is also the type of its rows. */
    TABLES_AS_TYPES,
    /** A function may be called by a type's name, and then casts. */
    CASTS_AS_CALLS,
    /** {@code f(r)} may be the field {@code f} of the row {@code r}. */
    FIELDS_AS_CALLS,
    /** The qualifiers with which a built-in function may be called, with bars between. */
    BUILT_IN_SCHEMAS,
    /** The rows of an INSERT's VALUES need no common type: each is stored by itself. Untyped strings imply it. */
    ROWS_STORED_APART,
    /** The type of the column of WITH ORDINALITY, if it is not bigint. */
    ORDINALITY,
    /** The type of a column FOR ORDINALITY, if it is not int. */
    FOR_ORDINALITY,
    /** A subquery of several columns is a row. */
    ROW_SUBQUERIES,
    /**
     * Once a setting with one of these words in its key is set, no mix of types is refused. The default words are
     * unsafe_casts, legacy and coercion.
     */
    LOOSENING_SETTINGS,
    /** A column need not be grouped where its table's primary key is. */
    GROUPED_BY_KEY,
    /** A column need not be grouped where any unique key, or an equality in WHERE or ON, fixes its value. */
    GROUPED_BY_DEPENDENCE,

    /** An aggregate of outer columns belongs to the outer query. */
    OUTER_AGGREGATES,
    /** An aggregate in ORDER BY makes its query an aggregating one. */
    AGGREGATES_IN_ORDER_BY,
    /** SELECT DISTINCT is sorted only by what it selects. */
    DISTINCT_SORTS_RESULTS,
    /** ORDER BY may hold an aggregate only where its query aggregates anyway. */
    SORTING_NEVER_AGGREGATES,
    /** HAVING with no aggregate and no GROUP BY is a plain filter. */
    HAVING_FILTERS,
    /** HAVING may hold a window function. */
    WINDOWS_IN_HAVING,
    /** A number in GROUP BY is a constant, not the place of a select item. */
    NO_GROUP_ORDINALS
}
