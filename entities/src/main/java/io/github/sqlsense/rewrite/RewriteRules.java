package io.github.sqlsense.rewrite;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;

/**
 * What a rewrite does. Names and expressions are SQL of the dialect, with quotes where it needs them, and are parsed
 * alone before they are used. Each {@code with} method returns a copy.
 */
public final class RewriteRules implements Serializable {
    /** Rules that change nothing. */
    public static final RewriteRules NONE = new RewriteRules(Map.of(), Map.of(), Map.of(), -1);

    private static final long serialVersionUID = 1;

    private final LinkedHashMap<String, String> tables;
    private final LinkedHashMap<String, String> filters;
    private final LinkedHashMap<String, String> masks;
    private final long limit;

    private RewriteRules(
            Map<String, String> tables, Map<String, String> filters, Map<String, String> masks, long limit) {
        this.tables = new LinkedHashMap<>(tables);
        this.filters = new LinkedHashMap<>(filters);
        this.masks = new LinkedHashMap<>(masks);
        this.limit = limit;
    }

    /** Gives tables other names, by their old ones. Filters and masks still go by the old names. */
    public RewriteRules withTables(Map<String, String> newNames) {
        return new RewriteRules(both(tables, newNames), filters, masks, limit);
    }

    /**
     * Lets a script read and change only the rows for which a condition holds, by table. A table's earlier filter goes.
     */
    public RewriteRules withFilters(Map<String, String> conditions) {
        return new RewriteRules(tables, both(filters, conditions), masks, limit);
    }

    /** Lets a script see expressions in place of columns, which are named as {@code table.column}. */
    public RewriteRules withMasks(Map<String, String> expressions) {
        return new RewriteRules(tables, filters, both(masks, expressions), limit);
    }

    private static Map<String, String> both(Map<String, String> earlier, Map<String, String> later) {
        Map<String, String> all = new LinkedHashMap<>(earlier);
        later.forEach((key, value) -> all.put(Objects.requireNonNull(key), Objects.requireNonNull(value)));
        return all;
    }

    /**
     * Lets each query that is a statement give at most so many rows.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public RewriteRules withLimit(long rows) {
        if (rows < 0) {
            throw new IllegalArgumentException("A limit must be at least 0, but got " + rows);
        }
        return new RewriteRules(tables, filters, masks, rows);
    }

    /** The new names by the old. */
    public Map<String, String> tables() {
        return Collections.unmodifiableMap(tables);
    }

    /** The conditions by their tables. */
    public Map<String, String> filters() {
        return Collections.unmodifiableMap(filters);
    }

    /** The expressions by their columns. */
    public Map<String, String> masks() {
        return Collections.unmodifiableMap(masks);
    }

    /** The most rows of a query. */
    public OptionalLong limit() {
        return limit < 0 ? OptionalLong.empty() : OptionalLong.of(limit);
    }
}
