package io.github.sqlsense.editor.internal.http;

import java.time.Duration;

/**
 * How much a server takes on.
 *
 * @param time for one request, from when its body has arrived, so with its wait
 * @param workers how many requests are worked on at once
 * @param waiting how many more may be there, waiting or on the wire
 */
public record Capacity(int requestBytes, int answerBytes, Duration time, int workers, int waiting) {
    public static final Capacity DEFAULT = new Capacity(
            4 << 20, 32 << 20, Duration.ofSeconds(10), Runtime.getRuntime().availableProcessors(), 64);

    static String size(int bytes) {
        return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
