package io.github.sqlsense.protocol.internal;

/** A fault of the arguments, the request or the files, not of the SQL. Its message is shown as it is. */
public final class CannotRun extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CannotRun(String message) {
        super(message);
    }

    public CannotRun(String message, Throwable cause) {
        super(message, cause);
    }
}
