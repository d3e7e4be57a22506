/** The types of a statement's expressions, by one inference for all engines. */
@NullMarked
package io.github.sqlsense.analysis.internal.infer;

import org.jspecify.annotations.NullMarked;
