/** How SQL is read: the same options from flags, requests and the project file. */
@NullMarked
package io.github.sqlsense.protocol.internal.options;

import org.jspecify.annotations.NullMarked;
