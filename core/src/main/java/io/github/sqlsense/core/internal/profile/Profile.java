package io.github.sqlsense.core.internal.profile;

import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.spi.Dialect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dialect, release and settings in force for one statement. Immutable, and shared until a setting changes. */
public final class Profile {
    private static final Pattern PATH_ITEM = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^\\s,\"]+");

    private final Dialect dialect;
    private final @Nullable Version version;
    private final @Nullable Version release;
    /** The values that the script started with, to which {@code RESET} goes back. */
    private final Map<String, String> initial;

    private final Map<String, String> values;
    private final Set<Feature> features;

    private Profile(
            Dialect dialect,
            @Nullable Version version,
            @Nullable Version release,
            Map<String, String> initial,
            Map<String, String> values) {
        this.dialect = dialect;
        this.version = version;
        this.release = release;
        this.initial = initial;
        this.values = values;
        this.features = dialect instanceof VersionedDialect versioned ? versioned.features(this) : Set.of();
    }

    /**
     * What a script starts with.
     *
     * @throws IllegalArgumentException if the settings' version maps to no release
     */
    public static Profile start(Dialect dialect, Settings settings) {
        return new Profile(dialect, null, null, settings.values(), settings.values()).in(dialect, settings.version());
    }

    /** The same settings in another dialect, or under another version. */
    public Profile in(Dialect other, @Nullable String otherVersion) {
        if (otherVersion == null) {
            return other == dialect && version == null ? this : new Profile(other, null, null, initial, values);
        }
        Version asked = Version.of(otherVersion);
        return new Profile(other, asked, releasesOf(other).nearest(asked, other.title()), initial, values);
    }

    /** The same settings under the other known releases: the later ones, then the earlier; nearest first. */
    public List<Profile> otherReleases() {
        List<Profile> later = new ArrayList<>();
        List<Profile> earlier = new ArrayList<>();
        List<Version> known = releasesOf(dialect).known();
        int own = release == null ? known.size() - 1 : known.indexOf(release);
        for (int index = 0; index < known.size(); index++) {
            Profile other = new Profile(dialect, known.get(index), known.get(index), initial, values);
            if (index > own) {
                later.add(other);
            } else if (index < own) {
                earlier.add(0, other);
            }
        }
        later.addAll(earlier);
        return later;
    }

    /** With a setting changed, or left to the engine's default by null. */
    public Profile with(String key, @Nullable String value) {
        if (Objects.equals(setting(key), value)) {
            return this;
        }
        Map<String, String> changed = new HashMap<>(values);
        changed.compute(key.toLowerCase(Locale.ROOT), (same, old) -> value);
        return new Profile(dialect, version, release, initial, changed);
    }

    /** With a setting as it was when the script started. */
    public Profile reset(String key) {
        return with(key, initial.get(key.toLowerCase(Locale.ROOT)));
    }

    /** Whether there is no release and no setting. */
    public boolean isPlain() {
        return release == null && values.isEmpty() && initial.isEmpty();
    }

    /** How many settings the script has added. */
    public int size() {
        return values.size() - initial.size();
    }

    /** The features that change the syntax, as bits. */
    public int syntaxFeatures() {
        int bits = 0;
        for (Feature feature : features) {
            bits |= feature.changesSyntax() ? 1 << feature.ordinal() : 0;
        }
        return bits;
    }

    private static Releases releasesOf(Dialect dialect) {
        return dialect instanceof VersionedDialect versioned ? versioned.releases() : Releases.NONE;
    }

    /** The version as the user gave it; null if there is none. */
    @Nullable
    Version version() {
        return version;
    }

    /** The dialect that the statement is written in. It need not be the script's: Flink can switch to Hive's. */
    public Dialect dialect() {
        return dialect;
    }

    /** The known release that judges the statement; null if the user named none, which stands for the newest. */
    public @Nullable Version release() {
        return release;
    }

    /** Whether the release is this one, such as {@code "3.4"}, or a later one. */
    public boolean isAtLeast(String earliest) {
        return release == null || !release.isBefore(Version.of(earliest));
    }

    /** Whether a feature holds. None does for a dialect that is no {@link VersionedDialect}. */
    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** A setting's value, without the quotes around it; null if it is at the engine's default. */
    public @Nullable String setting(String key) {
        return values.isEmpty() ? null : values.get(key.toLowerCase(Locale.ROOT));
    }

    /** A setting that is on or off. A value that is neither leaves it at its default. */
    public boolean isOn(String key, boolean byDefault) {
        String value = setting(key);
        return switch (value == null ? "" : value.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> byDefault;
        };
    }

    /** The schemas of {@code search_path}, unquoted or in lower case, {@code $user} too; null if it is not set. */
    public @Nullable List<String> searchPath() {
        String path = setting("search_path");
        if (path == null) {
            return null;
        }
        List<String> schemas = new ArrayList<>();
        for (Matcher item = PATH_ITEM.matcher(path); item.find(); ) {
            String quoted = item.group(1);
            schemas.add(quoted == null ? item.group().toLowerCase(Locale.ROOT) : quoted.replace("\"\"", "\""));
        }
        schemas.removeIf(String::isEmpty);
        return schemas;
    }
}
