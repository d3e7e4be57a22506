package io.github.sqlsense.compiler.nodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the classes of the typed tree.
 *
 * <pre>NodeCompiler FOLDER OUTPUT</pre>
 *
 * <p>{@code FOLDER} holds the description, whose format stands at the top of its {@code common.txt}.
 */
public final class NodeCompiler {
    private NodeCompiler() {}

    /** Writes each class whose text has changed, and deletes those that are no longer described. */
    public static void main(String[] args) throws IOException {
        Description description = new Description();
        for (Path file : list(Path.of(args[0]))) {
            description.read(file.getFileName().toString(), Files.readAllLines(file));
        }
        Path output = Files.createDirectories(Path.of(args[1]));
        Set<Path> stale = new HashSet<>(list(output));
        for (Map.Entry<String, String> source :
                new JavaText(description).classes().entrySet()) {
            Path file = output.resolve(source.getKey() + ".java");
            if (!stale.remove(file) || !Files.readString(file).equals(source.getValue())) {
                Files.writeString(file, source.getValue());
            }
        }
        for (Path file : stale) {
            Files.delete(file);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
