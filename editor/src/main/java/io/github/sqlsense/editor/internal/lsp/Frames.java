package io.github.sqlsense.editor.internal.lsp;

import io.github.sqlsense.protocol.internal.CannotRun;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the protocol's messages off a stream. What is no message is passed over, so the next one is still found. */
final class Frames {
    private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length: *(\\d{1,18})\\s*$");
    private static final int LONGEST_HEADER = 1024;

    private final InputStream in;
    /** A message is held about eight times over while it is read and decoded. */
    private final long longest =
            Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 8);

    Frames(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /**
     * The next message; null at the end of the stream.
     *
     * @throws CannotRun for one that is too large, after which the next can be read
     */
    @Nullable
    String next() throws IOException {
        long length = -1;
        for (String line = line(); line != null; line = line()) {
            Matcher header = LENGTH.matcher(line);
            if (header.find()) {
                length = Long.parseLong(header.group(1));
            } else if (line.isBlank() && length > longest) {
                discard(length);
                throw new CannotRun("The message is too large for Java's heap. Raise -Xmx in JAVA_OPTS.");
            } else if (line.isBlank() && length >= 0) {
                byte[] body = in.readNBytes((int) length);
                return body.length < length ? null : new String(body, StandardCharsets.UTF_8);
            }
        }
        return null;
    }

    /** Only the end of a long line is kept, where a header may follow a message that had none. */
    private @Nullable String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == '\n') {
                return line.toString();
            }
            if (line.length() == LONGEST_HEADER) {
                line.delete(0, LONGEST_HEADER / 2);
            }
            line.append((char) next);
        }
        return null;
    }

    /** A pipe cannot skip. */
    private void discard(long length) throws IOException {
        byte[] scrap = new byte[1 << 16];
        long left = length;
        for (int read = 0; read >= 0 && left > 0; left -= read) {
            read = in.read(scrap, 0, (int) Math.min(scrap.length, left));
        }
    }
}
