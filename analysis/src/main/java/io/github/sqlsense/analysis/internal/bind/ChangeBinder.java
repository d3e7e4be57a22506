package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.engine.QualifiedName;
import io.github.sqlsense.analysis.internal.scope.Binding;
import io.github.sqlsense.analysis.internal.scope.BoundRelation;
import io.github.sqlsense.analysis.internal.scope.Condition.Role;
import io.github.sqlsense.analysis.internal.scope.Dataset;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Read;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.Write;
import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Limit;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MergeAction;
import io.github.sqlsense.ast.MergeEffect;
import io.github.sqlsense.ast.MergeMatch;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds UPDATE, DELETE and MERGE, which read their targets too. */
final class ChangeBinder {
    private final Binder binder;
    /** The columns that are stored in each target. */
    private final Map<BoundRelation, List<Field>> stored = new LinkedHashMap<>();
    /** The targets that are no items of a FROM. */
    private From own = From.empty();

    ChangeBinder(Binder binder) {
        this.binder = binder;
    }

    Shape update(Update update, Scope around) {
        Scope outer = binder.with(update.with(), around);
        From joined = binder.froms.list(update.from(), outer);
        BoundRelation single = null;
        if (update.target() instanceof NamedTable table) {
            single = target(table, joined, outer);
        } else {
            own = binder.froms.source(update.target(), outer, outer);
        }
        From all = own.join(joined);
        Scope scope = binder.bound.enter(update, outer.with(all));
        for (Assignment assignment : update.assignments()) {
            assign(assignment, single == null ? owners(assignment, scope) : List.of(single), scope);
        }
        choose(update.where(), update.orderBy(), update.limit(), update.clauses(), scope);
        write(update, Write.Kind.UPDATE);
        return returning(single, update.returning(), update.clauses(), all, outer);
    }

    Shape delete(Delete delete, Scope around) {
        Scope outer = binder.with(delete.with(), around);
        From joined = binder.froms.list(delete.from(), outer);
        delete.targets().forEach(table -> target(table, joined, outer));
        From all = own.join(joined);
        choose(
                delete.where(),
                delete.orderBy(),
                delete.limit(),
                delete.clauses(),
                binder.bound.enter(delete, outer.with(all)));
        write(delete, Write.Kind.DELETE);
        BoundRelation single = stored.size() == 1 ? stored.keySet().iterator().next() : null;
        return returning(single, delete.returning(), delete.clauses(), all, outer);
    }

    Shape merge(Merge merge, Scope around) {
        Scope outer = binder.with(merge.with(), around);
        From source = binder.froms.source(merge.source(), outer, outer);
        BoundRelation target;
        if (merge.target() instanceof NamedTable table) {
            target = target(table, From.empty(), outer);
        } else {
            own = binder.froms.source(merge.target(), outer, outer);
            target = BoundRelation.unnamed(own.columns());
            own.relations().forEach(relation -> stored.put(relation, List.of()));
        }
        Scope both = binder.bound.enter(merge, outer.with(own.join(source)));
        binder.expressions.condition(Role.JOIN, merge.on(), both);
        binder.expressions.bindAll(merge.clauses(), both);
        boolean changes = false;
        for (MergeAction action : merge.actions()) {
            List<Field> columns = action(action, target, source, both);
            if (action.effect() != MergeEffect.NOTHING) {
                changes = true;
                stored.replaceAll((relation, old) -> columns);
                write(
                        merge,
                        action.effect() == MergeEffect.INSERT
                                ? Write.Kind.INSERT
                                : action.effect() == MergeEffect.UPDATE ? Write.Kind.UPDATE : Write.Kind.DELETE);
            }
        }
        if (!changes) {
            write(merge, Write.Kind.UPDATE);
        }
        return returning(target, merge.returning(), merge.clauses(), source.join(own), outer);
    }

    private void choose(
            @Nullable Expression where,
            List<SortItem> orderBy,
            @Nullable Limit limit,
            List<Clause> clauses,
            Scope scope) {
        binder.expressions.condition(Role.FILTER, where, scope);
        orderBy.forEach(item -> binder.expressions.condition(Role.SORT, item, scope));
        binder.expressions.bind(limit, scope);
        binder.expressions.bindAll(clauses, scope);
    }

    private Shape returning(
            @Nullable BoundRelation target, List<SelectItem> items, List<Clause> clauses, From from, Scope outer) {
        return new TargetBinder(binder, target == null ? BoundRelation.unnamed(from.columns()) : target)
                .returning(items, clauses, from, outer);
    }

    /** Notes the writes. A change to a subquery or a common table expression counts for each table that is read. */
    private void write(Statement statement, Write.Kind kind) {
        stored.forEach((target, columns) -> {
            Name name = target.nameNode();
            if (name != null && target.table() != null) {
                binder.tables.write(
                        name.parent() instanceof NamedTable table ? table.name() : name, target, kind, columns);
            } else if (name != null || target.kind() == BoundRelation.Kind.DERIVED) {
                AstNode item = name == null || target.kind() == BoundRelation.Kind.CTE
                        ? statement
                        : Objects.requireNonNull(name.parent());
                for (Read read : binder.bound.reads()) {
                    if (read.node() instanceof Name table && Nodes.isWithin(table, item) && name != null) {
                        binder.bound.writes().add(new Write(table, read.table(), kind, List.of()));
                    }
                }
            }
        });
    }

    private BoundRelation target(NamedTable table, From joined, Scope outer) {
        BoundRelation target = among(table.name(), joined);
        if (target == null) {
            target = binder.tables.noteRead(table.name(), binder.tables.target(table, outer));
            own = own.join(From.of(target));
        } else {
            binder.bound.note(table.name(), target);
        }
        stored.put(target, new ArrayList<>());
        return target;
    }

    /** The item of the FROM that a target names, as in {@code DELETE o FROM orders o}. */
    private @Nullable BoundRelation among(Name name, From joined) {
        List<BoundRelation> named = binder.engine.has(Trait.TARGET_IN_FROM)
                ? joined.named(name.keys(), name.parts().size(), false)
                : List.of();
        if (named.size() > 1) {
            // Of several tables of one name, it means that of the current database.
            List<String> key = binder.tables.lookUp(QualifiedName.of(name)).key();
            for (BoundRelation relation : named) {
                Dataset table = relation.table();
                if (table != null && table.key().equals(key)) {
                    return relation;
                }
            }
        }
        return named.isEmpty() ? null : named.get(0);
    }

    /** The joined tables that an assignment may change. Where that cannot be told, it counts as changing each. */
    private List<BoundRelation> owners(Assignment assignment, Scope scope) {
        List<BoundRelation> all = scope.from().relations();
        if (assignment.columns().size() != 1) {
            return all;
        }
        Name column = assignment.columns().get(0);
        Binding binding = binder.columns.resolve(column, scope);
        List<BoundRelation> candidates = binding.searched().isEmpty() ? all : binding.searched();
        List<BoundRelation> tables = Lists.filter(candidates, relation -> relation.table() != null);
        List<BoundRelation> found = Lists.filter(
                tables, table -> !table.shape().find(column.lastKey()).isEmpty());
        found = found.isEmpty() ? Lists.filter(tables, table -> table.shape().isOpen()) : found;
        return !found.isEmpty() ? found : tables.isEmpty() ? candidates : tables;
    }

    private void assign(Assignment assignment, List<BoundRelation> owners, Scope scope) {
        owners.forEach(owner -> stored.computeIfAbsent(owner, relation -> new ArrayList<>()));
        BoundRelation target = owners.size() == 1
                ? owners.get(0)
                : BoundRelation.unnamed(scope.from().columns());
        List<Field> assigned = new TargetBinder(binder, target).assign(assignment, scope);
        if (owners.size() == 1) {
            Objects.requireNonNull(stored.get(target)).addAll(assigned);
        } else {
            assignment.columns().forEach(name -> binder.columns.reference(name, scope));
            binder.bound.enter(assignment, scope);
        }
    }

    private List<Field> action(MergeAction action, BoundRelation target, From source, Scope both) {
        // With no row on one side, a bare name means the other side's column.
        Scope scope = action.match() == MergeMatch.MATCHED
                ? both
                : both.with(action.match() == MergeMatch.NOT_MATCHED ? source : From.of(target));
        binder.bound.enter(action, scope.with(new Scope.Target(target)));
        binder.expressions.condition(Role.FILTER, action.condition(), scope);
        binder.expressions.bindAll(action.clauses(), scope);
        TargetBinder columns = new TargetBinder(binder, target);
        List<Field> fields = new ArrayList<>();
        action.assignments().forEach(assignment -> fields.addAll(columns.assign(assignment, scope)));
        Row row = action.values();
        Star star = action.star();
        if (row != null) {
            Shape values = columns.row(row, binder.bound.enter(row, scope));
            fields.addAll(columns.store(action.columns(), List.of(), row, values, scope));
        } else if (star != null) {
            fields.addAll(binder.bound.note(star, byName(target, source.columns())));
        }
        return fields;
    }

    private List<Field> byName(BoundRelation target, Shape source) {
        if (target.shape().isOpen()) {
            return binder.expand(source);
        }
        List<Field> fields = new ArrayList<>();
        for (Field column : binder.expand(target.shape())) {
            Field value = source.column(column.label(), column.key());
            if (value != null) {
                fields.add(Field.named(column.label(), column.key()).from(value));
            }
        }
        return fields;
    }
}
