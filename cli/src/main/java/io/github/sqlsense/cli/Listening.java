package io.github.sqlsense.cli;

import io.github.sqlsense.editor.internal.http.ApiServer;
import io.github.sqlsense.protocol.internal.CannotRun;
import java.io.IOException;
import java.net.BindException;
import java.util.concurrent.CountDownLatch;

/** What the commands that serve HTTP share. */
final class Listening {
    private Listening() {}

    @FunctionalInterface
    interface Starter {
        ApiServer start() throws IOException;
    }

    /** Starts a server, says where it is, and waits until the process is stopped. */
    static int untilStopped(Terminal terminal, String what, int port, Starter starter)
            throws IOException, InterruptedException {
        if (port < 0 || port > 65535) {
            throw new CannotRun("--port must be from 0 to 65535.");
        }
        try (ApiServer server = starter.start()) {
            terminal.out().println(what + " is at " + server.address() + " (Ctrl+C stops it).");
            terminal.out().flush();
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new CannotRun(
                    "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another with --port.", e);
        }
        return Main.CLEAN;
    }
}
