/**
 * A script with templates, read as the engine would get it: through each branch, and with the values that are known.
 */
@NullMarked
package io.github.sqlsense.internal.template;

import org.jspecify.annotations.NullMarked;
