/** The dialect of a user who has not chosen an engine. Not API. */
@NullMarked
package io.github.sqlsense.internal.generic;

import org.jspecify.annotations.NullMarked;
