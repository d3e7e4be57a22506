/** What stands between the user's text and the SQL that an engine reads: templates, and the maps back. */
@NullMarked
package io.github.sqlsense.core.internal.template;

import org.jspecify.annotations.NullMarked;
