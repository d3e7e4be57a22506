package io.github.sqlsense.analysis.internal.catalog;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A key, an index or a constraint.
 *
 * @param name the name by which statements find it; empty if it has none
 * @param named whether the name is worth showing
 * @param condition what a check tests, or the rows that a partial index holds
 * @param options what else is said of it, under the names of the compact form
 */
public record Key(
        Kind kind,
        String name,
        boolean named,
        List<Part> parts,
        @Nullable Reference reference,
        @Nullable Formula condition,
        Map<String, Object> options) {
    /** The option of a unique key in which two NULLs collide. */
    public static final String NULLS_NOT_DISTINCT = "nullsNotDistinct";

    /** The kinds. Those after {@code CHECK} are kept only so that later statements can name them. */
    public enum Kind {
        PRIMARY,
        FOREIGN,
        UNIQUE,
        INDEX,
        SPATIAL,
        FULLTEXT,
        CHECK,
        EXCLUSION,
        NOT_NULL,
        DEFAULT,
        /** The index that an engine adds for a foreign key. */
        SUPPORT;

        public boolean isIndex() {
            return this != FOREIGN && this != CHECK && this != NOT_NULL && this != DEFAULT;
        }
    }

    /** A column or an expression, with the length of its prefix and its direction where they are written. */
    public record Part(
            @Nullable String column,
            @Nullable Formula expression,
            @Nullable Long length,
            @Nullable String sort) {
        public Part(String column) {
            this(column, null, null, null);
        }
    }

    /**
     * What a foreign key refers to.
     *
     * @param columns empty for the table's primary key
     * @param on the action for {@code delete} and for {@code update}, where it is written
     */
    public record Reference(
            List<String> table,
            List<String> columns,
            @Nullable String match,
            Map<String, String> on) {
        public Reference to(List<String> otherTable, List<String> otherColumns) {
            return new Reference(otherTable, otherColumns, match, on);
        }
    }

    public Key(Kind kind, String name, List<Part> parts) {
        this(kind, name, !name.isEmpty(), parts, null, null, Map.of());
    }

    public Key withKind(Kind changed) {
        return new Key(changed, name, named, parts, reference, condition, options);
    }

    public Key withName(String changed, boolean shown) {
        return new Key(kind, changed, shown, parts, reference, condition, options);
    }

    public Key withParts(List<Part> changed) {
        return new Key(kind, name, named, changed, reference, condition, options);
    }

    public Key withReference(Reference changed) {
        return new Key(kind, name, named, parts, changed, condition, options);
    }

    /** How many parts it has, with the pieces of its expressions and its condition. */
    public int size() {
        return parts.stream()
                        .mapToInt(part -> part.expression() == null
                                ? 1
                                : part.expression().pieces().size())
                        .sum()
                + (condition == null ? 0 : condition.pieces().size());
    }

    /** The parts that are plain columns. */
    public List<String> columns() {
        return parts.stream().map(Part::column).filter(Objects::nonNull).toList();
    }

    /** The columns that its expressions and its condition name. */
    public List<String> formulaColumns() {
        return Stream.concat(parts.stream().map(Part::expression), Stream.ofNullable(condition))
                .flatMap(formula -> formula == null ? Stream.<String>empty() : formula.columns().stream())
                .distinct()
                .toList();
    }

    /** Takes the new name of each column, and how a name is written. */
    public Key renamed(UnaryOperator<String> names, UnaryOperator<String> spelling) {
        List<Part> changed = parts.stream()
                .map(part -> new Part(
                        part.column() == null ? null : names.apply(part.column()),
                        part.expression() == null ? null : part.expression().renamed(names, spelling),
                        part.length(),
                        part.sort()))
                .toList();
        return new Key(
                kind,
                name,
                named,
                changed,
                reference,
                condition == null ? null : condition.renamed(names, spelling),
                options);
    }
}
