/** The HTTP API, which the playground runs on too. */
@NullMarked
package io.github.sqlsense.editor.internal.http;

import org.jspecify.annotations.NullMarked;
