/** What is known of MySQL. Not API. */
@NullMarked
package io.github.sqlsense.internal.mysql;

import org.jspecify.annotations.NullMarked;
