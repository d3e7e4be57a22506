/** PL/pgSQL: its blocks, the rules that its compiler holds them to, and the SQL in them. */
@NullMarked
package io.github.sqlsense.internal.postgresql.plpgsql;

import org.jspecify.annotations.NullMarked;
