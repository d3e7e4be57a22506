package io.github.sqlsense.protocol.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A value that can run code or send a password somewhere, and so counts only if the user trusts where it is from.
 *
 * @param project the folder of the project file that gives it, or null if the user did
 */
public record Guarded<T>(T value, @Nullable Path project) {
    public static <T> Guarded<T> ofUser(T value) {
        return new Guarded<>(value, null);
    }
}
