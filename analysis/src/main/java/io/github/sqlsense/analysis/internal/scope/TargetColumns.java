package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.AstNode;
import java.util.List;

/**
 * Values that go into known columns by position.
 *
 * @param source a query, a row of values or one value
 * @param columns the columns, with their declared types
 * @param fewest how many values there must be at least
 * @param single whether the source is the one value of an assignment, even if that is a row
 */
public record TargetColumns(AstNode source, List<Field> columns, int fewest, boolean single) {}
