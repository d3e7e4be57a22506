/** The formatter's workings. Not API. */
@NullMarked
package io.github.sqlsense.formatter.internal;

import org.jspecify.annotations.NullMarked;
