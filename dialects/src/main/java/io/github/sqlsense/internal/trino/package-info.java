/** What is known of Trino. Not API. */
@NullMarked
package io.github.sqlsense.internal.trino;

import org.jspecify.annotations.NullMarked;
