package io.github.sqlsense.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A PostgreSQL server of the test's own. It listens on a socket in its own folder, and on a free port of loopback. */
final class Postgres {
    private final Path programs;
    private final Path folder;
    private final int port;
    /** The server refuses to run as root. */
    private final boolean asNobody = System.getProperty("user.name").equals("root");

    private Postgres(Path programs, Path folder) throws IOException {
        port = Server.freePort();
        this.programs = programs;
        this.folder = folder;
    }

    /** Starts a server in an empty folder, which every user must be able to reach. */
    static Postgres start(Path folder) throws IOException, InterruptedException {
        // Debian keeps the server's programs off the PATH.
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        Optional<Path> initdb = Program.find(
                "initdb",
                Stream.ofNullable(versions)
                        .flatMap(Arrays::stream)
                        .map(version -> version.toPath().resolve("bin"))
                        .toList());
        Tools.require(initdb.isPresent(), "PostgreSQL");
        Postgres server = new Postgres(initdb.orElseThrow().toRealPath().getParent(), folder);
        if (server.asNobody) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        server.administer(
                "initdb", "-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
        server.administer(
                "pg_ctl",
                "-D",
                "data",
                "-l",
                "log",
                "-w",
                "-o",
                "-F -h 127.0.0.1 -p " + server.port + " -k '" + folder + "'",
                "start");
        return server;
    }

    /** Runs a file, and gives its rows. */
    String run(Path script) throws IOException, InterruptedException {
        return client(
                "psql",
                "-X",
                "-q",
                "-A",
                "-t",
                "-v",
                "ON_ERROR_STOP=1",
                "-f",
                script.toAbsolutePath().toString());
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=test";
    }

    String dump() throws IOException, InterruptedException {
        return client("pg_dump");
    }

    void stop() throws IOException, InterruptedException {
        administer("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
    }

    private String client(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                programs.resolve(program).toString(),
                "-h",
                folder.toString(),
                "-p",
                "" + port,
                "-U",
                "test",
                "-d",
                "postgres"));
        command.addAll(List.of(arguments));
        return Program.run(folder, command);
    }

    private void administer(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                asNobody ? List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Program.run(folder, command);
    }
}
