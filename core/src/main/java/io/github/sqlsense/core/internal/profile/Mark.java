package io.github.sqlsense.core.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The releases or the setting that a piece of syntax needs. The grammar compiler writes it as the name of a label.
 *
 * @param inDefaultRelease whether the bounds hold when no release is named
 * @param subject what messages call the syntax; empty if they are to quote it
 * @param unless for a keyword that is a plain name, the marks under which it is not
 */
public record Mark(
        boolean inDefaultRelease,
        List<Bound> bounds,
        @Nullable Feature feature,
        boolean featureWanted,
        String subject,
        List<Mark> unless) {
    /** One end of a range of releases. {@code relation} is since, after, before or until. */
    public record Bound(String relation, Version version) {
        public boolean admits(Version release) {
            return switch (relation) {
                case "since" -> !release.isBefore(version);
                case "after" -> version.isBefore(release);
                case "before" -> release.isBefore(version);
                default -> !version.isBefore(release);
            };
        }
    }

    /** Whether a label's name, with its {@code @}, marks syntax that is closed when no release is named. */
    public static boolean isOutsideDefault(String label) {
        return label.startsWith("@-");
    }

    /** Reads a label's name, without its {@code @}. */
    public static Mark of(String name) {
        if (name.startsWith("!")) {
            List<Mark> unless = new ArrayList<>();
            for (String other : name.substring(1).split("\\|")) {
                unless.add(of(other));
            }
            return new Mark(true, List.of(), null, false, "", unless);
        }
        String[] parts = name.substring(1).split(":", 2);
        String[] words = parts[0].split(" ");
        List<Bound> bounds = new ArrayList<>();
        Feature feature = null;
        for (int word = 0; word < words.length; word += 2) {
            if (words[word].startsWith("with")) {
                feature = Feature.valueOf(words[word + 1]);
            } else {
                bounds.add(new Bound(words[word], Version.of(words[word + 1])));
            }
        }
        String subject = parts.length > 1 ? parts[1] : "";
        return new Mark(name.startsWith("+"), bounds, feature, parts[0].contains("with "), subject, List.of());
    }

    /** Syntax that the user's own version has is taken, even if the nearest known release lacks it. */
    public boolean holds(Profile profile) {
        for (Mark other : unless) {
            if (other.holds(profile)) {
                return false;
            }
        }
        if (feature != null && profile.has(feature) != featureWanted) {
            return false;
        }
        Version release = profile.release();
        Version version = profile.version();
        if (release == null || version == null) {
            return inDefaultRelease;
        }
        return admits(release) || admits(version);
    }

    private boolean admits(Version release) {
        for (Bound bound : bounds) {
            if (!bound.admits(release)) {
                return false;
            }
        }
        return true;
    }
}
