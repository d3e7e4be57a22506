package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.Sql;
import io.github.sqlsense.core.internal.Source;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.OpenCall;
import io.github.sqlsense.protocol.internal.Request;
import java.util.List;
import java.util.Map;

/** The op {@code signatures}: those of the function that is named, or else of the call around the caret. */
final class SignaturesOp {
    private SignaturesOp() {}

    static Map<String, ?> answer(Request request) {
        Sql sql = request.sql();
        if (request.has("function") || !request.has("caret")) {
            return Map.of("signatures", sql.signatures(request.string("function")));
        }
        int caret = new Source(request.text()).index(request.caret());
        return Json.fieldsOf(OpenCall.at(sql, sql.tokens(request.text()), caret).orElse(new OpenCall(List.of(), 0)));
    }
}
