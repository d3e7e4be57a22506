package io.github.sqlsense.core.internal;

import io.github.sqlsense.core.internal.profile.VersionedDialect;
import io.github.sqlsense.spi.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the resources beside a class. One that is absent is empty, as a dialect may leave its lists out. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(Class<?> anchor, String resource) {
        try (InputStream in = open(anchor, resource)) {
            return in == null ? new byte[0] : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + resource, e);
        }
    }

    /** On the module path a class sees only its own module, and a dialect's tables may be in another. */
    private static @Nullable InputStream open(Class<?> anchor, String resource) {
        InputStream own = anchor.getResourceAsStream(resource);
        if (own != null || !anchor.getModule().isNamed()) {
            return own;
        }
        String folder = anchor.getPackageName().replace('.', '/') + "/";
        return anchor.getClassLoader()
                .getResourceAsStream(resource.startsWith("/") ? resource.substring(1) : folder + resource);
    }

    public static String text(Class<?> anchor, String resource) {
        return new String(bytes(anchor, resource), StandardCharsets.UTF_8);
    }

    /**
     * Where a file of a dialect's resource folder is, seen from the dialect's class. The library's own dialects stand
     * in that folder, and the others beside it.
     */
    public static String pathOf(Dialect dialect, String file) {
        return dialect instanceof VersionedDialect ? file : dialect.name() + "/" + file;
    }

    /** A text that the library itself ships, and so must be there. */
    public static String requiredText(Class<?> anchor, String resource) {
        String text = text(anchor, resource);
        if (text.isEmpty()) {
            throw new IllegalStateException("The resource " + resource + " is missing");
        }
        return text;
    }

    /** The lines, without blank ones and comments. */
    public static List<String> lines(Class<?> anchor, String resource) {
        return text(anchor, resource)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}
