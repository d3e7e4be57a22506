package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.syntax.Fix;
import java.util.List;

/**
 * Something that the engine refuses, or that is probably wrong.
 *
 * @param message the key of its message, which is its code up to any dot
 * @param details what the message is filled with
 */
public record Fault(AstNode at, String message, List<String> details, List<Fix> fixes, boolean warning) {}
