package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.Sql;
import io.github.sqlsense.protocol.internal.Request;
import java.util.LinkedHashMap;
import java.util.Map;

/** The op {@code format}. */
public final class FormatOp {
    private FormatOp() {}

    static Map<String, ?> answer(Request request) {
        Sql sql = request.sql();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("text", sql.format(request.text()));
        fields.put("errors", sql.validate(request.text()));
        return fields;
    }
}
