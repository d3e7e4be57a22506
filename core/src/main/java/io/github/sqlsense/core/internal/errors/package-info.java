/**
 * Words errors. Not API. The common paths use no streams and no regular expressions, whose classes would take longer to
 * load than all else in a JVM's first error.
 */
@NullMarked
package io.github.sqlsense.core.internal.errors;

import org.jspecify.annotations.NullMarked;
