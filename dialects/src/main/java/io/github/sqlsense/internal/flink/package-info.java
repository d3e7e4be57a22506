/** What is known of Flink. Not API. */
@NullMarked
package io.github.sqlsense.internal.flink;

import org.jspecify.annotations.NullMarked;
