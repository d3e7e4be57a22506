/** Collections whose copies share their structure, so that keeping every version costs only what changed. */
@NullMarked
package io.github.sqlsense.analysis.internal.collect;

import org.jspecify.annotations.NullMarked;
