package io.github.sqlsense.cli;

import io.github.sqlsense.Sql;
import io.github.sqlsense.analysis.QueryResult;
import io.github.sqlsense.protocol.internal.ops.DescribeOp;
import io.github.sqlsense.syntax.Diagnostic;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "describe", description = "Lists the columns that a query gives, with their types.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DescribeCommand extends TextOrJsonCommand<QueryResult> {
    @Mixin
    CatalogOptions catalog;

    @Override
    QueryResult answer(Sql sql, String text) {
        return sql.describe(text);
    }

    @Override
    List<Diagnostic> faults(QueryResult result) {
        return result.errors();
    }

    @Override
    Map<String, ?> jsonFields(QueryResult result) {
        return DescribeOp.fields(result);
    }

    @Override
    void print(PrintStream out, QueryResult result) {
        for (QueryResult.Column column : result.columns()) {
            out.println(escaped(Objects.requireNonNullElse(column.name(), "?")) + "\t"
                    + escaped(Objects.requireNonNullElse(column.typeName(), "?"))
                    + (column.type().isNullable() ? "" : "\tnot null"));
        }
        if (!result.isComplete()) {
            out.println("*\t?");
        }
    }
}
