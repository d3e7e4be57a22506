package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.Name;
import io.github.sqlsense.entities.internal.model.Binding;
import io.github.sqlsense.entities.internal.model.Binding.Status;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds FROM. Two scopes go down: {@code outer}, which a subquery sees, and {@code lateral}, which adds the items to
 * the left and is seen by functions, paths, ON and LATERAL.
 */
final class Sources {
    /** What can follow a source and change what it gives. */
    static final Set<SqlRule> EXTENSIONS = EnumSet.of(
            SqlRule.JOIN_CLAUSE,
            SqlRule.LATERAL_VIEW,
            SqlRule.PIVOT_CLAUSE,
            SqlRule.UNPIVOT_CLAUSE,
            SqlRule.MATCH_RECOGNIZE);

    private final Binder binder;

    Sources(Binder binder) {
        this.binder = binder;
    }

    From fromClause(SqlNode clause, Scope outer) {
        return list(clause.parts(), binder.enter(clause, outer), outer);
    }

    /** Binds items from left to right. */
    From list(List<SqlNode> parts, Scope outer, Scope lateral) {
        From from = null;
        for (SqlNode part : parts) {
            if (part.rule() == SqlRule.TABLE_REFERENCE || part.rule() == SqlRule.TABLE_SOURCE) {
                from = beside(from, part, outer, lateral);
            } else {
                from = extend(from == null ? From.empty() : from, part, outer, lateral);
            }
        }
        return from == null ? From.empty() : from;
    }

    private From beside(@Nullable From left, SqlNode item, Scope outer, Scope lateral) {
        return left == null ? source(item, outer, lateral) : left.join(source(item, outer, lateral.with(left)));
    }

    /** Binds a {@code tableReference}, or any node in the shape of a {@code tableSource}. */
    From source(SqlNode node, Scope outer, Scope lateral) {
        List<SqlNode> parts = node.parts();
        if (node.rule() == SqlRule.TABLE_REFERENCE) {
            return list(parts, outer, lateral);
        }
        From from = null;
        List<SqlNode> rest = new ArrayList<>();
        for (SqlNode part : parts) {
            switch (part.rule()) {
                case TABLE_NAME -> from = From.of(binder.tables.read(part, binder.enter(part, lateral)));
                case QUERY, SIMPLE_SELECT, SET_OPERATION, VALUES_CLAUSE, EXPLICIT_TABLE ->
                    from = derived(node, part, outer, lateral);
                case TABLE_FUNCTION ->
                    from = binder.engine.has(Trait.NESTED_COLLECTIONS)
                            ? new TableFunctions(binder).paths(part, lateral)
                            : From.of(new TableFunctions(binder).bind(part, node, lateral));
                case TABLE_REFERENCE, TABLE_SOURCE -> from = beside(from, part, outer, lateral);
                case TABLE_ALIAS, COLUMN_ALIASES -> {}
                default -> rest.add(part);
            }
        }
        if (from == null || from.relations().isEmpty()) {
            from = From.of(Shape.opaque(List.of()));
        }
        if (parts.size() > 1) {
            from = aliased(from, node);
        }
        for (SqlNode part : rest) {
            from = extend(from, part, outer, lateral);
        }
        return from;
    }

    private From derived(SqlNode source, SqlNode query, Scope outer, Scope lateral) {
        boolean seesLeft = source.has("LATERAL")
                || source.rule() == SqlRule.TABLE_ARGUMENT
                || binder.engine.has(Trait.NESTED_COLLECTIONS);
        Queries.Rows rows = binder.queries.bind(query, seesLeft ? lateral : outer);
        return query.rule() == SqlRule.VALUES_CLAUSE ? rows.from() : From.of(rows.shape());
    }

    From aliased(From from, SqlNode owner) {
        if (owner.part(SqlRule.TABLE_ALIAS) == null && owner.part(SqlRule.COLUMN_ALIASES) == null) {
            return from;
        }
        boolean single = from.relations().size() == 1 && from.relations().get(0).shape() == from.columns();
        return From.of(aliased(
                single
                        ? from.relations().get(0)
                        : From.of(from.columns()).relations().get(0),
                owner));
    }

    /** A relation under the {@code tableAlias} and {@code columnAliases} that a node holds, if any. */
    Relation aliased(Relation relation, SqlNode owner) {
        SqlNode alias = owner.part(SqlRule.TABLE_ALIAS);
        SqlNode columns = owner.part(SqlRule.COLUMN_ALIASES);
        boolean named = alias != null && !alias.isMissing();
        if (!named && columns == null) {
            return relation;
        }
        // The list names a function's own columns, and not those that it passes on from a table.
        boolean passesOn = relation.kind() == Relation.Kind.FUNCTION
                && !owner.findAll(SqlRule.TABLE_ARGUMENT).isEmpty();
        Shape shape = columns == null ? relation.shape() : renamed(relation.shape(), columns, passesOn);
        Relation result = alias != null && named
                ? new Relation(relation.kind(), binder.engine.name(alias), alias, shape, relation.table())
                : new Relation(relation.kind(), relation.name(), relation.nameNode(), shape, relation.table());
        SqlNode written = relation.nameNode();
        SqlNode key = written != null && written.rule() == SqlRule.TABLE_NAME ? written : result.nameNode();
        if (key != null) {
            binder.analysis.relations().put(key, result);
        }
        return result;
    }

    Shape renamed(Shape shape, SqlNode aliases, boolean listMayBeShort) {
        binder.analysis.shapes().put(aliases, shape);
        List<Field> names = binder.engine.columns(aliases, SqlRule.COLUMN_ALIAS);
        return shape.renamed(names, listMayBeShort || binder.engine.has(Trait.SHORT_LISTS));
    }

    /** Binds what follows a source: a join, a lateral view, a pivot, or a clause that changes no columns. */
    From extend(From left, SqlNode node, Scope outer, Scope lateral) {
        Scope scope = lateral.with(left);
        return switch (node.rule()) {
            case JOIN_CLAUSE -> join(left, node, outer, lateral);
            case LATERAL_VIEW -> left.join(From.of(new TableFunctions(binder).lateralView(node, scope)));
            case PIVOT_CLAUSE, UNPIVOT_CLAUSE, MATCH_RECOGNIZE -> new Reshapings(binder, left, scope).bind(node);
            default -> {
                binder.expressions.bind(node, binder.enter(node, scope));
                yield left;
            }
        };
    }

    private From join(From left, SqlNode join, Scope outer, Scope lateral) {
        From right = From.empty();
        List<SqlNode> conditions = new ArrayList<>(4);
        for (SqlNode part : join.parts()) {
            if (part.rule() == SqlRule.TABLE_SOURCE || part.rule() == SqlRule.TABLE_REFERENCE) {
                right = source(part, outer, lateral.with(left));
            } else if (EXTENSIONS.contains(part.rule())) {
                right = extend(right, part, outer, lateral.with(left));
            } else {
                conditions.add(part);
            }
        }
        From both = left.join(right, join.has("NATURAL") ? common(left, right) : List.of());
        for (SqlNode condition : conditions) {
            SqlNode using = condition.rule() == SqlRule.JOIN_CONDITION ? condition.part(SqlRule.COLUMN_LIST) : null;
            if (using == null) {
                binder.expressions.bind(condition, binder.enter(condition, lateral.with(both)));
            } else {
                binder.enter(condition, outer.with(both));
                both = using(left, right, using, condition);
            }
        }
        if (join.has("SEMI") || join.has("ANTI")) {
            return join.has("RIGHT") ? right : left;
        }
        return both;
    }

    private static List<Field> common(From left, From right) {
        List<Field> merged = new ArrayList<>(4);
        for (Field column : left.columns().visible()) {
            List<Field> twins = right.columns().find(column.key());
            if (!twins.isEmpty() && merged.stream().noneMatch(done -> done.key().equals(column.key()))) {
                merged.add(column.derive().from(twins));
            }
        }
        return merged;
    }

    private From using(From left, From right, SqlNode list, SqlNode condition) {
        List<Field> merged = new ArrayList<>(4);
        for (SqlNode column : list.parts(SqlRule.COLUMN_NAME)) {
            Name name = binder.engine.name(column);
            Binding first = binder.columns.resolve(name, column, Scope.NONE.with(left));
            Binding second = binder.columns.resolve(name, column, Scope.NONE.with(right));
            // Engines differ on how far left USING looks, so only a column that no side has is a fault.
            Binding shown = first.status() == Status.UNKNOWN_COLUMN ? first : second;
            binder.columns.note(column, shown.status() == Status.AMBIGUOUS ? first : shown);
            merged.add(binder.engine
                    .column(column)
                    .typed(first.type())
                    .from(first.field())
                    .from(second.field()));
        }
        From both = left.join(right, binder.engine.has(Trait.UNMERGED_USING) ? List.of() : merged);
        return condition.part(SqlRule.TABLE_ALIAS) == null
                ? both
                : both.with(aliased(From.of(Shape.of(merged)), condition).relations());
    }
}
