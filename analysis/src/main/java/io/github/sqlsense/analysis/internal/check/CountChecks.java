package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Renaming;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.TargetColumns;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.syntax.Position;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows that have more or fewer columns than their place takes. */
final class CountChecks {
    private final BoundStatement bound;
    private final FaultList faults;
    private final Map<AstNode, TargetColumns> targets = new HashMap<>();
    /** By the first of their names. */
    private final Map<AstNode, Renaming> renamings = new HashMap<>();

    CountChecks(BoundStatement bound, FaultList faults) {
        this.bound = bound;
        this.faults = faults;
        for (TargetColumns target : bound.targets()) {
            if (!target.single()) {
                AstNode source = target.source();
                targets.put(
                        source instanceof Query query && query.body() instanceof Values rows ? rows : source, target);
            }
        }
        bound.renamings().forEach(renaming -> renamings.put(renaming.names().get(0), renaming));
    }

    void check(AstNode node) {
        TargetColumns target = targets.isEmpty() ? null : targets.get(node);
        Renaming renaming = renamings.isEmpty() ? null : renamings.get(node);
        if (target != null) {
            stored(node, target);
        } else if (renaming != null) {
            names(renaming);
        } else if (node instanceof SetOperation operation) {
            branches(operation);
        } else if (node instanceof Values values) {
            rows(values);
        }
    }

    private void stored(AstNode source, TargetColumns target) {
        if (source instanceof Values values) {
            values.rows().forEach(row -> stored(row, target));
            // Rows that may each leave out the last columns must leave out the same.
            if (values.rows().stream()
                    .map(row -> width(row))
                    .allMatch(count -> count >= Math.max(target.fewest(), 1)
                            && count <= target.columns().size())) {
                rows(values);
            }
            return;
        }
        int count = source instanceof Row row ? width(row) : width(bound.shape(source));
        // MySQL's VALUES () gives every column its default.
        if (count > 0 && (count < target.fewest() || count > target.columns().size())) {
            faults.add("column-count.insert", source, target.columns().size(), count);
        }
    }

    private void branches(SetOperation operation) {
        if (operation.steps().stream().anyMatch(SetStep::byName)) {
            return;
        }
        int first = width(bound.shape(operation.first()));
        for (SetStep step : operation.steps()) {
            int count = width(bound.shape(step.operand()));
            if (first >= 0 && count >= 0 && count != first) {
                faults.add("column-count.branch", step.operand(), first, count);
            }
            first = first < 0 ? count : first;
        }
    }

    private void rows(Values values) {
        int first = -1;
        for (Row row : values.rows()) {
            int count = width(row);
            if (first >= 0 && count >= 0 && count != first) {
                faults.add("column-count.row", row, first, count);
            }
            first = first < 0 ? count : first;
        }
    }

    /** Several engines take a list that is too short. */
    private void names(Renaming renaming) {
        int count = width(renaming.columns());
        List<? extends AstNode> names = renaming.names();
        // AS EXECUTE has no columns that can be told.
        if (count > 0 && names.size() > count) {
            SqlNode list = names.get(0).syntax();
            while (list != null && list.rule() != SqlRule.COLUMN_ALIASES) {
                list = list.parent();
            }
            Position at = list != null
                    ? list.position()
                    : bound.position(
                            names.get(0).start(), names.get(names.size() - 1).end());
            faults.add("column-count.names", at, List.of(), names.size(), count);
        }
    }

    /** The number of columns, or -1 if it is not known. */
    private static int width(@Nullable Shape shape) {
        return shape == null || shape.isOpen() ? -1 : shape.visible().size();
    }

    private static int width(Row row) {
        return Nodes.hasKnownWidth(row) ? row.values().size() : -1;
    }
}
