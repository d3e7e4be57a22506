/** Reads Jinja: its tags, their nesting, and what can be told of their values without running anything. */
@NullMarked
package io.github.sqlsense.core.internal.template.jinja;

import org.jspecify.annotations.NullMarked;
