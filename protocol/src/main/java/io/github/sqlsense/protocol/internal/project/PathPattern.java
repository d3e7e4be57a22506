package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.options.Value;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A pattern of paths, as in {@code .gitignore}. It matches a file if it matches the file or a folder above it. One with
 * a slash before its end starts at the project's root, and any other at any depth.
 */
final class PathPattern {
    /** A matcher for each name on the path; null for {@code **}. */
    private final List<@Nullable PathMatcher> steps = new ArrayList<>();

    PathPattern(Value given) {
        String pattern = given.string().replace('\\', '/');
        if (pattern.isBlank()
                || pattern.startsWith("!")
                || List.of(pattern.split("/")).contains("..")) {
            throw given.wrong("'" + pattern + "' is no pattern: it cannot be empty, start with ! or hold '..'.");
        }
        if (!pattern.replaceFirst("/$", "").contains("/")) {
            steps.add(null);
        }
        for (String step : pattern.split("/")) {
            try {
                if (!step.isEmpty() && !step.equals(".")) {
                    steps.add(
                            step.equals("**") ? null : FileSystems.getDefault().getPathMatcher("glob:" + step));
                }
            } catch (PatternSyntaxException e) {
                throw given.wrong("'" + pattern + "' is no pattern: " + e.getDescription() + ".");
            }
        }
    }

    /** The path is relative to the project's root. */
    boolean matches(Path path) {
        int names = path.getNameCount();
        // How many of the path's names the steps so far can have taken.
        BitSet taken = new BitSet();
        taken.set(0);
        for (PathMatcher step : steps) {
            BitSet next = new BitSet();
            if (step == null) {
                next.set(taken.nextSetBit(0), names + 1);
            } else {
                taken.stream()
                        .filter(count -> count < names && step.matches(path.getName(count)))
                        .forEach(count -> next.set(count + 1));
            }
            if (next.isEmpty()) {
                return false;
            }
            taken = next;
        }
        return true;
    }
}
