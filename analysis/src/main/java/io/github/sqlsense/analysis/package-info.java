/** What a script means: its types, and what its names stand for. */
@NullMarked
package io.github.sqlsense.analysis;

import org.jspecify.annotations.NullMarked;
