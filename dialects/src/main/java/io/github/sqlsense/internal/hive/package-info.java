/** What is known of Hive. Not API. */
@NullMarked
package io.github.sqlsense.internal.hive;

import org.jspecify.annotations.NullMarked;
