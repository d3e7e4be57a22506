package io.github.sqlsense.analysis.internal.scope;

/**
 * A lasting view that a statement is bound through.
 *
 * @param query the model of the view's own query
 * @param outermost where the statement names that view, or the view that reads it
 */
public record ViewRead(BoundStatement query, Read outermost) {}
