package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds UPDATE, DELETE and MERGE, which read their targets too. */
final class Updates {
    private final Binder binder;
    private final Targets columns;
    private final Map<Relation, List<Field>> stored = new LinkedHashMap<>();

    Updates(Binder binder) {
        this.binder = binder;
        columns = new Targets(binder);
    }

    Shape bind(SqlNode statement, Scope around) {
        SqlNode with = statement.part(SqlRule.WITH_CLAUSE);
        Scope outer =
                binder.enter(statement, with == null ? around : binder.ctes().bind(with, around));
        From joined = joined(statement, outer);
        From own = From.empty();
        for (SqlNode node : statement.parts(SqlRule.TARGET_TABLE)) {
            Relation target = statement.rule() == SqlRule.MERGE_STATEMENT ? null : among(node, joined);
            if (target == null) {
                target = binder.tables.noteRead(binder.tables.target(node));
                own = own.join(From.of(target));
            }
            stored.put(target, new ArrayList<>());
        }
        Relation single = stored.size() == 1 ? stored.keySet().iterator().next() : null;
        From all = own.join(joined);
        binder.analysis.froms().put(statement, all);
        Scope scope = binder.enter(statement, outer.with(all));
        for (SqlNode part : statement.parts()) {
            switch (part.rule()) {
                case WITH_CLAUSE, TARGET_TABLE, FROM_CLAUSE, TABLE_REFERENCE, TABLE_SOURCE, RETURNING_CLAUSE -> {}
                case ASSIGNMENT -> assign(part, single == null ? owners(part, scope) : List.of(single), scope);
                case MERGE_ACTION -> {
                    if (single != null) {
                        action(part, single, joined, scope);
                    }
                }
                default -> binder.expressions.bind(part, scope);
            }
        }
        Write.Kind kind = statement.rule() == SqlRule.DELETE_STATEMENT ? Write.Kind.OTHER : Write.Kind.STORE;
        stored.forEach((target, fields) -> binder.tables.write(target, kind, fields));
        From returned = statement.rule() == SqlRule.MERGE_STATEMENT ? joined.join(own) : all;
        return single == null ? new Shape() : columns.returning(statement, returned, single, outer);
    }

    private From joined(SqlNode statement, Scope outer) {
        SqlNode clause = statement.part(SqlRule.FROM_CLAUSE);
        if (clause != null) {
            return binder.sources.fromClause(clause, outer);
        }
        List<SqlNode> items = new ArrayList<>(statement.parts());
        items.removeIf(part -> part.rule() != SqlRule.TABLE_REFERENCE && part.rule() != SqlRule.TABLE_SOURCE);
        items.forEach(item -> binder.enter(item, outer));
        return binder.sources.list(items, outer, outer);
    }

    /** The item of the FROM that a target names, as in {@code DELETE o FROM orders o}. */
    private @Nullable Relation among(SqlNode target, From joined) {
        SqlNode nameNode = target.part(SqlRule.TABLE_NAME);
        if (nameNode == null || !binder.engine.has(Trait.TARGET_IN_FROM)) {
            return null;
        }
        Name name = binder.engine.name(nameNode);
        List<Relation> named = Columns.named(name, name.size(), joined, false);
        return named.isEmpty() ? null : named.get(0);
    }

    /** The joined tables that an assignment may change. Where that cannot be told, it counts as changing each. */
    private List<Relation> owners(SqlNode assignment, Scope scope) {
        SqlNode column = assignment.part(SqlRule.COLUMN_NAME);
        List<Relation> all = scope.from().relations();
        if (column == null) {
            return all;
        }
        Binding binding = binder.columns.resolve(binder.engine.name(column), column, scope);
        String key = binding.name().lastKey();
        List<Relation> candidates = binding.searched().isEmpty() ? all : binding.searched();
        List<Relation> tables =
                candidates.stream().filter(relation -> relation.table() != null).toList();
        List<Relation> listing = tables.stream()
                .filter(table -> !table.shape().find(key).isEmpty())
                .toList();
        List<Relation> open =
                tables.stream().filter(table -> table.shape().isOpen()).toList();
        return Stream.of(listing, open, tables)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(candidates);
    }

    private void assign(SqlNode assignment, List<Relation> owners, Scope scope) {
        owners.forEach(owner -> stored.computeIfAbsent(owner, relation -> new ArrayList<>()));
        Relation target = owners.size() == 1
                ? owners.get(0)
                : From.of(scope.from().columns()).relations().get(0);
        List<Field> assigned = columns.assign(assignment, target, scope);
        if (owners.size() == 1) {
            stored.computeIfAbsent(target, relation -> new ArrayList<>()).addAll(assigned);
        } else {
            assignment.parts(SqlRule.COLUMN_NAME).forEach(name -> binder.columns.reference(name, scope));
            binder.enter(assignment, scope);
        }
    }

    private void action(SqlNode action, Relation target, From source, Scope both) {
        List<Field> fields = stored.computeIfAbsent(target, relation -> new ArrayList<>());
        boolean unmatched = action.has("NOT") || action.has("!");
        // With no row on one side, a bare name means the other side's column.
        Scope scope = unmatched ? both.with(action.has("SOURCE") ? From.of(target) : source) : both;
        binder.enter(action, scope.with(new Scope.Target(target)));
        for (SqlNode part : action.parts()) {
            switch (part.rule()) {
                case ASSIGNMENT -> fields.addAll(columns.assign(part, target, scope));
                case VALUES_ROW ->
                    fields.addAll(columns.store(target, action, part, columns.row(part, binder.enter(part, scope))));
                case ALL_COLUMNS -> fields.addAll(byName(target, source.columns()));
                case COLUMN_LIST -> {}
                default -> binder.expressions.bind(part, binder.enter(part, scope));
            }
        }
    }

    private static List<Field> byName(Relation target, Shape source) {
        if (target.shape().isOpen()) {
            return source.expand();
        }
        List<Field> fields = new ArrayList<>();
        for (Field column : target.shape().visible()) {
            Field value = source.column(column.label(), column.key());
            if (value != null) {
                fields.add(Field.named(column.label(), column.key()).from(value));
            }
        }
        return fields;
    }
}
