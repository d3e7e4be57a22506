package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Relation;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.entities.internal.model.Write;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Binds queries in all their forms. */
final class Queries {
    private final Binder binder;

    /**
     * A query so far.
     *
     * @param shape its columns
     * @param from what an ORDER BY or a pipe operator after it can see beside those
     */
    record Rows(Shape shape, From from) {
        static Rows of(Shape shape) {
            return new Rows(shape, From.of(shape));
        }

        static Rows of(From from) {
            return new Rows(Shape.of(from.columns().expand()).countedLike(from.columns()), from);
        }
    }

    Queries(Binder binder) {
        this.binder = binder;
    }

    Shape shape(SqlNode query, Scope scope) {
        return bind(query, scope).shape();
    }

    Rows bind(SqlNode node, Scope scope) {
        binder.enter(node, scope);
        Rows rows =
                switch (node.rule()) {
                    case SIMPLE_SELECT -> select(node, scope);
                    case SET_OPERATION -> setOperation(node, scope);
                    case VALUES_CLAUSE -> values(node, scope);
                    case EXPLICIT_TABLE -> Rows.of(binder.sources.source(node, scope, scope));
                    case QUERY -> query(node, scope);
                    default -> Rows.of(binder.statement(node, scope));
                };
        binder.analysis.shapes().put(node, rows.shape());
        return rows;
    }

    private Rows query(SqlNode query, Scope outer) {
        Scope scope = outer;
        Rows rows = null;
        SqlNode body = query;
        From piped = null;
        for (SqlNode part : query.parts()) {
            if (part.rule() == SqlRule.WITH_CLAUSE) {
                scope = binder.enter(query, binder.ctes().bind(part, scope));
            } else if (rows == null && (Trees.isQuery(part) || Trees.isChange(part))) {
                rows = bind(part, scope);
                body = part;
            } else if (rows != null && part.rule() == SqlRule.PIPE_OPERATOR) {
                piped = new Pipes(binder, scope).apply(part, piped == null ? pipeInput(body, rows) : piped);
                rows = Rows.of(piped);
            } else {
                trailing(part, rows == null ? Rows.of(From.empty()) : rows, scope);
            }
        }
        return rows == null ? Rows.of(Shape.opaque(List.of())) : rows;
    }

    /** Table aliases go on into a pipe unless a select list stands between. */
    private static From pipeInput(SqlNode body, Rows rows) {
        boolean bare = body.rule() == SqlRule.EXPLICIT_TABLE
                || body.rule() == SqlRule.VALUES_CLAUSE
                || (body.rule() == SqlRule.SIMPLE_SELECT && body.part(SqlRule.SELECT_CLAUSE) == null);
        return bare ? rows.from() : From.of(rows.shape());
    }

    /** Binds a clause that comes after the select list has been computed. */
    private void trailing(SqlNode clause, Rows rows, Scope outer) {
        switch (clause.rule()) {
            case ORDER_BY_CLAUSE, QUALIFY_CLAUSE, WINDOW_CLAUSE ->
                binder.expressions.bindIn(
                        clause, outer.with(rows.from()).with(new Scope.Aliases(rows.shape(), true, false)));
            case INTO_CLAUSE -> into(clause, rows.shape(), outer);
            default -> binder.expressions.bind(clause, binder.enter(clause, outer));
        }
    }

    private void into(SqlNode clause, Shape shape, Scope scope) {
        SqlNode table = clause.part(SqlRule.TABLE_NAME_CREATE);
        if (table == null) {
            binder.expressions.bindParts(clause, scope);
        } else {
            binder.tables.create(table, Write.Kind.CREATE, shape.visible());
        }
    }

    private Rows select(SqlNode select, Scope outer) {
        List<SqlNode> parts = select.parts();
        List<SqlNode> windows = new ArrayList<>();
        From from = sharedFrom(select);
        for (SqlNode part : parts) {
            if (part.rule() == SqlRule.FROM_CLAUSE) {
                from = binder.sources.fromClause(part, outer);
            } else if (Sources.EXTENSIONS.contains(part.rule())) {
                from = binder.sources.extend(from, part, outer, outer);
            } else if (part.rule() == SqlRule.WINDOW_CLAUSE) {
                windows.add(part);
            }
        }
        binder.analysis.froms().put(select, from);
        Scope base = withWindows(windows, outer, from);
        Scope scope = binder.enter(select, base.with(from));
        Shape shape = null;
        for (SqlNode part : parts) {
            if (part.rule() == SqlRule.SELECT_CLAUSE) {
                Shape list = binder.selectLists.clause(part, scope).countedLike(from.columns());
                shape = shape == null ? list : shape;
            }
        }
        Rows rows = shape == null ? Rows.of(from) : new Rows(shape, from);
        Scope withAliases = scope.with(new Scope.Aliases(rows.shape(), false, false));
        for (SqlNode part : parts) {
            switch (part.rule()) {
                case FROM_CLAUSE, SELECT_CLAUSE, WINDOW_CLAUSE -> {}
                case GROUP_BY_CLAUSE ->
                    binder.expressions.bindIn(
                            part, binder.engine.has(Trait.NO_ALIASES_IN_GROUP_BY) ? scope : withAliases);
                case HAVING_CLAUSE ->
                    binder.expressions.bindIn(
                            part, binder.engine.has(Trait.NO_ALIASES_IN_HAVING) ? scope : withAliases);
                case ORDER_BY_CLAUSE, QUALIFY_CLAUSE, INTO_CLAUSE, LIMIT_CLAUSE -> trailing(part, rows, base);
                default -> {
                    if (!Sources.EXTENSIONS.contains(part.rule())) {
                        binder.expressions.bind(part, scope);
                    }
                }
            }
        }
        return rows;
    }

    /** Binds named windows, which the select list uses before they are written. */
    Scope withWindows(List<SqlNode> clauses, Scope outer, From from) {
        if (clauses.isEmpty()) {
            return outer;
        }
        Map<String, List<Field>> inputs = new HashMap<>();
        Scope scope = outer.with(new Scope.Windows(inputs));
        for (SqlNode clause : clauses) {
            List<SqlNode> parts = clause.parts();
            for (int at = 0; at + 1 < parts.size(); at += 2) {
                List<Field> used = binder.expressions.bind(parts.get(at + 1), scope.with(from));
                inputs.put(binder.engine.name(parts.get(at)).lastKey(), used);
            }
        }
        return scope;
    }

    /** The FROM that stands before the branches of a multi-insert. */
    private From sharedFrom(SqlNode select) {
        SqlNode up = Trees.owner(select);
        while (up != null
                && (up.rule() == SqlRule.INSERT_STATEMENT
                        || (Trees.isQuery(up) && up.rule() != SqlRule.SIMPLE_SELECT))) {
            up = Trees.owner(up);
        }
        From shared = up != null && up.rule() == SqlRule.MULTI_INSERT
                ? binder.analysis.froms().get(up)
                : null;
        return shared == null ? From.empty() : shared;
    }

    private Rows setOperation(SqlNode operation, Scope scope) {
        boolean byName = Trees.matchesByName(operation);
        Shape result = null;
        From last = From.empty();
        for (SqlNode operand : operation.parts()) {
            if (Trees.isQuery(operand) || Trees.isChange(operand)) {
                Interrupts.check();
                Rows rows = bind(operand, scope);
                last = rows.from();
                if (result == null) {
                    result = first(rows.shape());
                    binder.ctes().offerAnchor(operation, result);
                } else {
                    combine(result, rows.shape(), byName);
                }
            }
        }
        if (result != null && byName) {
            // Only the columns that all sides have are left, so no position is known.
            result = Shape.of(List.of(Field.run(Field.Kind.STAR, result.fields())))
                    .countedLike(result);
        }
        // Some engines give an ORDER BY after the last branch to that branch.
        return new Rows(result == null ? Shape.opaque(List.of()) : result, last);
    }

    /** The result of a set operation after its first branch. */
    static Shape first(Shape branch) {
        Shape result = new Shape().countedLike(branch);
        for (Field column : branch.expand()) {
            result.add(column.derive());
        }
        return result;
    }

    static void combine(Shape result, Shape branch, boolean byName) {
        List<Field> columns = result.visible();
        List<Field> values = branch.visible();
        result.countedLike(branch);
        if (byName) {
            for (Field column : columns) {
                Field value = column.isRun() ? branch.rest() : branch.column(column.label(), column.key());
                column.from(value == null ? List.of() : List.of(value));
            }
        } else {
            Shape.pour(values, columns);
        }
        for (int at = 0; at < columns.size(); at++) {
            boolean aligned = !byName && !result.isOpen() && !branch.isOpen() && at < values.size();
            widen(columns.get(at), aligned ? values.get(at).type() : ValueType.UNKNOWN);
        }
    }

    private static void widen(Field column, ValueType other) {
        ValueType own = column.type();
        if (own != other && (own.family() != other.family() || own.family().isCollection())) {
            column.typed(ValueType.UNKNOWN);
        } else if (own == ValueType.STRING_CONSTANT) {
            column.typed(other);
        }
    }

    private Rows values(SqlNode clause, Scope scope) {
        List<Field> columns = new ArrayList<>(4);
        List<Field> ofAnyColumn = new ArrayList<>(4);
        boolean known = true;
        for (SqlNode part : clause.parts()) {
            List<SqlNode> values = part.rule() == SqlRule.VALUES_ROW ? Trees.rowValues(part) : null;
            if (values != null) {
                row(part, values, columns, scope);
            } else if (part.rule() == SqlRule.VALUES_ROW) {
                known = false;
                ofAnyColumn.addAll(binder.expressions.bind(part, scope));
            }
        }
        Shape shape = known
                ? Shape.of(columns)
                : Shape.opaque(
                        Stream.concat(columns.stream(), ofAnyColumn.stream()).toList());
        Relation relation =
                binder.sources.aliased(new Relation(Relation.Kind.DERIVED, null, null, shape, null), clause);
        Rows rows = new Rows(relation.shape(), From.of(relation));
        clause.parts(SqlRule.ORDER_BY_CLAUSE).forEach(order -> trailing(order, rows, scope));
        return rows;
    }

    private void row(SqlNode row, List<SqlNode> values, List<Field> columns, Scope scope) {
        boolean names = columns.isEmpty() && row.part(SqlRule.COLUMN_ALIAS) != null;
        List<SqlNode> parts = names ? row.parts() : List.of();
        for (int at = 0; at < values.size(); at++) {
            SqlNode value = values.get(at);
            List<Field> used = binder.expressions.bind(value, scope);
            ValueType type = Types.of(value, binder.analysis);
            if (at == columns.size()) {
                int next = parts.indexOf(value) + 1;
                boolean aliased =
                        next > 0 && next < parts.size() && parts.get(next).rule() == SqlRule.COLUMN_ALIAS;
                columns.add((aliased ? binder.engine.column(parts.get(next)) : Field.unnamed()).typed(type));
            }
            widen(columns.get(at).from(used), type);
        }
    }
}
