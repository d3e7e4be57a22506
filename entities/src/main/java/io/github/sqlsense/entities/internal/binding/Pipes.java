package io.github.sqlsense.entities.internal.binding;

import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.From;
import io.github.sqlsense.entities.internal.model.Scope;
import io.github.sqlsense.entities.internal.model.Shape;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;

/** Binds the steps of pipe syntax, each of which makes new rows of those before it. */
final class Pipes {
    private final Binder binder;
    private final Scope outer;

    Pipes(Binder binder, Scope outer) {
        this.binder = binder;
        this.outer = outer;
    }

    From apply(SqlNode step, From input) {
        Scope windows = binder.queries.withWindows(step.parts(SqlRule.WINDOW_CLAUSE), outer, input);
        Scope scope = binder.enter(step, windows.with(input));
        List<SqlNode> words = step.ownTokens();
        String verb = words.size() > 1 ? words.get(1).name() : "";
        return switch (verb) {
            case "EXTEND" -> keepingNames(input, extended(input, binder.selectLists.clause(step, scope)));
            case "SET" -> set(step, input);
            case "DROP" ->
                keepingNames(
                        input,
                        binder.selectLists.without(input.columns().expand(), step.parts(SqlRule.COLUMN_NAME), scope));
            case "AS" -> binder.sources.aliased(From.of(input.columns()), step);
            case "AGGREGATE" -> From.of(aggregated(step, scope).countedLike(input.columns()));
            default -> clauses(step, input, scope);
        };
    }

    private From clauses(SqlNode step, From input, Scope scope) {
        From result = input;
        for (SqlNode part : step.parts()) {
            if (part.rule() == SqlRule.SELECT_CLAUSE) {
                result = From.of(binder.selectLists.clause(part, scope).countedLike(input.columns()));
            } else if (Trees.isQuery(part)) {
                Shape combined = Queries.first(result.columns());
                Queries.combine(combined, binder.queries.shape(part, outer), Trees.matchesByName(step));
                result = From.of(combined);
            } else if (Sources.EXTENSIONS.contains(part.rule())) {
                result = binder.sources.extend(result, part, outer, outer);
            } else if (part.rule() != SqlRule.WINDOW_CLAUSE) {
                binder.expressions.bind(
                        part,
                        step.part(SqlRule.SELECT_CLAUSE) == null
                                ? scope
                                : scope.with(new Scope.Aliases(result.columns(), false, false)));
            }
        }
        return result;
    }

    private static List<Field> extended(From input, Shape added) {
        List<Field> columns = new ArrayList<>(input.columns().expand());
        columns.addAll(added.fields());
        return columns;
    }

    /** Each assignment sees those before it. */
    private From set(SqlNode step, From input) {
        From current = input;
        for (SqlNode assignment : step.parts(SqlRule.ASSIGNMENT)) {
            List<SqlNode> parts = assignment.parts();
            if (parts.size() > 1) {
                Scope scope = outer.with(current);
                List<Field> columns = new ArrayList<>(current.columns().expand());
                int place = columns.indexOf(
                        binder.columns.reference(parts.get(0), scope).field());
                Field column = binder.engine.column(parts.get(0)).from(binder.expressions.bind(parts.get(1), scope));
                if (place < 0) {
                    columns.add(column);
                } else {
                    columns.set(place, column);
                }
                current = keepingNames(input, columns);
            }
        }
        return current;
    }

    /** The grouping keys come first. */
    private Shape aggregated(SqlNode step, Scope scope) {
        Shape shape = new Shape();
        for (SqlNode groupBy : step.parts(SqlRule.GROUP_BY_CLAUSE)) {
            binder.selectLists.clause(groupBy, scope).fields().forEach(shape::add);
        }
        binder.selectLists.clause(step, scope).fields().forEach(shape::add);
        return shape;
    }

    /** Table aliases go on giving the columns as they were. */
    private static From keepingNames(From input, List<Field> columns) {
        Shape shape = Shape.of(columns).countedLike(input.columns());
        return From.of(shape)
                .with(input.relations().stream()
                        .filter(relation -> relation.name() != null)
                        .toList());
    }
}
