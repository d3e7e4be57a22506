package io.github.sqlsense.internal.embedded;

import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.core.internal.Source;

/** A dialect in which a statement can hold SQL as text. */
public interface EmbeddingDialect {
    /** A finder for one script. */
    EmbeddedFinder embeddedFinder(Source script, Settings settings);
}
