package io.github.sqlsense.protocol.internal;

import java.util.Map;

/** One op of the JSON protocol. It is called from several threads. */
@FunctionalInterface
public interface Operation {
    /**
     * The fields of the answer, which {@link Json} writes.
     *
     * @throws CannotRun if the request is wrong
     */
    Map<String, ?> answer(Request request);
}
