package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.catalog.TableDef;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import io.github.sqlsense.core.internal.profile.Feature;
import io.github.sqlsense.spi.Naming;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a statement may reach the masked columns of one table. It errs on the side of "may". */
final class MaskUses {
    private final StatementRewrite statement;
    private final NamedTable table;
    private final ParsedRules.Guard guard;
    private final @Nullable BoundRelation relation;

    MaskUses(StatementRewrite statement, NamedTable table, ParsedRules.Guard guard) {
        this.statement = statement;
        this.table = table;
        this.guard = guard;
        relation = statement.relation(table);
    }

    boolean mayReachMask() {
        return !guard.masks().isEmpty()
                && (takingAll() != null
                        || statement.nodes.stream().anyMatch(node -> node instanceof Name name && namesMask(name)));
    }

    boolean namesMask(Name name) {
        return name.keys().stream().anyMatch(guard.masks()::containsKey);
    }

    /** What takes the table's columns without naming them, such as a star or its whole row; null if nothing does. */
    @Nullable
    AstNode takingAll() {
        if (!table.columnAliases().isEmpty()
                || table.parent() instanceof ExplicitTable
                || table.parent() instanceof TableArgument
                || table.enclosing(PipeStep.class) != null) {
            return table;
        }
        String exposed = ExposedName.of(table, statement.engine.naming()).key();
        Statement statementAbove = table.enclosing(Statement.class);
        Select select = table.enclosing(Select.class);
        // The steps of a pipe stand outside the SELECT whose columns they take.
        AstNode owner = select != null
                        && statementAbove instanceof Query query
                        && query.pipes().isEmpty()
                ? select
                : statementAbove;
        for (AstNode node : statement.nodes) {
            boolean inOwner = owner != null && owner.start() <= node.start() && node.end() <= owner.end();
            boolean takes;
            if (node instanceof Star star) {
                takes = star.qualifier() != null
                        ? isOrHolds(star.qualifier(), exposed)
                        : inOwner && star.operand() == null && !isCounted(star) && !isOfInnerSelect(star, owner);
            } else if (node instanceof ColumnReference column) {
                Name name = column.name();
                Binding binding = statement.bound.binding(name);
                boolean pattern = name.isQuoted(name.parts().size() - 1)
                        && statement.bound.typed().profile().has(Feature.REGEX_COLUMNS)
                        && !name.last().matches("\\w+");
                takes = pattern || (statement.engine.has(Trait.WHOLE_ROWS) && mayBeRow(name, binding, exposed));
            } else {
                takes = inOwner
                        && ((node instanceof Join join && join.natural())
                                || (node instanceof JoinedTables joined && joined.alias() != null)
                                || (node instanceof RelationStep
                                        && !(node instanceof Join)
                                        && !(node instanceof LateralView)
                                        && !(node instanceof Sample)));
            }
            if (takes) {
                return node;
            }
        }
        return null;
    }

    private static boolean isOrHolds(Name qualifier, String exposed) {
        return qualifier.keys().contains(exposed)
                || qualifier.lastKey().equals("old")
                || qualifier.lastKey().equals("new");
    }

    /** There {@code t} may be the row, and {@code t.f} a function of it. */
    private boolean mayBeRow(Name name, @Nullable Binding binding, String exposed) {
        boolean listed = binding != null && binding.isCertain();
        return !listed
                && (isOrHolds(name, exposed)
                        && (name.parts().size() == 1
                                || name.lastKey().equals(exposed)
                                || statement.engine.facts().isRowFunction(name.last())
                                || statement.bound.moment().declaresFunction(name.last())));
    }

    private static boolean isCounted(Star star) {
        return star.parent() instanceof FunctionCall call
                && !call.distinct()
                && call.name().lastKey().equals("count");
    }

    private static boolean isOfInnerSelect(Star star, @Nullable AstNode owner) {
        Select select = star.enclosing(Select.class);
        return select != null
                && !select.equals(owner)
                && !select.from().isEmpty()
                && !(owner instanceof MultiInsert)
                && owner != null
                && owner.start() <= select.start();
    }

    /** The columns to select, as they are written, by their keys: the table's own, or else those that are named. */
    Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        Naming naming = statement.engine.naming();
        Dataset dataset = relation == null ? null : relation.table();
        TableDef definition = dataset == null ? null : dataset.definition();
        BoundRelation own = statement.bound.relation(table.name());
        if (definition != null && own != null && !own.shape().isOpen()) {
            definition
                    .columns()
                    .forEach(column -> columns.put(naming.key(column.name(), true), naming.quoted(column.name())));
            guard.masks().keySet().stream()
                    .filter(key -> !columns.containsKey(key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw new Refused("no-column", table, guard.table() + "." + key);
                    });
            return columns;
        }
        AstNode all = takingAll();
        if (all != null
                || statement.nodes.stream()
                        .anyMatch(node ->
                                node instanceof Join join && !join.using().isEmpty())) {
            throw new Refused(
                    "needs-columns", all != null ? all : table, table.name().dotted());
        }
        for (Binding binding : statement.bound.bindings()) {
            if (relation != null && binding.searched().contains(relation) && !binding.isCertain()) {
                Name name = binding.name();
                Span written = Landmarks.parts(name, binding.part(), binding.part() + 1);
                if (!relation.equals(binding.relation()) || written == null) {
                    throw new Refused("needs-columns", name, table.name().dotted());
                }
                columns.putIfAbsent(name.keys().get(binding.part()), statement.edits.text(written));
            }
        }
        // Whatever the list leaves out cannot be reached at all.
        guard.masks().keySet().stream()
                .findFirst()
                .filter(key -> columns.isEmpty())
                .ifPresent(key -> columns.put(key, naming.quoted(key)));
        return columns;
    }
}
