package io.github.sqlsense.core.internal.profile;

import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.spi.Dialect;
import io.github.sqlsense.spi.Lexicon;
import java.util.List;
import java.util.Set;

/** A dialect that knows its engine's releases and settings, as the library's own do. */
public interface VersionedDialect extends Dialect {
    Releases releases();

    /** What holds under a profile's release and settings. It must not ask the profile for its features. */
    Set<Feature> features(Profile profile);

    /** How text falls into tokens. It may depend on the release, and on the features that change the syntax. */
    Lexicon lexicon(Profile profile);

    @Override
    default Lexicon lexicon() {
        return lexicon(Profile.start(this, Settings.DEFAULT));
    }

    /** What is in force at the start of a script, whose first line may say what it is. */
    default Profile forScript(Profile profile, String text) {
        return profile;
    }

    /** The keywords that start the statements which {@link #after} reads. */
    default List<String> settingVerbs() {
        return List.of();
    }

    /** What is in force after a statement: the same instance, unless it changes a setting that matters. */
    default Profile after(Profile profile, StatementWords statement) {
        return profile;
    }

    /** The profiles that read statements in this one's place, in the order in which they are tried. */
    default List<Profile> delegates(Profile profile) {
        return List.of();
    }

    /** Whether one of the {@link #delegates} may read a statement that it can parse. */
    default boolean mayDelegate(Profile delegate, StatementWords statement) {
        return true;
    }
}
