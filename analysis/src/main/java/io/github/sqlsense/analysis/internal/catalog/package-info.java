/** The tables and types that DDL has defined, over the user's catalog. */
@NullMarked
package io.github.sqlsense.analysis.internal.catalog;

import org.jspecify.annotations.NullMarked;
