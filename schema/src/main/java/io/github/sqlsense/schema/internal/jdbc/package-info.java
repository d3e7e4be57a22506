/** How a live database is asked for its tables. */
@NullMarked
package io.github.sqlsense.schema.internal.jdbc;

import org.jspecify.annotations.NullMarked;
