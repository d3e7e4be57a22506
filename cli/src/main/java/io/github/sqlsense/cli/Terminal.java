package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Printable;
import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * The streams of a run.
 *
 * @param attached whether a person is watching, who wants colour and progress
 */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean attached) {
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // Java 22 to 24 give a console even for a pipe.
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    /** Shows where a failure came from, if it is a fault of our own. */
    void log(Throwable failure) {
        if (!(failure instanceof CannotRun || failure instanceof OutOfMemoryError)) {
            failure.printStackTrace(err);
        }
    }

    void complain(String message) {
        out.flush();
        err.println("sqlsense: " + Printable.of(message));
    }
}
