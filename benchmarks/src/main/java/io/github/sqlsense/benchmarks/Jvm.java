package io.github.sqlsense.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts fresh JVMs, with the same settings for every contender. */
final class Jvm {
    /** The heap in which parsers are compared. */
    static final String COMPARISON_HEAP = "1g";

    private Jvm() {}

    static List<String> flags(String heap) {
        List<String> flags = new ArrayList<>(List.of(
                "-Xms" + heap,
                "-Xmx" + heap,
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", // For the session of Spark.
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.net=ALL-UNNAMED")); // Hive's configuration reaches into URI.
        if (Runtime.version().feature() >= 23) {
            flags.add("--sun-misc-unsafe-memory-access=allow"); // Or every fork of JMH prints a warning.
        }
        for (String property : List.of(Engines.FOLDER_PROPERTY, LastRelease.JAR_PROPERTY, "benchmarks.examples")) {
            flags.add("-D" + property + "=" + System.getProperty(property, "."));
        }
        return flags;
    }

    /** The lines that a main class prints. What it logs is shown only if it fails. */
    static List<String> run(String heap, Class<?> main, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(flags(heap));
        command.addAll(List.of("-cp", System.getProperty("java.class.path", "."), main.getName()));
        command.addAll(List.of(args));
        Path log = Files.createTempFile("sqlsense-benchmark", ".log");
        Process process =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(main.getSimpleName() + " " + List.of(args) + " failed:\n"
                        + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            }
            return output.lines().toList();
        } finally {
            process.destroy();
            Files.delete(log);
        }
    }

    /** The number that a main class prints last. */
    static double figure(Class<?> main, String... args) throws IOException, InterruptedException {
        List<String> lines = run(COMPARISON_HEAP, main, args);
        return Double.parseDouble(lines.get(lines.size() - 1));
    }
}
