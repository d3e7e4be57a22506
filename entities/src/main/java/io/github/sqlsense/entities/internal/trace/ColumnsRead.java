package io.github.sqlsense.entities.internal.trace;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.WorkLimit;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Descriptor;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Pivot;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.TableArgument;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.ast.Unpivot;
import io.github.sqlsense.ast.UnpivotEntry;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of each table that one statement reads, in any role. */
final class ColumnsRead {
    private record Step(Field field, @Nullable Field sought) {}

    private record Visit(Field field, String key) {}

    private final BoundStatement bound;
    private final WorkLimit steps;
    private final Map<List<String>, Set<String>> byTable = new HashMap<>();
    private final Set<Visit> seen = new HashSet<>();
    private final Deque<Step> waiting = new ArrayDeque<>();

    ColumnsRead(BoundStatement bound, WorkLimit steps) {
        this.bound = bound;
        this.steps = steps;
        bound.forEachNode(this::visit);
        bound.conditions().forEach(condition -> add(condition.columns()));
    }

    Set<String> of(Dataset table) {
        return byTable.getOrDefault(table.key(), Set.of());
    }

    private void visit(AstNode node) {
        if (node instanceof Name name) {
            Binding binding = bound.binding(name);
            if (binding != null && (name.role() != SqlRule.COLUMN_NAME || isRead(name))) {
                add(binding.field());
                addRivals(binding);
            }
        } else if (node instanceof Star || node instanceof TableArgument || node instanceof SelectItem) {
            // FROM t |> SELECT a has a star only in its typed form.
            Query query = Nodes.isMissing(node) ? node.enclosing(Query.class) : null;
            if (query == null || query.pipes().isEmpty()) {
                bound.columns(node).forEach(this::add);
            }
        } else if (node instanceof Query || node instanceof Transfer || node instanceof Unpivot) {
            Shape shape = bound.shape(node);
            (shape == null ? List.<Field>of() : shape.visible()).forEach(this::add);
        }
    }

    /** Whether a name outside an expression stands for a column's values, and not for a target or a definition. */
    private static boolean isRead(Name name) {
        AstNode owner = name.parent();
        return owner instanceof Join
                || owner instanceof Pivot
                || owner instanceof UnpivotEntry
                || (owner instanceof OutputColumn && owner.parent() instanceof Descriptor)
                || (owner instanceof Transfer transfer && transfer.export());
    }

    /** A name that no listed column has may be one of any table in scope whose columns are not known. */
    private void addRivals(Binding binding) {
        // A table's own column would win over the one that a call such as Spark's window(…) adds.
        boolean added = binding.field().expression() instanceof FunctionCall call
                && bound.columns(call).contains(binding.field());
        boolean unsure = added
                || binding.status() == Binding.Status.ASSUMED
                || (binding.layer() instanceof Scope.Aliases && !binding.isCertain());
        if (!unsure || binding.part() > 0) {
            return;
        }
        Field sought =
                Field.named(binding.name().parts().get(0), binding.name().keys().get(0));
        for (Scope.Relations layer : bound.scopeAt(binding.name()).layers(Scope.Relations.class)) {
            Shape columns = layer.from().columns();
            List<Field> listed = columns.find(sought.key());
            listed.forEach(this::add);
            if (columns.isOpen() && (added || listed.isEmpty())) {
                waiting.push(new Step(columns.rest(), sought));
                run();
            }
            if (!listed.isEmpty()) {
                return;
            }
        }
    }

    private void add(Field field) {
        waiting.push(new Step(field, null));
        run();
    }

    private void run() {
        while (!waiting.isEmpty()) {
            // Each step is remembered, which costs more than one of a trace does.
            steps.spend(4);
            Step step = waiting.pop();
            Field field = step.field();
            Field sought = field.isRun() ? step.sought() : null;
            Dataset table = field.table();
            if (field.kind() == Field.Kind.ROWS || !seen.add(new Visit(field, sought == null ? "" : sought.key()))) {
                continue;
            }
            if (table != null) {
                Field column = sought == null ? field : sought;
                byTable.computeIfAbsent(table.key(), key -> new LinkedHashSet<>())
                        .add(column.name() == null ? "*" : column.key());
                continue;
            }
            Field next = field.kind() == Field.Kind.PICKED ? field : field.kind() == Field.Kind.OPAQUE ? null : sought;
            for (int at = field.inputCount() - 1; at >= 0; at--) {
                Field input = field.input(at);
                if (next == null || input.isRun() || input.key().equals(next.key())) {
                    waiting.push(new Step(input, next));
                }
            }
        }
    }
}
