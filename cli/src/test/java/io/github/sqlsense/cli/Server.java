package io.github.sqlsense.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** A database server of the test's own, on a port of the loopback address. */
record Server(Process process, int port) implements AutoCloseable {
    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Returns once the server listens. */
    static Server start(Path folder, int port, List<String> command) throws IOException, InterruptedException {
        Path log = folder.resolve("server.log");
        Server server = new Server(
                new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                port);
        Instant deadline = Instant.now().plusSeconds(180);
        while (server.process.isAlive() && Instant.now().isBefore(deadline)) {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
                return server;
            } catch (IOException notYet) {
                Thread.sleep(100);
            }
        }
        server.close();
        throw new IOException(command + " did not start: " + Files.readString(log));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
