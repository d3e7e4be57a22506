package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.AstNode;
import java.util.List;

/**
 * A list of names for the columns of a query, a table or a call.
 *
 * @param columns the columns as they were
 */
public record Renaming(List<? extends AstNode> names, Shape columns) {}
