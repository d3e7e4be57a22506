/** What is known of Spark. Not API. */
@NullMarked
package io.github.sqlsense.internal.spark;

import org.jspecify.annotations.NullMarked;
