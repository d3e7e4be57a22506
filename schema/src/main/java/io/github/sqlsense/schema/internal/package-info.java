/** The tables that DDL leaves, as documents. Not API. */
@NullMarked
package io.github.sqlsense.schema.internal;

import org.jspecify.annotations.NullMarked;
