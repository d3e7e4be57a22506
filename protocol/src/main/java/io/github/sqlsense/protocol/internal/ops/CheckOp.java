package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.syntax.Diagnostic;
import java.util.List;
import java.util.Map;

/** The op {@code check}. */
public final class CheckOp {
    private CheckOp() {}

    static Map<String, ?> answer(Request request) {
        return fields(request.sql().check(request.text()));
    }

    public static Map<String, ?> fields(List<Diagnostic> errors) {
        return Map.of("errors", errors);
    }
}
