/** Rules for a gate: what a platform refuses, though the engine would take it. */
@NullMarked
package io.github.sqlsense.entities.rules;

import org.jspecify.annotations.NullMarked;
