package io.github.sqlsense.protocol.internal.ops;

import java.util.List;
import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.Sql;
import io.github.sqlsense.formatter.FormatOptions;
import java.util.LinkedHashMap;
import java.util.Locale;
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
