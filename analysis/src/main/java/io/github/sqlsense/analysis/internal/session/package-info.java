/** The state of a script, advanced after each statement. */
@NullMarked
package io.github.sqlsense.analysis.internal.session;

import org.jspecify.annotations.NullMarked;
