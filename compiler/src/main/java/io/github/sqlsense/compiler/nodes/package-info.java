/** Generates the classes of the typed tree from their description. */
@NullMarked
package io.github.sqlsense.compiler.nodes;

import org.jspecify.annotations.NullMarked;
