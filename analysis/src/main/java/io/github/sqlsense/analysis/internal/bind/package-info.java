/** The binder, which makes the scope model of each statement of a script from its typed tree. */
@NullMarked
package io.github.sqlsense.analysis.internal.bind;

import org.jspecify.annotations.NullMarked;
