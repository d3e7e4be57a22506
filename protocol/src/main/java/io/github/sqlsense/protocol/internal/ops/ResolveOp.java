package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.Sql;
import io.github.sqlsense.entities.Reference;
import io.github.sqlsense.protocol.internal.Description;
import io.github.sqlsense.protocol.internal.Request;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The op {@code resolve}: what the name at a caret stands for, and the text of its hover. Both are null for no name.
 */
final class ResolveOp {
    private ResolveOp() {}

    static Map<String, ?> answer(Request request) {
        Sql sql = request.sql();
        Reference reference = sql.resolve(request.text(), request.caret()).orElse(null);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("reference", reference);
        fields.put("markdown", reference == null ? null : new Description(sql, reference).markdown());
        return fields;
    }
}
