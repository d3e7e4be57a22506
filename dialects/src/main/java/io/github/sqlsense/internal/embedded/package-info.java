/** SQL that stands inside a statement as text: routines' bodies and prepared constants. */
@NullMarked
package io.github.sqlsense.internal.embedded;

import org.jspecify.annotations.NullMarked;
