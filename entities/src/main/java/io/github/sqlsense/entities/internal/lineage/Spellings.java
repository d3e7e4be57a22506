package io.github.sqlsense.entities.internal.lineage;

import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.entities.ColumnFlow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives each table and column of a script one spelling, the first that is met. */
final class Spellings {
    private static final Comparator<Read> IN_SOURCE_ORDER =
            Comparator.comparingInt(use -> use.node().start());

    private final Map<List<String>, String> tables = new HashMap<>();
    private final Map<ColumnFlow.End, ColumnFlow.End> columns = new HashMap<>();

    String table(Dataset table) {
        return tables.computeIfAbsent(table.key(), key -> table.dotted());
    }

    /** The names of the tables that are read, once each, in source order. */
    List<String> read(List<Read> reads) {
        if (reads.size() < 2) {
            return reads.isEmpty() ? List.of() : List.of(table(reads.get(0).table()));
        }
        List<Read> sorted = new ArrayList<>(reads);
        sorted.sort(IN_SOURCE_ORDER);
        Set<String> names = new LinkedHashSet<>();
        sorted.forEach(read -> names.add(table(read.table())));
        return List.copyOf(names);
    }

    /** The same for some of the writes. */
    List<String> written(List<Write> writes, Predicate<Write> wanted) {
        if (writes.size() < 2) {
            return writes.isEmpty() || !wanted.test(writes.get(0))
                    ? List.of()
                    : List.of(table(writes.get(0).table()));
        }
        List<Read> uses = new ArrayList<>(writes.size());
        for (Write write : writes) {
            if (wanted.test(write)) {
                uses.add(new Read(write.node(), write.table()));
            }
        }
        return read(uses);
    }

    ColumnFlow.End column(@Nullable Dataset table, Field field) {
        String owner = table == null ? null : table(table);
        ColumnFlow.End spelled = new ColumnFlow.End(owner, field.label());
        return field.name() == null
                ? spelled
                : columns.computeIfAbsent(new ColumnFlow.End(owner, field.key()), key -> spelled);
    }
}
