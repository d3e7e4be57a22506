/** Reads accesses and the full lineage off the scope model. */
@NullMarked
package io.github.sqlsense.entities.internal.trace;

import org.jspecify.annotations.NullMarked;
