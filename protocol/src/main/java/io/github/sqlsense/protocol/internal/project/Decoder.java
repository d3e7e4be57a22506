package io.github.sqlsense.protocol.internal.project;

import io.github.sqlsense.protocol.internal.CannotRun;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. It follows what the file marks, and never guesses a code page. */
final class Decoder {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    /** DOS ends a file with it, and {@code copy} still appends it. */
    private static final char END_OF_FILE = 0x1A;

    private static final int SAMPLE = 512;
    /** UTF-32LE stands before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Decoder() {}

    static TextFile decode(String name, byte[] bytes, @Nullable Charset given) {
        if (startsWith(bytes, new byte[] {0x1F, (byte) 0x8B}) || startsWith(bytes, new byte[] {'P', 'K', 3, 4})) {
            throw new CannotRun(name + ": this is a compressed file, not text. Unpack it first.");
        }
        Charset charset = MARKED.stream()
                .filter(marked -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(marked)))
                .findFirst()
                .orElseGet(() -> given != null ? given : unmarked(bytes));
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()) + 2);
        CoderResult result = decoder.decode(in, out, true);
        if (result.isError()) {
            long line = (out.flip() + ".").lines().count();
            throw new CannotRun(String.format(
                    Locale.ROOT,
                    "%s:%d: the byte 0x%02X is not valid %s. Name the file's encoding with --encoding (such as GBK or"
                            + " windows-1252), or save it as UTF-8.",
                    name,
                    line,
                    bytes[in.position()],
                    charset.name()));
        }
        decoder.flush(out);
        out.flip();
        int length = out.limit();
        while (out.hasRemaining() && out.get(out.position()) == BYTE_ORDER_MARK.charAt(0)) {
            out.get();
        }
        if (out.hasRemaining() && out.get(out.limit() - 1) == END_OF_FILE) {
            out.limit(out.limit() - 1);
        }
        return new TextFile(
                name,
                out.toString(),
                charset,
                BYTE_ORDER_MARK.repeat(out.position()),
                out.limit() < length ? String.valueOf(END_OF_FILE) : "");
    }

    /** SQL is mostly ASCII, so UTF-16 shows itself by a zero in every other byte. */
    private static Charset unmarked(byte[] bytes) {
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, SAMPLE);
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
