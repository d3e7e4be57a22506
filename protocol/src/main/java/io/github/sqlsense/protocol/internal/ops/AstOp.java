package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.ast.Ast;
import java.util.LinkedHashMap;
import java.util.Map;

/** The op {@code ast}. */
public final class AstOp {
    private AstOp() {}

    public static Map<String, ?> fields(Ast ast) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("ast", ast.statements());
        fields.put("errors", ast.errors());
        fields.put("comments", ast.comments());
        return fields;
    }
}
