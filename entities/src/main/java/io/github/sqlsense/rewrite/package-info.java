/** Changes to a script's text: new names for tables, row filters, column masks and a cap on rows. */
@NullMarked
package io.github.sqlsense.rewrite;

import org.jspecify.annotations.NullMarked;
