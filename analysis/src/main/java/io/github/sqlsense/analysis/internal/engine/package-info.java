/** What is known of an engine, ready for use, and names as it compares them. */
@NullMarked
package io.github.sqlsense.analysis.internal.engine;

import org.jspecify.annotations.NullMarked;
