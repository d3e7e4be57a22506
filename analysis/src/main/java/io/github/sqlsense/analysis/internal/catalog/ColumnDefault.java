package io.github.sqlsense.analysis.internal.catalog;

import org.jspecify.annotations.Nullable;

/**
 * A column's default.
 *
 * @param value a String, BigDecimal or Boolean, null for NULL, or the text of an expression
 * @param constant whether it is a value, and not an expression for the engine to work out
 */
public record ColumnDefault(@Nullable Object value, boolean constant) {}
