package io.github.sqlsense.protocol;

/** A project's file cannot be read or is wrong. The message names the file and, where there is one, the line. */
public final class ProjectException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ProjectException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
