package io.github.sqlsense.protocol.internal;

import io.github.sqlsense.catalog.CatalogException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for what went wrong outside the SQL. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof CannotRun || failure instanceof CatalogException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "This is too large for Java's heap. Raise -Xmx in JAVA_OPTS.";
        }
        if (failure instanceof StackOverflowError) {
            return "This is too deep for Java's stack. Raise -Xss in JAVA_OPTS.";
        }
        return "Internal error: " + failure;
    }

    /** Why a file or a folder could not be read or written. */
    public static CannotRun of(String name, IOException failure) {
        String cause = String.valueOf(failure);
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileSystemException e && e.getReason() != null) {
            cause = e.getReason();
        }
        return new CannotRun(name + ": " + cause, failure);
    }
}
