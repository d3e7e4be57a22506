package io.github.sqlsense.protocol.internal.ops;

import io.github.sqlsense.analysis.QueryResult;
import io.github.sqlsense.protocol.internal.Request;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The op {@code describe}. */
public final class DescribeOp {
    private record Column(@Nullable String name, @Nullable String type, boolean nullable) {}

    private DescribeOp() {}

    static Map<String, ?> answer(Request request) {
        return fields(request.sql().describe(request.text()));
    }

    public static Map<String, ?> fields(QueryResult result) {
        List<Column> columns = result.columns().stream()
                .map(column -> new Column(
                        column.name(), column.typeName(), column.type().isNullable()))
                .toList();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("columns", columns);
        fields.put("complete", result.isComplete());
        fields.put("errors", result.errors());
        return fields;
    }
}
