package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.protocol.internal.Finding;
import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Request;
import io.github.sqlsense.syntax.Review;
import java.util.LinkedHashMap;
import java.util.Map;

/** The op {@code check}. */
public final class CheckOp {
    private CheckOp() {}

    static Map<String, ?> answer(Request request) {
        return fields(Finding.review(request.sql(), request.text(), request.options()));
    }

    public static Map<String, ?> fields(Review review) {
        return Map.of("errors", Finding.of(review).stream().map(CheckOp::fields).toList());
    }

    private static Map<String, ?> fields(Finding finding) {
        Map<String, Object> fields = new LinkedHashMap<>(Json.fieldsOf(finding.diagnostic()));
        fields.put("severity", finding.severity());
        return fields;
    }
}
