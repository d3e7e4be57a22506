package io.github.sqlsense.analysis.internal.check;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Constants;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.scope.BoundStatement;
import io.github.sqlsense.analysis.internal.scope.Field;
import io.github.sqlsense.analysis.internal.scope.Shape;
import io.github.sqlsense.analysis.internal.scope.TargetColumns;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Between;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.Conflict;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Frame;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Join;
import io.github.sqlsense.ast.Keyword;
import io.github.sqlsense.ast.Limit;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MergeAction;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SetOperation;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.ast.When;
import io.github.sqlsense.core.internal.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has each expression typed, which finds the faults within it, and refuses the types that its place does not take. */
final class TypeChecks {
    private final BoundStatement bound;
    private final Inference inference;
    private final Conversions conversions;

    TypeChecks(BoundStatement bound) {
        this.bound = bound;
        inference = bound.inference();
        conversions = inference.system().conversions();
    }

    void check(AstNode node) {
        if (node instanceof Expression expression) {
            if (!(node.parent() instanceof Values)) {
                inference.typeOf(expression);
            }
            if (node instanceof FunctionCall call) {
                condition(call.filter());
            } else if (node instanceof Subquery subquery) {
                requireOneColumn(subquery);
            }
        } else if (node instanceof Select select) {
            condition(select.where());
            condition(select.having());
            condition(select.qualify());
            GroupBy groupBy = select.groupBy();
            if (groupBy != null && !inference.system().facts().has(Rule.NO_GROUP_ORDINALS)) {
                requirePlaces(groupBy.keys(), select);
            }
        } else if (node instanceof Query query) {
            requirePlaces(Lists.map(query.orderBy(), SortItem::expression), query);
        } else if (node instanceof Join join) {
            condition(join.on());
        } else if (node instanceof SetOperation operation) {
            checkBranches(operation);
        } else if (node instanceof Values && !isStoredApart(node)) {
            fields(node).forEach(Field::type);
        } else if (node instanceof Frame frame) {
            requireCount(frame.lower().offset(), frame.unit());
            requireCount(frame.upper() == null ? null : frame.upper().offset(), frame.unit());
        } else if (node instanceof Limit limit) {
            requireCount(limit.count() instanceof Keyword ? null : limit.count(), "LIMIT");
            requireCount(limit.offset(), "OFFSET");
        } else {
            checkChange(node);
        }
    }

    private void checkChange(AstNode node) {
        if (node instanceof Update update) {
            condition(update.where());
        } else if (node instanceof Delete delete) {
            condition(delete.where());
        } else if (node instanceof Merge merge) {
            condition(merge.on());
        } else if (node instanceof MergeAction action) {
            condition(action.condition());
        } else if (node instanceof Conflict conflict) {
            condition(conflict.where());
        }
    }

    private void condition(@Nullable Expression condition) {
        if (condition != null) {
            inference.requireCondition(condition);
        }
    }

    private void requireCount(@Nullable Expression count, String clause) {
        Type type = count == null ? Type.UNKNOWN : inference.typeOf(count).resolved();
        if (count != null
                && (type.isTemporal()
                        || type.isNested()
                        || (type.kind() == Kind.TEXT && isWord(count) && !clause.equals("RANGE")))) {
            inference.refuse(count, "type-mismatch.operand", clause, type);
        } else if (count != null && !clause.equals("RANGE")) {
            inference.requireReadable(count, inference.system().types().get("bigint"));
        }
    }

    private static boolean isWord(Expression text) {
        return text instanceof StringLiteral string && string.value().chars().allMatch(Character::isLetter);
    }

    /** A subquery of several columns may be compared with a row, or assigned to several columns. */
    private void requireOneColumn(Subquery subquery) {
        AstNode place = subquery.parent();
        boolean single = place instanceof SelectItem
                || place instanceof Operation
                || place instanceof When
                || place instanceof Between
                || (place instanceof Comparison comparison
                        && isScalar(subquery.equals(comparison.left()) ? comparison.right() : comparison.left()));
        List<Field> columns = single ? fields(subquery.query()) : List.of();
        if (columns.size() > 1 && !inference.system().facts().has(Rule.ROW_SUBQUERIES)) {
            inference.refuse(subquery, "column-count.operand", 1, columns.size());
        }
    }

    private boolean isScalar(Expression expression) {
        Type type = inference.typeOf(expression).resolved();
        return type.isKnown() && type.kind() != Kind.STRUCT && type.kind() != Kind.NULL;
    }

    /** A number that stands for a column of the result must be one's place. */
    private void requirePlaces(List<Expression> keys, AstNode query) {
        if (Lists.any(keys, NumberLiteral.class::isInstance)) {
            int columns = fields(query).size();
            keys.forEach(key -> requirePlace(key, columns));
        }
    }

    private void requirePlace(Expression key, int columns) {
        if (columns > 0
                && key instanceof NumberLiteral number
                && number.form() == NumberForm.INTEGER
                && number.suffix() == null
                && number.prefix() == null
                && Constants.valueOf(number) instanceof BigDecimal place
                && place.compareTo(BigDecimal.valueOf(columns)) > 0) {
            inference.refuse(key, "unknown-column.place", number.value(), columns);
        }
    }

    /** The columns of a query or its body; empty if they are not all known. */
    private List<Field> fields(AstNode query) {
        Shape shape = bound.shape(query);
        return shape == null || shape.hasVisibleRun() ? List.of() : shape.visible();
    }

    private void checkBranches(SetOperation operation) {
        List<Field> first = fields(operation.first());
        List<Type> types = new ArrayList<>(first.stream().map(Field::type).toList());
        for (SetStep step : operation.steps()) {
            List<Field> columns = fields(step.operand());
            if (step.byName() || columns.size() != types.size()) {
                return;
            }
            for (int index = 0; index < columns.size(); index++) {
                Type type = columns.get(index).type();
                Type united = conversions.united(types.get(index), type);
                if (united == null) {
                    united = inference.refuse(
                            placeOf(columns.get(index), step.operand()),
                            "type-mismatch.branch",
                            types.get(index),
                            type);
                }
                requireReadable(first.get(index), operation, united);
                requireReadable(columns.get(index), operation, united);
                types.set(index, united);
            }
        }
    }

    private void requireReadable(Field column, AstNode query, Type type) {
        if (placeOf(column, query) instanceof StringLiteral string) {
            inference.requireReadable(string, type);
        }
    }

    /** A column's own expression, if that stands in the query's list; else the query. */
    private static AstNode placeOf(Field column, AstNode query) {
        AstNode value = column.expression();
        return value != null && value.start() >= query.start() && value.end() <= query.end() ? value : query;
    }

    /** Refuses the values that their columns cannot store. Their number is another check's. */
    void check(TargetColumns target) {
        AstNode source = target.source();
        AstNode body = source instanceof Query query && query.pipes().isEmpty() ? query.body() : source;
        List<Field> columns = target.columns();
        if (target.single() && source instanceof Expression value) {
            store(List.of(value), columns);
        } else if (source instanceof Row row) {
            store(row.values(), columns);
        } else if (body instanceof Values values
                && (isStoredApart(values) || values.rows().size() == 1)) {
            values.rows().forEach(row -> store(row.values(), columns));
        } else {
            List<Field> values = fields(source instanceof Subquery subquery ? subquery.query() : source);
            for (int index = 0;
                    values.size() <= columns.size() && values.size() >= target.fewest() && index < values.size();
                    index++) {
                Field value = values.get(index);
                Field column = columns.get(index);
                if (!conversions.allows(Table.ASSIGN, value.type(), column.type())) {
                    inference.refuse(
                            placeOf(value, source),
                            "type-mismatch.stored",
                            value.type(),
                            column.label(),
                            column.type());
                }
                requireReadable(value, source, column.type());
            }
        }
    }

    private void store(List<Expression> values, List<Field> columns) {
        for (int index = 0; values.size() <= columns.size() && index < values.size(); index++) {
            inference.requireStorable(
                    values.get(index),
                    columns.get(index).label(),
                    columns.get(index).type());
        }
    }

    private boolean isStoredApart(AstNode values) {
        return inference.isStoredApart(values);
    }
}
