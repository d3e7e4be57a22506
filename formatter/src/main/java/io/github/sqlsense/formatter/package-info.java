/** The layout of SQL text. */
@NullMarked
package io.github.sqlsense.formatter;

import org.jspecify.annotations.NullMarked;
