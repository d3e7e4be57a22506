package io.github.sqlsense.rewrite.internal;

import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.ast.*;
import io.github.sqlsense.ast.internal.Landmarks;
import io.github.sqlsense.ast.internal.Landmarks.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Guards a table that must stay a table, such as the target of a change: by conditions, and by replacing its columns.
 */
final class InPlace {
    private record Task(NamedTable table, AstNode owner, ParsedRules.Guard guard) {}

    private final StatementRewrite statement;
    private final List<Task> tasks = new ArrayList<>();
    /** The conditions to add, by the node that gets them. */
    private final Map<AstNode, List<String>> conditions = new LinkedHashMap<>();

    InPlace(StatementRewrite statement) {
        this.statement = statement;
    }

    void change(NamedTable table, AstNode change, ParsedRules.Guard guard) {
        BoundRelation relation = statement.relation(table);
        boolean filtered = !guard.filters().isEmpty();
        if (change instanceof Insert insert
                && filtered
                && (insert.overwrite()
                        || insert.upsert()
                        || (insert.conflict() != null && !takesCondition(insert.conflict())))) {
            throw new Refused("replaces", table, table.name().dotted());
        }
        if (filtered
                && ((relation != null && relation.isOuterJoined() && !(change instanceof Merge))
                        || table.timeTravel() != null)) {
            throw new Refused("no-rows", table, table.name().dotted());
        }
        tasks.add(new Task(table, change, guard));
    }

    private boolean takesCondition(Conflict conflict) {
        return conflict.assignments().isEmpty()
                || statement.rules.takes("INSERT INTO t VALUES (1) ON CONFLICT (a) DO UPDATE SET a = 1 WHERE b");
    }

    /** A table that is looked up as of a time of the row to its left cannot stand in a query of its own. */
    void temporalJoin(NamedTable table, ParsedRules.Guard guard) {
        if (!(table.parent() instanceof Join join)
                || join.on() == null
                || (join.type() != JoinType.INNER && join.type() != JoinType.LEFT)
                || new MaskUses(statement, table, guard).mayReachMask()) {
            throw new Refused("no-rows", table, table.name().dotted());
        }
        tasks.add(new Task(table, join, guard));
    }

    /** Makes the edits, once the tables' new names are settled. */
    void finish() {
        for (Task task : tasks) {
            for (Fragment filter : task.guard().filters()) {
                placesOf(task.owner())
                        .forEach(place -> conditions
                                .computeIfAbsent(place, key -> new ArrayList<>())
                                .add(text(filter, task)));
            }
            if (!task.guard().masks().isEmpty() && !(task.owner() instanceof Join)) {
                mask(task);
            }
        }
        conditions.forEach(this::addConditions);
    }

    private static List<AstNode> placesOf(AstNode owner) {
        List<AstNode> places = new ArrayList<>();
        if (!(owner instanceof Insert insert)) {
            places.add(owner);
        } else if (insert.conflict() != null && !insert.conflict().assignments().isEmpty()) {
            places.add(insert.conflict());
        }
        if (owner instanceof Merge merge) {
            // A row that ON leaves out has no source, and would be changed for that.
            merge.actions().stream()
                    .filter(action -> action.match() == MergeMatch.NOT_MATCHED_BY_SOURCE)
                    .forEach(places::add);
        }
        return places;
    }

    private String text(Fragment fragment, Task task) {
        AstNode owner = task.owner();
        boolean alone =
                (owner instanceof Update update && update.from().isEmpty() && update.target() instanceof NamedTable)
                        || (owner instanceof Delete delete && delete.from().isEmpty());
        return fragment.under(
                statement.renames.exposed(task.table()), task.guard().table(), !alone, statement.engine);
    }

    private void addConditions(AstNode place, List<String> added) {
        String all = added.stream().map(text -> "(" + text + ")").collect(Collectors.joining(" AND "));
        Expression present = place instanceof Update update
                ? update.where()
                : place instanceof Delete delete
                        ? delete.where()
                        : place instanceof Conflict conflict
                                ? conflict.where()
                                : place instanceof Merge merge
                                        ? merge.on()
                                        : place instanceof Join join ? join.on() : ((MergeAction) place).condition();
        if (present != null) {
            Span span = Landmarks.whole(present);
            statement.edits.insert(place, span.start(), all + " AND (");
            statement.edits.insert(place, span.end(), ")");
        } else if (place instanceof MergeAction action) {
            statement.edits.insert(place, Landmarks.beforeThen(action), " AND " + all);
        } else {
            statement.edits.insert(place, Landmarks.beforeWhere(place), " WHERE " + allOf(added));
        }
    }

    /** Conditions joined by AND, as the whole of a WHERE. */
    static String allOf(List<String> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : "(" + String.join(") AND (", conditions) + ")";
    }

    private void mask(Task task) {
        MaskUses uses = new MaskUses(statement, task.table(), task.guard());
        AstNode all = uses.takingAll();
        if (all != null
                && !(task.owner() instanceof Insert insert
                        && insert.returning().isEmpty()
                        && insert.conflict() == null)) {
            throw new Refused("whole-row", all, task.table().name().dotted());
        }
        BoundRelation target = statement.relation(task.table());
        for (AstNode node : statement.nodes) {
            boolean inside = task.owner().start() <= node.start()
                    && node.end() <= task.owner().end();
            if (inside
                    && node instanceof Join join
                    && join.using().stream().anyMatch(uses::namesMask)
                    && task.owner().equals(join.enclosing(Statement.class))) {
                throw new Refused("whole-row", join, task.table().name().dotted());
            } else if (inside
                    && node instanceof ColumnReference column
                    && uses.namesMask(column.name())
                    && seesTarget(column, task.owner())) {
                mask(task, column, target);
            }
        }
    }

    private static boolean seesTarget(ColumnReference column, AstNode change) {
        return !(change instanceof Insert insert)
                || ((insert.query() == null || column.start() >= insert.query().end())
                        && !(column.parent() instanceof Conflict conflict
                                && conflict.keys().contains(column)));
    }

    private void mask(Task task, ColumnReference column, @Nullable BoundRelation target) {
        Name name = column.name();
        Binding binding = statement.bound.binding(name);
        BoundRelation owner = binding == null ? null : binding.relation();
        if (binding != null && owner != null && !owner.equals(target)) {
            boolean version = owner.nameNode() == null
                    && owner.name() != null
                    && !owner.name().lastKey().equals("excluded");
            if (!version && (binding.part() > 0 || binding.isCertain())) {
                return;
            }
        }
        if (binding == null
                || owner == null
                || !owner.equals(target)
                || binding.part() + 1 < name.parts().size()) {
            throw new Refused("needs-columns", column, task.table().name().dotted());
        }
        Fragment mask = task.guard().masks().get(name.lastKey());
        if (mask != null) {
            // Inside a subquery, the mask's own columns must still be the target's.
            boolean nested = !task.owner().equals(column.enclosing(Statement.class));
            ExposedName exposed = statement.renames.exposed(task.table());
            if (nested && hides(column, task.owner(), exposed)) {
                throw new Refused("captured", column, exposed.text());
            }
            String text = nested ? mask.under(exposed, task.guard().table(), true, statement.engine) : text(mask, task);
            boolean named = column.parent() instanceof SelectItem item && item.alias() == null;
            statement.edits.replace(
                    name,
                    "(" + text + ")"
                            + (named
                                    ? " AS "
                                            + ExposedName.of(name, statement.engine.naming())
                                                    .text()
                                    : ""));
        }
    }

    /** Whether a query around a column has an item of FROM under the target's name. */
    private boolean hides(ColumnReference column, AstNode change, ExposedName target) {
        for (Select select = column.enclosing(Select.class);
                select != null && select.start() >= change.start();
                select = select.enclosing(Select.class)) {
            for (Aliased item : select.findAll(Aliased.class)) {
                Name name = item.alias() == null && item instanceof NamedTable table ? table.name() : item.alias();
                if (name != null && name.lastKey().equals(target.key())) {
                    return true;
                }
            }
        }
        return false;
    }
}
