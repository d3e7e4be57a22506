/** The typed tree: one form for each construct in every dialect, with decoded names and values. */
@NullMarked
package io.github.sqlsense.ast;

import org.jspecify.annotations.NullMarked;
