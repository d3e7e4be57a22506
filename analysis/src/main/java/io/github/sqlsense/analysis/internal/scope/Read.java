package io.github.sqlsense.analysis.internal.scope;

import io.github.sqlsense.ast.AstNode;

/**
 * A place where a statement reads a real table or view.
 *
 * @param node its name, or the string that holds that
 */
public record Read(AstNode node, Dataset table) {}
