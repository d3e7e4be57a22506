/** What is known of Impala. Not API. */
@NullMarked
package io.github.sqlsense.internal.impala;

import org.jspecify.annotations.NullMarked;
