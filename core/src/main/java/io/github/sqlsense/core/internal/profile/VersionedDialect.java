package io.github.sqlsense.core.internal.profile;

import io.github.sqlsense.spi.Dialect;
import java.util.Set;

/** A dialect that knows its engine's releases and settings, as the library's own do. */
public interface VersionedDialect extends Dialect {
    Releases releases();

    /** What holds under a profile's release and settings. It must not ask the profile for its features. */
    Set<Feature> features(Profile profile);
}
