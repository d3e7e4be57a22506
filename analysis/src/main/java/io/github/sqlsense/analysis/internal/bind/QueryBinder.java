package io.github.sqlsense.analysis.internal.bind;

import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.ColumnList;
import io.github.sqlsense.analysis.internal.scope.Condition.Role;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.From;
import io.github.sqlsense.analysis.internal.scope.Nodes;
import io.github.sqlsense.analysis.internal.scope.Positions;
import io.github.sqlsense.analysis.internal.scope.Scope;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.ast.ExplicitTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Into;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.PipeStep;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.QueryBody;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Transform;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.core.internal.Interrupts;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.spi.Semantics.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binds queries in all their forms. */
final class QueryBinder {
    private final Binder binder;
    private @Nullable AddedColumns added;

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
    }

    QueryBinder(Binder binder) {
        this.binder = binder;
    }

    Shape shape(QueryBody body, Scope scope) {
        return bind(body, scope).shape();
    }

    Rows bind(QueryBody body, Scope scope) {
        binder.bound.enter(body, scope);
        Rows rows;
        if (body instanceof Select select) {
            rows = select(select, scope);
        } else if (body instanceof Query query) {
            rows = query(query, scope);
        } else if (body instanceof SetOperation operation) {
            rows = combine(shape(operation.first(), scope), operation.steps(), scope, operation);
        } else if (body instanceof Values values) {
            From from = binder.froms.aliased(From.of(new ValuesBinder(binder).bind(values, scope)), values);
            rows = new Rows(from.columns(), from);
        } else if (body instanceof ExplicitTable table) {
            rows = all(binder.froms.source(table.table(), scope, scope));
        } else {
            Field used = Field.unnamed();
            binder.expressions.useAll(body.children(), scope, used);
            rows = Rows.of(Shape.opaque(used));
        }
        binder.bound.note(body, rows.shape());
        return rows;
    }

    /** The rows of a query that has no select list, and so shows every column. */
    private Rows all(From from) {
        return new Rows(Shape.of(binder.expand(from.columns())).countedLike(from.columns()), from);
    }

    private Rows query(Query query, Scope outer) {
        Scope scope = binder.bound.enter(query, binder.with(query.with(), outer));
        Rows rows = bind(query.body(), scope);
        if (!query.pipes().isEmpty()) {
            From piped = pipeInput(query.body(), rows);
            for (PipeStep step : query.pipes()) {
                Interrupts.check();
                piped = new PipeBinder(binder, scope).apply(step, piped);
            }
            rows = all(piped);
        }
        if (!query.orderBy().isEmpty()
                || !query.sortBy().isEmpty()
                || !query.clusterBy().isEmpty()
                || !query.distributeBy().isEmpty()
                || !query.windows().isEmpty()) {
            arrange(query, rows, scope);
        }
        binder.expressions.bind(query.limit(), scope);
        binder.expressions.bindAll(query.clauses(), scope);
        Into into = query.into();
        if (into != null) {
            into(into, query, rows.shape());
        }
        return rows;
    }

    /** Table aliases go on into a pipe unless a select list stands between. */
    private static From pipeInput(QueryBody body, Rows rows) {
        boolean bare = body instanceof ExplicitTable
                || body instanceof Values
                || (body instanceof Select select && Nodes.hasNoList(select));
        return bare ? rows.from() : From.of(rows.shape());
    }

    /** Binds the clauses that come after the select list has been computed. */
    private void arrange(Query query, Rows rows, Scope outer) {
        Shape results = rows.shape();
        Scope scope = outer.with(rows.from()).with(new Scope.Aliases(results, true, false));
        binder.expressions.bindAll(query.windows(), scope);
        for (List<SortItem> items : List.of(query.orderBy(), query.sortBy())) {
            for (SortItem item : items) {
                key(Role.SORT, item.expression(), results, binder.bound.enter(item, scope));
                binder.expressions.bindAll(item.clauses(), scope);
            }
        }
        query.clusterBy().forEach(key -> key(Role.SORT, key, results, scope));
        query.distributeBy().forEach(key -> key(Role.SORT, key, results, scope));
    }

    void group(@Nullable GroupBy groupBy, Shape results, Scope scope) {
        if (groupBy != null) {
            binder.bound.enter(groupBy, scope);
            for (Expression key : groupBy.keys()) {
                key(Role.GROUP, key, results, scope);
            }
        }
    }

    /** Binds a key of GROUP BY or ORDER BY, which may be a result's position, or a keyword that stands for all. */
    void key(Role role, Expression key, Shape results, Scope scope) {
        if (key instanceof NumberLiteral number
                && number.form() == NumberForm.INTEGER
                && number.value().length() < 9) {
            binder.expressions.note(role, key, Positions.at(results, Integer.parseInt(number.value()) - 1));
        } else if (key instanceof Keyword) {
            List<Field> keys = new ArrayList<>(binder.expand(results));
            keys.removeIf(column -> role == Role.GROUP
                    && column.inputs().stream().anyMatch(input -> input.effect() == Field.Effect.AGGREGATE));
            binder.expressions.note(role, key, Field.unnamed().from(keys));
        } else {
            binder.expressions.condition(role, key, scope);
        }
    }

    private void into(Into into, Query query, Shape rows) {
        Name table = into.table();
        if (table != null) {
            binder.tables.create(table, into.temporary(), rows.visible());
        }
        new CommandBinder(binder).store(rows, into.variables(), query);
    }

    private Rows select(Select select, Scope outer) {
        boolean dummy =
                select.from().size() == 1 && Nodes.isDummyTable(select.from().get(0));
        if (dummy) {
            binder.bound.passOverDummyTables();
        }
        From from = select.from().isEmpty() || dummy ? sharedFrom(outer) : binder.froms.list(select.from(), outer);
        Scope base = withWindows(select.windows(), outer, from);
        Scope filtering = base.with(from);
        added = added == null ? new AddedColumns(binder) : added;
        From whole = added.to(select, from, filtering);
        Scope scope = binder.bound.enter(select, whole == from ? filtering : base.with(whole));
        Transform transform = select.transform();
        ColumnList list = binder.selectLists.list(select.items(), scope);
        if (transform != null) {
            list.addAll(binder.selectLists.transform(transform, scope));
        }
        Rows rows = new Rows(list.countedLike(from.columns()), whole);
        Shape results = rows.shape();
        binder.expressions.condition(Role.FILTER, select.where(), filtering);
        binder.expressions.bindAll(select.clauses(), scope);
        if (select.groupBy() != null || select.having() != null) {
            Scope withAliases = scope.with(new Scope.Aliases(results, false, false));
            group(select.groupBy(), results, binder.engine.has(Trait.NO_ALIASES_IN_GROUP_BY) ? scope : withAliases);
            binder.expressions.condition(
                    Role.FILTER, select.having(), binder.engine.has(Trait.NO_ALIASES_IN_HAVING) ? scope : withAliases);
        }
        if (select.qualify() != null || !select.distinctOn().isEmpty()) {
            Scope aliasesFirst = scope.with(new Scope.Aliases(results, true, false));
            binder.expressions.condition(Role.FILTER, select.qualify(), aliasesFirst);
            select.distinctOn().forEach(key -> key(Role.GROUP, key, results, aliasesFirst));
        }
        return rows;
    }

    /** Binds named windows, which the select list uses before they are written. */
    Scope withWindows(List<Window> windows, Scope outer, From from) {
        if (windows.isEmpty()) {
            return outer;
        }
        Map<String, Field> inputs = new HashMap<>();
        Scope scope = outer.with(new Scope.Windows(inputs));
        for (Window window : windows) {
            Name name = window.name();
            inputs.put(name == null ? "" : name.lastKey(), binder.expressions.window(window, scope.with(from)));
        }
        return scope;
    }

    /** The FROM that stands before the branches of a multi-insert, unless another SELECT stands between. */
    private static From sharedFrom(Scope scope) {
        for (Scope at = scope; at != null && !(at.layer() instanceof Scope.Relations); at = at.parent()) {
            if (at.layer() instanceof Scope.SharedFrom shared) {
                return shared.from();
            }
        }
        return From.empty();
    }

    /** Binds the later branches of a set operation, given the first one's columns. */
    Rows combine(Shape first, List<SetStep> steps, Scope scope, @Nullable SetOperation operation) {
        ColumnList all = new ColumnList().countedLike(first);
        binder.expand(first).forEach(column -> all.add(column.derive()));
        if (operation != null && binder.hasCtes()) {
            binder.ctes().offerAnchor(operation, all);
        }
        List<Field> columns = all.visible();
        List<Shape> branches = new ArrayList<>(List.of(first));
        From last = From.empty();
        boolean byName = false;
        for (SetStep step : steps) {
            Rows rows = bind(step.operand(), scope);
            Shape branch = rows.shape();
            binder.budget.spend(1 + Math.max(columns.size(), branch.fields().size()) / 4);
            if (step.byName()) {
                for (Field column : columns) {
                    Field value = column.isRun() ? branch.rest() : branch.column(column.label(), column.key());
                    column.from(value == null ? List.of() : List.of(value));
                }
            } else {
                Positions.feed(branch, columns);
            }
            byName |= step.byName();
            branches.add(branch);
            all.countedLike(branch);
            last = rows.from();
        }
        // Some engines give an ORDER BY after the last branch to that branch.
        if (byName) {
            // Only the columns that all sides have are left, so no position is known.
            return new Rows(
                    new ColumnList()
                            .add(Field.run(Field.Kind.STAR).from(all.fields()))
                            .countedLike(all),
                    last);
        }
        boolean aligned = Lists.all(
                branches, branch -> !branch.isOpen() && branch.visible().size() == columns.size());
        ColumnList result = new ColumnList().countedLike(all);
        all.fields()
                .forEach(column ->
                        result.add(aligned ? united(column) : column.derive().typed(Type.UNKNOWN)));
        return new Rows(result, last);
    }

    /** A new field like one that has several inputs, of the type that those have together. */
    Field united(Field column) {
        BoundStatement bound = binder.bound;
        Type declared =
                column.inputCount() == 0 ? Type.UNKNOWN : column.input(0).declaredType();
        for (int at = 1; at < column.inputCount() && declared.isKnown(); at++) {
            declared = column.input(at).declaredType().isSameAs(declared) ? declared : Type.UNKNOWN;
        }
        return column.derive()
                .typed(declared)
                .typed(bound.lazily(() -> column.inputs().stream()
                        .map(Field::type)
                        .reduce(bound.inference()::united)
                        .orElse(Type.UNKNOWN)));
    }
}
