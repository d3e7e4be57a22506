package io.github.sqlsense.cli;

import io.github.sqlsense.protocol.internal.CannotRun;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Reads a stream line by line as bytes, without waiting for more than the line, and never holds more than a limit. */
final class Lines {
    private final InputStream in;
    private final int longest;
    private final byte[] block = new byte[1 << 16];
    private int blockRead;
    private int blockLength;
    private byte[] line = new byte[1 << 10];
    private long length;

    Lines(InputStream in, int longest) {
        this.in = in;
        this.longest = longest;
    }

    /** Moves to the next line; false at the end of the stream. */
    boolean next() throws IOException {
        length = 0;
        while (true) {
            if (blockRead == blockLength) {
                blockRead = 0;
                blockLength = Math.max(0, in.read(block));
                if (blockLength == 0) {
                    return length > 0;
                }
            }
            byte next = block[blockRead++];
            if (next == '\n') {
                return true;
            }
            if (length < longest) {
                if (length == line.length) {
                    line = Arrays.copyOf(line, (int) Math.min(longest, 2 * length));
                }
                line[(int) length] = next;
            }
            length++;
        }
    }

    boolean isBlank() {
        for (int at = 0; at < length(); at++) {
            if (!Character.isWhitespace(line[at])) {
                return false;
            }
        }
        return true;
    }

    /** The line, in the first {@link #length()} bytes. */
    byte[] bytes() {
        if (length > longest) {
            throw new CannotRun("The request is too large for Java's heap. Raise -Xmx in JAVA_OPTS.");
        }
        return line;
    }

    int length() {
        return (int) Math.min(length, longest);
    }
}
