package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.protocol.internal.CannotRun;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.rewrite.RewriteRules;
import io.github.sqlsense.rewrite.Rewritten;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The op {@code rewrite}. */
public final class RewriteOp {
    private RewriteOp() {}

    static Map<String, ?> answer(Request request) {
        Long limit = request.has("limit") ? request.number("limit", 0) : null;
        RewriteRules rules =
                rules(request.strings("tables"), request.strings("filters"), request.strings("masks"), limit);
        return fields(request.sql().rewrite(request.text(), rules));
    }

    public static RewriteRules rules(
            Map<String, String> tables, Map<String, String> filters, Map<String, String> masks, @Nullable Long limit) {
        if (limit != null && limit < 0) {
            throw new CannotRun("The limit must be at least 0, but is " + limit + ".");
        }
        RewriteRules rules =
                RewriteRules.NONE.withTables(tables).withFilters(filters).withMasks(masks);
        return limit == null ? rules : rules.withLimit(limit);
    }

    public static Map<String, ?> fields(Rewritten result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("text", result.text());
        fields.put("errors", result.errors());
        return fields;
    }
}
