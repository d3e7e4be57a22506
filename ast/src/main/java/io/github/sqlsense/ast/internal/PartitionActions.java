package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.AlterAction;
import io.github.sqlsense.ast.ChangePartitioning;
import io.github.sqlsense.ast.ChangePartitions;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.ComparisonOperator;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.PartitionDefinition;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the actions of ALTER that are about partitions, partitioning or inheritance. */
final class PartitionActions {
    private PartitionActions() {}

    /** Null if the step is no such action. */
    static @Nullable AlterAction read(Reader r, SqlNode first, Items step) {
        int at = step.firstSlot();
        if (step.take("REMOVE", "PARTITIONING")) {
            return r.make.newChangePartitioning(first, null, null, null);
        } else if (step.slotIs(at + 1, "PARTITION", "FIELD")) {
            return field(r, first, step);
        } else if (step.has(SqlRule.TABLE_NAME)
                && (step.is("ATTACH") || step.is("DETACH") || step.is("INHERIT") || step.is("NO"))) {
            boolean detach = step.take("DETACH") || step.take("NO");
            step.take("ATTACH");
            boolean partition = step.take("PARTITION") || !step.take("INHERIT");
            return r.make.newChangeInheritance(
                    first,
                    r.name(step.need(SqlRule.TABLE_NAME)),
                    partition,
                    detach,
                    r.clauses(step.cut(at, step.slots())));
        }
        boolean guarded =
                Shapes.is(step.slot(at + 1), SqlRule.IF_EXISTS) || Shapes.is(step.slot(at + 1), SqlRule.IF_NOT_EXISTS);
        int next = at + (guarded ? 2 : 1);
        boolean partitions = step.slotIs(next, "PARTITION")
                || step.slotIs(next, "RANGE")
                || Shapes.is(step.slot(next), SqlRule.PARTITION_SPEC);
        return partitions && (step.is("ADD") || step.is("DROP")) ? partitions(r, first, step, next) : null;
    }

    private static ChangePartitioning field(Reader r, SqlNode first, Items step) {
        String verb = step.next().name();
        step.take("PARTITION", "FIELD");
        Expression removed = verb.equals("ADD") ? null : TableParts.partitionKey(r, step);
        step.take("WITH");
        Expression added = verb.equals("DROP") ? null : TableParts.partitionKey(r, step);
        return r.make.newChangePartitioning(first, removed, added, step.take("AS") ? r.name(step.next()) : null);
    }

    private static ChangePartitions partitions(Reader r, SqlNode first, Items step, int from) {
        boolean drop = step.next().name().equals("DROP");
        Items rest = step.cut(step.firstSlot(), from);
        List<PartitionDefinition> partitions = new ArrayList<>();
        while (!step.isEmpty()) {
            SqlNode start = Unmodelled.unless(step.peek());
            List<PartitionValue> values = partition(r, step);
            if (values == null) {
                rest.add(step.next());
                continue;
            }
            String location = step.take("LOCATION") ? Constants.text(Constants.next(r, step)) : null;
            List<Property> properties = step.take("WITH")
                    ? Properties.all(r, step.cut(step.firstSlot(), step.pastBrackets(step.firstSlot())))
                    : List.of();
            partitions.add(r.make.newPartitionDefinition(start, values, location, properties));
        }
        return r.make.newChangePartitions(first, drop, partitions, r.clauses(rest));
    }

    /** Takes a partition from the front, however the grammar spells it; null unless it gives each column one value. */
    static @Nullable List<PartitionValue> partition(Reader r, Items items) {
        int at = items.firstSlot();
        if (items.is(SqlRule.PARTITION_SPEC)) {
            return Changes.partition(r, items.cut(at, at + 1));
        } else if (!items.slotIs(at, "PARTITION", "(")) {
            return null;
        }
        int end = items.pastBrackets(at + 1);
        Items inside = Items.none();
        IntStream.range(at + 2, end - 1).forEach(slot -> inside.add(items.slot(slot)));
        List<PartitionValue> values = new ArrayList<>();
        for (Items condition : Definitions.split(inside, slot -> true)) {
            PartitionValue value = value(r, condition);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        items.cut(at, end);
        return values;
    }

    private static @Nullable PartitionValue value(Reader r, Items condition) {
        SqlNode first = condition.next();
        if (first.rule() == SqlRule.COLUMN_NAME) {
            return condition.take("=")
                    ? r.make.newPartitionValue(first, r.name(first), Constants.next(r, condition))
                    : null;
        }
        return first.rule() == SqlRule.EXPRESSION
                        && r.expression(first) instanceof Comparison test
                        && test.operator() == ComparisonOperator.EQUAL
                        && test.left() instanceof ColumnReference column
                ? r.make.newPartitionValue(first, column.name(), test.right())
                : null;
    }
}
