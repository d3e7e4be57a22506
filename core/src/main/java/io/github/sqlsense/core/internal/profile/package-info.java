/** The release and the settings under which a statement is read. Not API. */
@NullMarked
package io.github.sqlsense.core.internal.profile;

import org.jspecify.annotations.NullMarked;
