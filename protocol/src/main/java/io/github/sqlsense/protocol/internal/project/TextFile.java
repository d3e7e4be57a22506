package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Failures;
import io.github.sqlsense.protocol.internal.options.Keys;
import io.github.sqlsense.protocol.internal.options.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A file's text, and what is needed to save it as it was saved.
 *
 * @param head the byte-order mark, if any
 * @param tail DOS's end mark, if any
 */
public record TextFile(String name, String text, Charset charset, String head, String tail) {
    /** No encoding takes more bytes than this for one UTF-16 unit. */
    private static final long MOST_BYTES_PER_UNIT = 4;

    /** Reads a file in the encoding and within the limits of its options. */
    public static TextFile read(Path file, Options options) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, Files.isRegularFile(file) ? Files.size(file) : 0, options);
        } catch (IOException e) {
            throw Failures.of(file.toString(), e);
        }
    }

    /** The same for a stream, which is left open. */
    public static TextFile read(String name, InputStream in, Options options) {
        try {
            return read(name, in, 0, options);
        } catch (IOException e) {
            throw Failures.of(name, e);
        }
    }

    private static TextFile read(String name, InputStream in, long knownSize, Options options) throws IOException {
        int maxLength = options.limits().maxLength();
        int limit = (int) Math.min(Integer.MAX_VALUE - 16, MOST_BYTES_PER_UNIT * (maxLength + 1L));
        // Reading and decoding hold the text about five times over.
        int affordable = (int) Math.min(limit, Runtime.getRuntime().maxMemory() / 6);
        byte[] bytes = knownSize > affordable ? new byte[0] : in.readNBytes(affordable + 1);
        long size = Math.max(knownSize, bytes.length);
        if (size > limit) {
            throw new CannotRun(name + ": more than " + maxLength + " characters. Raise --max-length.");
        }
        if (size > affordable) {
            throw new CannotRun(name + ": too large for Java's heap. Raise -Xmx in JAVA_OPTS.");
        }
        return Decoder.decode(name, bytes, options.get(Keys.ENCODING));
    }

    /** Another text as this file's bytes. */
    public byte[] encode(String changed) {
        try {
            // Java's UTF-16 reads either byte order and writes a mark of its own; without a mark it read big-endian.
            Charset plain = charset.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : charset;
            ByteBuffer encoded = plain.newEncoder().encode(CharBuffer.wrap(head + changed + tail));
            byte[] bytes = new byte[encoded.remaining()];
            encoded.get(bytes);
            return bytes;
        } catch (CharacterCodingException | UnsupportedOperationException e) {
            throw new CannotRun(name + ": the new text cannot be written in " + charset + ".", e);
        }
    }

    /** Gives the file another text, at once or not at all. It keeps its encoding, its permissions and links to it. */
    public void replace(String changed) {
        byte[] bytes = encode(changed);
        try {
            Path file = Path.of(name).toRealPath();
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(name);
            }
            Path draft = Files.createTempFile(file.getParent(), ".sqlsense", ".tmp");
            try {
                Files.copy(file, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                Files.write(draft, bytes);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw Failures.of(name, e);
        }
    }
}
