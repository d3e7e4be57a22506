package io.github.sqlsense.core.internal.profile;

import io.github.sqlsense.core.internal.Settings;
import io.github.sqlsense.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dialect, release and settings in force for one statement. Immutable, and shared until a setting changes. */
public final class Profile {
    private static final Pattern PATH_ITEM = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^\\s,\"]+");

    private final Dialect dialect;
    private final @Nullable Version release;
    private final Map<String, String> values;
    private final Set<Feature> features;

    private Profile(Dialect dialect, @Nullable Version release, Map<String, String> values) {
        this.dialect = dialect;
        this.release = release;
        this.values = values;
        this.features = dialect instanceof VersionedDialect versioned ? versioned.features(this) : Set.of();
    }

    /**
     * What a script starts with.
     *
     * @throws IllegalArgumentException if the settings' version maps to no release
     */
    public static Profile start(Dialect dialect, Settings settings) {
        String version = settings.version();
        if (version == null) {
            return new Profile(dialect, null, settings.values());
        }
        if (!(dialect instanceof VersionedDialect versioned)) {
            throw new IllegalArgumentException("The dialect " + dialect.name() + " has no releases to choose from");
        }
        Version release = versioned.releases().nearest(Version.of(version), dialect.title());
        return new Profile(dialect, release, settings.values());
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
    public boolean isAtLeast(String version) {
        return release == null || !release.isBefore(Version.of(version));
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
