/** The one model of types, and what each engine calls them. */
@NullMarked
package io.github.sqlsense.analysis.internal.type;

import org.jspecify.annotations.NullMarked;
