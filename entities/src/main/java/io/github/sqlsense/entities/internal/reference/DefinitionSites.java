package io.github.sqlsense.entities.internal.reference;

import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a script so far has created its tables, columns and functions. */
final class DefinitionSites {
    private final Map<List<String>, Position> tables = new HashMap<>();
    private final Map<List<String>, Map<String, Position>> columns = new HashMap<>();
    private final Map<String, Position> functions = new HashMap<>();

    /** Follows a statement. */
    void note(BoundStatement bound) {
        for (Write write : bound.writes()) {
            List<String> key = write.table().key();
            if (write.kind().creates() || write.kind() == Write.Kind.DROP) {
                tables.remove(key);
                columns.remove(key);
            }
            if (write.kind().creates()) {
                tables.put(key, write.node().position());
                for (Field column : write.columns()) {
                    AstNode declaration = column.declaration();
                    if (declaration != null) {
                        columnsOf(key).put(column.key(), declaration.position());
                    }
                }
            }
        }
        bound.forEachNode(node -> {
            if (node instanceof Name name && name.role() == SqlRule.FUNCTION_NAME_CREATE) {
                functions.put(name.lastKey(), name.position());
            } else if (node instanceof Name name && name.role() == SqlRule.COLUMN_NAME_CREATE) {
                Dataset table = owner(name, bound);
                if (table != null) {
                    columnsOf(table.key()).put(name.lastKey(), name.position());
                }
            }
        });
    }

    /** The table that a statement gives a column to. */
    static @Nullable Dataset owner(Name column, BoundStatement bound) {
        BoundRelation subject = bound.scopeAt(column).target();
        return subject == null ? null : subject.table();
    }

    private Map<String, Position> columnsOf(List<String> table) {
        return columns.computeIfAbsent(table, absent -> new HashMap<>());
    }

    @Nullable
    Position table(Dataset table) {
        return tables.get(table.key());
    }

    /** A column that came with a star, a LIKE or a renaming is defined where its table is. */
    @Nullable
    Position column(Dataset table, Field column) {
        Position own = columns.getOrDefault(table.key(), Map.of()).get(column.key());
        return own == null ? table(table) : own;
    }

    @Nullable
    Position function(String key) {
        return functions.get(key);
    }
}
