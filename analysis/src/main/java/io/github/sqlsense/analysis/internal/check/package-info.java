/** The faults that an engine's analyzer is sure to find, read off the scope model. */
@NullMarked
package io.github.sqlsense.analysis.internal.check;

import org.jspecify.annotations.NullMarked;
