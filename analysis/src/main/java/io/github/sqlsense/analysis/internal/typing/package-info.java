/** An engine's rules for types: its conversions, its signatures, and the choice among them. */
@NullMarked
package io.github.sqlsense.analysis.internal.typing;

import org.jspecify.annotations.NullMarked;
