/** Works out the edits of a rewrite from the scope model. */
@NullMarked
package io.github.sqlsense.rewrite.internal;

import org.jspecify.annotations.NullMarked;
