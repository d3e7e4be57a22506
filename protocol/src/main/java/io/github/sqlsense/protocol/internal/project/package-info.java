/** The files of a project: finding them, reading them, and the options and the catalog of each. */
@NullMarked
package io.github.sqlsense.protocol.internal.project;

import org.jspecify.annotations.NullMarked;
