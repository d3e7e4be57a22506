/** The scope model: what each name of a statement stands for, and what each column is computed from. */
@NullMarked
package io.github.sqlsense.analysis.internal.scope;

import org.jspecify.annotations.NullMarked;
