/** The ready rules, and the running of rules. */
@NullMarked
package io.github.sqlsense.entities.rules.internal;

import org.jspecify.annotations.NullMarked;
