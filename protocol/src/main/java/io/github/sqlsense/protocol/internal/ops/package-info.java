/** The operations, each of which gives the fields of its answer. */
@NullMarked
package io.github.sqlsense.protocol.internal.ops;

import org.jspecify.annotations.NullMarked;
