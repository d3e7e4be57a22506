/**
 * The typed tree: one form for each construct in every dialect, with decoded names and values.
 *
 * <p>Nodes are immutable and compare by identity. Only the library makes them and implements their interfaces. A later
 * release may add fields, enum constants and kinds of node, and so give a type to what is
 * {@link io.github.sqlsense.ast.Other} or a {@link io.github.sqlsense.ast.Clause} today.
 */
@NullMarked
package io.github.sqlsense.ast;

import org.jspecify.annotations.NullMarked;
