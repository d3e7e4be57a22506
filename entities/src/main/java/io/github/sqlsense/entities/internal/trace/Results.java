package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.entities.Access;
import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.ColumnUse;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.entities.Derivation;
import io.github.sqlsense.entities.Lineage;
import io.github.sqlsense.entities.Output;
import io.github.sqlsense.entities.StatementTrace;
import io.github.sqlsense.entities.Trace;
import io.github.sqlsense.syntax.Position;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values behind the public interfaces of a trace. */
final class Results {
    private Results() {}

    record Whole(
            Lineage lineage,
            List<Access> accesses,
            List<DatasetName> inputs,
            List<Output> outputs,
            List<ColumnUse> uses,
            List<StatementTrace> statements)
            implements Trace {}

    record OfStatement(
            Position position,
            List<Access> accesses,
            List<Derivation> derivations,
            List<Derivation> results,
            List<ColumnUse> uses)
            implements StatementTrace {}

    record Written(
            DatasetName dataset,
            List<DatasetName> inputs,
            List<Derivation> derivations,
            List<ColumnUse> uses,
            List<ColumnName> unsourced)
            implements Output {}

    record Flow(
            ColumnName from,
            ColumnName to,
            Derivation.Kind kind,
            @Nullable String expression) implements Derivation {}

    record Touch(
            Access.ObjectKind kind,
            List<String> name,
            Access.Operation operation,
            List<String> columns,
            Map<String, String> partition,
            boolean temporary,
            List<String> through,
            Access.@Nullable Doubt unknown,
            Position position)
            implements Access {}
}
