package io.github.sqlsense.protocol.internal;

/** Which sqlsense this is. */
public final class Release {
    private Release() {}

    public static String version() {
        String version = Release.class.getPackage().getImplementationVersion();
        return version == null ? "unreleased" : version;
    }
}
