/** What is known of PostgreSQL. Not API. */
@NullMarked
package io.github.sqlsense.internal.postgresql;

import org.jspecify.annotations.NullMarked;
