package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.engine.Engine;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.entities.ColumnName;
import io.github.sqlsense.entities.DatasetName;
import io.github.sqlsense.entities.internal.lineage.ColumnTracer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives tables and columns the names that a trace has for them. */
final class Datasets {
    private final Engine engine;
    private final Map<List<String>, DatasetName> names = new HashMap<>();

    Datasets(Engine engine) {
        this.engine = engine;
    }

    /** A table whose database is a format, {@code parquet.`/data`}, is a file. */
    DatasetName name(Dataset table) {
        int size = table.key().size();
        if (size > 1
                && table.definition() == null
                && engine.facts().isFileFormat(table.key().get(size - 2))) {
            String path = table.name().get(size - 1);
            if (path.chars().anyMatch(c -> c == '/' || c == '.' || c == ':')) {
                return new DatasetName(List.of(path), true);
            }
        }
        return names.computeIfAbsent(table.key(), key -> new DatasetName(key, false));
    }

    /** Whether it is a lasting view that is looked through. */
    boolean isView(Dataset table) {
        TableDef definition = table.definition();
        return definition != null && definition.view && !definition.temporary;
    }

    ColumnName column(ColumnTracer.Source source) {
        Dataset table = source.table();
        return column(table == null ? null : name(table), source.column());
    }

    static ColumnName column(@Nullable DatasetName dataset, Field column) {
        return column.name() == null
                ? new ColumnName(dataset, column.label(), false)
                : new ColumnName(dataset, column.key(), true);
    }
}
