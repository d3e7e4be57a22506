package io.github.sqlsense.core.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The releases of an engine that are known, and the rule by which any other version maps to one of them. */
public final class Releases {
    public static final Releases NONE = new Releases("", "", "");

    /** A step of the first number outweighs any step of the second. */
    private static final long MAJOR_STEP = 10_000_000;

    private final String lowest;
    private final String known;
    private final String highest;

    /**
     * Lists the releases.
     *
     * @param lowest the lowest version that is near enough to be mapped
     * @param known the releases, oldest first, with spaces between them
     * @param highest the highest version that is near enough
     */
    public Releases(String lowest, String known, String highest) {
        this.lowest = lowest;
        this.known = known;
        this.highest = highest;
    }

    /** The releases, oldest first. */
    public List<Version> known() {
        return known.isEmpty()
                ? List.of()
                : Arrays.stream(known.split(" ")).map(Version::of).toList();
    }

    /** The known release that is nearest by the first number and then by the second; of two as near, the later. */
    Version nearest(Version version, String title) {
        List<Version> releases = known();
        if (releases.isEmpty()) {
            throw new IllegalArgumentException("The dialect " + title + " has no releases to choose from");
        }
        if (version.isBefore(Version.of(lowest)) || Version.of(highest).isBefore(version)) {
            throw new IllegalArgumentException(title + " " + version + " is too far from the releases that are known: "
                    + releases.stream().map(Version::toString).collect(Collectors.joining(", "))
                    + ". Versions from " + lowest + " to " + highest + " map to the nearest of them.");
        }
        Version best = releases.get(0);
        for (Version release : releases) {
            best = distance(release, version) <= distance(best, version) ? release : best;
        }
        return best;
    }

    private static long distance(Version one, Version other) {
        boolean minors = one.numbers().size() > 1 && other.numbers().size() > 1;
        long minor = minors ? one.numbers().get(1) - other.numbers().get(1) : 0;
        return Math.abs(MAJOR_STEP * (one.numbers().get(0) - other.numbers().get(0)) + minor);
    }
}
