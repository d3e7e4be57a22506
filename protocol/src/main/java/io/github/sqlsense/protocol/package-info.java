/** The JSON operations, the project file and the report formats, for use without the command. */
@NullMarked
package io.github.sqlsense.protocol;

import org.jspecify.annotations.NullMarked;
