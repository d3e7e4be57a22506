package io.github.sqlsense.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Lets JVMs work one at a time, in a circle. A shared machine's speed changes by half from one minute to the next, so
 * times can be compared only if they were taken within a second or so. A file lists the names, the next one first.
 */
final class Turns {
    private static final int MILLIS_BETWEEN_LOOKS = 10;

    private Turns() {}

    static Path start(List<String> names) throws IOException {
        return Files.write(Files.createTempFile("sqlsense-benchmark", ".turns"), names);
    }

    /** Throws once the file is gone. */
    static void await(Path file, String name) throws IOException, InterruptedException {
        while (!Files.readAllLines(file).get(0).equals(name)) {
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
    }

    static void pass(Path file) throws IOException {
        List<String> names = new ArrayList<>(Files.readAllLines(file));
        Collections.rotate(names, -1);
        Path next = Files.write(file.resolveSibling(file.getFileName() + ".next"), names);
        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
