package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.catalog.ColumnDef;
import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Alter;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.ChangePartitions;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.LogicalOperator;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.PartitionDefinition;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.TypedLiteral;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.catalog.Column;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the partition that a statement keeps to, where its values are constants. */
final class Partitions {
    private Partitions() {}

    /** The partitions that a change names: one, which may be empty, or those that ALTER adds or drops. */
    static List<Map<String, String>> written(Write write, BoundStatement bound) {
        AstNode owner = write.node().parent();
        AstNode statement = owner instanceof NamedTable ? owner.parent() : owner;
        if (statement instanceof Alter alter
                && !alter.actions().isEmpty()
                && alter.actions().stream().allMatch(ChangePartitions.class::isInstance)) {
            List<Map<String, String>> all = alter.findAll(PartitionDefinition.class).stream()
                    .map(each -> constants(each.values()))
                    .toList();
            return all.isEmpty() ? List.of(Map.of()) : all;
        }
        if (statement instanceof Update || statement instanceof Delete) {
            return List.of(
                    write.columns().stream().anyMatch(column -> isPartition(column.key(), write.table()))
                            ? Map.of()
                            : read(write.node(), bound));
        }
        return List.of(
                statement == null
                        ? Map.of()
                        : constants(statement.children().stream()
                                .filter(PartitionValue.class::isInstance)
                                .map(PartitionValue.class::cast)
                                .toList()));
    }

    private static Map<String, String> constants(List<PartitionValue> values) {
        Map<String, String> constants = new LinkedHashMap<>();
        for (PartitionValue each : values) {
            String value = constant(each.value());
            if (value != null) {
                constants.put(each.column().lastKey(), value);
            }
        }
        return Collections.unmodifiableMap(constants);
    }

    /** The partition columns of a table that the WHERE of its own query sets equal to constants. */
    static Map<String, String> read(Name table, BoundStatement bound) {
        BoundRelation relation = bound.relation(table);
        Dataset dataset = relation == null ? null : relation.table();
        TableDef definition = dataset == null ? null : dataset.definition();
        if (dataset == null || definition == null || relation == null || relation.isOuterJoined()) {
            return Map.of();
        }
        AstNode owner = table.parent();
        while (owner instanceof NamedTable || owner instanceof JoinedTables || owner instanceof Join) {
            owner = owner.parent();
        }
        Expression where = owner instanceof Select select
                ? select.where()
                : owner instanceof Update update
                        ? update.where()
                        : owner instanceof Delete delete ? delete.where() : null;
        Map<String, String> constants = new LinkedHashMap<>();
        List<Expression> terms = where instanceof Logical all && all.operator() == LogicalOperator.AND
                ? all.operands()
                : where == null ? List.of() : List.of(where);
        for (Expression term : terms) {
            if (term instanceof Comparison test && test.operator() == ComparisonOperator.EQUAL) {
                boolean first = test.left() instanceof ColumnReference;
                String value = constant(first ? test.right() : test.left());
                Binding binding = (first ? test.left() : test.right()) instanceof ColumnReference column
                        ? bound.binding(column.name())
                        : null;
                if (value != null
                        && binding != null
                        && binding.isCertain()
                        && binding.path().isEmpty()
                        && binding.field().table() != null
                        && isPartition(binding.field().key(), dataset)
                        && binding.relation() == relation) {
                    constants.putIfAbsent(binding.field().key(), value);
                }
            }
        }
        return Collections.unmodifiableMap(constants);
    }

    private static boolean isPartition(String key, Dataset table) {
        TableDef definition = table.definition();
        ColumnDef column = definition == null ? null : definition.column(key);
        return definition != null && column != null && definition.role(column) == Column.Role.PARTITION;
    }

    private static @Nullable String constant(@Nullable Expression value) {
        if (value instanceof StringLiteral string) {
            // A client may put a variable's value there.
            return string.value().contains("${") || string.value().contains("{{") ? null : string.value();
        }
        if (value instanceof TypedLiteral typed) {
            return typed.value();
        }
        if (value instanceof BooleanLiteral truth) {
            return String.valueOf(truth.value());
        }
        return value instanceof NumberLiteral number ? number.value() : null;
    }
}
