/** What the operations and the report formats share. */
@NullMarked
package io.github.sqlsense.protocol.internal;

import org.jspecify.annotations.NullMarked;
