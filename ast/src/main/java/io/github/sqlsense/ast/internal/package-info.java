/** The readers that make typed nodes of the syntax tree. With the formatter, they alone ask it for its keywords. */
@NullMarked
package io.github.sqlsense.ast.internal;

import org.jspecify.annotations.NullMarked;
