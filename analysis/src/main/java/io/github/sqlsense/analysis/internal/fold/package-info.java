/** Applies typed DDL statements to the tables and types so far. */
@NullMarked
package io.github.sqlsense.analysis.internal.fold;

import org.jspecify.annotations.NullMarked;
