/** What the servers share. */
@NullMarked
package io.github.sqlsense.editor.internal;

import org.jspecify.annotations.NullMarked;
