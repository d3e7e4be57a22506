package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.CannotRun;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Finds and reads the files of a run. Every command reads through it. */
final class Inputs {
    /** The path that stands for standard input. */
    static final Path STDIN = Path.of("-");

    private static final List<String> ENDINGS = List.of(".sql", ".hql", ".ddl", ".dml", ".psql", ".pgsql", ".mysql");
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");
    /** No encoding takes more bytes than this for one UTF-16 unit. */
    private static final long MOST_BYTES_PER_UNIT = 4;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files without a byte-order mark, such as GBK. Default: UTF-8.")
    @Nullable
    String encoding;

    /** The files in the order given, with each folder replaced by its SQL files in natural order. None means stdin. */
    static List<Path> expand(List<Path> given) {
        List<Path> files = new ArrayList<>();
        for (Path path : given.isEmpty() ? List.of(STDIN) : given) {
            files.addAll(Files.isDirectory(path) ? inFolder(path) : List.of(path));
        }
        return files;
    }

    static String nameOf(Path file) {
        return file.equals(STDIN) ? "<stdin>" : file.toString();
    }

    private static List<Path> inFolder(Path folder) {
        try (Stream<Path> entries = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = entries.filter(file -> isSql(folder.relativize(file)) && Files.isRegularFile(file))
                    .sorted(Comparator.comparing(Inputs::naturalKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
            if (files.isEmpty()) {
                throw new CannotRun(folder + ": the folder has no file that ends in " + String.join(", ", ENDINGS));
            }
            return files;
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, e.getCause());
        }
    }

    /** Hidden entries are passed over: version control's folders, and the {@code ._} twins that macOS leaves. */
    private static boolean isSql(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return false;
            }
        }
        return ENDINGS.stream().anyMatch(relative.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Sorts {@code V2} before {@code V10}, and Flyway's {@code V1__a} before {@code V1.1__b} and {@code V1_2__c}. */
    private static String naturalKey(Path file) {
        String name =
                file.toString().toLowerCase(Locale.ROOT).replace("__", " ").replaceFirst("\\.[a-z]+$", "");
        return NUMBER.matcher(name)
                .replaceAll(number ->
                        String.format(Locale.ROOT, "%03d%s", number.group(1).length(), number.group(1)));
    }

    /** The text of a file, or of standard input. */
    String read(Path file, Terminal terminal, int maxLength) {
        Charset charset = charset();
        int limit = (int) Math.min(Integer.MAX_VALUE - 16, MOST_BYTES_PER_UNIT * (maxLength + 1L));
        // Reading and decoding hold the text about five times over.
        int affordable = (int) Math.min(limit, Runtime.getRuntime().maxMemory() / 6);
        try {
            long size = !file.equals(STDIN) && Files.isRegularFile(file) ? Files.size(file) : 0;
            byte[] bytes = size > affordable ? new byte[0] : bytes(file, terminal, affordable + 1);
            size = Math.max(size, bytes.length);
            if (size > limit) {
                throw new CannotRun(nameOf(file) + ": more than " + maxLength + " characters. Raise --max-length.");
            }
            if (size > affordable) {
                throw new CannotRun(nameOf(file) + ": too large for Java's heap. Raise -Xmx in JAVA_OPTS.");
            }
            return Decoder.decode(nameOf(file), bytes, charset);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static byte[] bytes(Path file, Terminal terminal, int most) throws IOException {
        if (file.equals(STDIN)) {
            return terminal.in().readNBytes(most);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        }
    }

    @Nullable
    Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new CannotRun("Unknown encoding '" + encoding + "'. Try GBK, GB18030, Big5 or windows-1252.", e);
        }
    }

    private static CannotRun unreadable(Path file, @Nullable IOException e) {
        String cause = e instanceof NoSuchFileException
                ? "no such file or folder"
                : e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e);
        return new CannotRun(nameOf(file) + ": " + cause);
    }
}
