package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.project.SqlFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells whether files and folders have changed. It compares their sizes and times, since many editors watch no files
 * for a server, and the system's own notices do not cross mounts. Thread-safe.
 */
final class DiskWatch {
    private final Map<Path, Map<Path, Stamp>> noted = new ConcurrentHashMap<>();

    private record Stamp(long size, FileTime time) {}

    /** Remembers how a path is now, unless it is known. Call it before reading there. The path need not exist. */
    void note(Path path) {
        noted.computeIfAbsent(SqlFiles.absolute(path), DiskWatch::stamps);
    }

    boolean changed() {
        return noted.entrySet().stream().anyMatch(path -> !stamps(path.getKey()).equals(path.getValue()));
    }

    private static Map<Path, Stamp> stamps(Path start) {
        Map<Path, Stamp> stamps = new HashMap<>();
        try {
            Files.walkFileTree(
                    start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (!isHidden(file)) {
                                stamps.put(file, new Stamp(attributes.size(), attributes.lastModifiedTime()));
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException failure) {
                            return FileVisitResult.CONTINUE;
                        }

                        /** An editor's swap file is hidden, and changes at every few keys. */
                        private boolean isHidden(Path path) {
                            return !path.equals(start)
                                    && String.valueOf(path.getFileName()).startsWith(".");
                        }
                    });
        } catch (IOException e) {
            // It is changing just now, which the next look will show.
        }
        return stamps;
    }
}
