package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.protocol.internal.Json;
import io.github.sqlsense.protocol.internal.Operation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The ops by name. Each gives the fields of its answer, as the command of the same name does in JSON. */
public final class Registry {
    private Registry() {}

    public static Map<String, Operation> standard() {
        Map<String, Operation> ops = new LinkedHashMap<>();
        ops.put("validate", request -> Map.of("errors", request.sql().validate(request.text())));
        ops.put("tokens", TokensOp::answer);
        ops.put("split", request -> Map.of("statements", request.sql().split(request.text())));
        ops.put("tree", request -> Json.fieldsOf(request.sql().parse(request.text())));
        ops.put("ast", request -> AstOp.fields(request.sql().ast(request.text())));
        ops.put("complete", request -> Json.fieldsOf(request.sql().complete(request.text(), request.caret())));
        ops.put("entities", EntitiesOp::answer);
        ops.put("schema", SchemaOp::answer);
        ops.put("lineage", LineageOp::answer);
        ops.put("rewrite", RewriteOp::answer);
        ops.put("format", FormatOp::answer);
        ops.put("check", CheckOp::answer);
        ops.put("describe", DescribeOp::answer);
        ops.put("resolve", ResolveOp::answer);
        ops.put("signatures", SignaturesOp::answer);
        return Collections.unmodifiableMap(ops);
    }
}
