package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.PipeOperator;
import io.github.sqlsense.ast.PipeStep;
import io.github.sqlsense.ast.RelationStep;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SetStep;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;

/** Reads a step of pipe syntax. */
final class Pipes {
    private Pipes() {}

    static PipeStep read(Reader r, SqlNode node) {
        Items items = Items.of(node).drop("|>");
        PipeOperator operator =
                operator(Shapes.firstToken(Unmodelled.unless(items.peek())).name());
        Select select = null;
        List<SelectItem> groupBy = List.of();
        RelationStep step = null;
        SetStep setStep = null;
        switch (operator) {
            case SELECT -> select = Selects.read(r, node, items, List.of());
            case EXTEND, AGGREGATE, WHERE -> {
                SqlNode keys = items.pick(SqlRule.GROUP_BY_CLAUSE);
                groupBy = keys == null ? groupBy : items(r, Items.of(keys));
                select = r.make.newSelect(
                        node,
                        List.of(),
                        false,
                        List.of(),
                        items(r, items),
                        null,
                        List.of(),
                        r.condition(items, SqlRule.WHERE_CLAUSE),
                        null,
                        null,
                        List.of(),
                        null,
                        List.of());
            }
            case RELATION -> step = Relations.step(r, items);
            case SET_OPERATION -> setStep = Queries.step(r, items);
            default -> {}
        }
        List<SortItem> orderBy = new ArrayList<>();
        items.pickAll(SqlRule.ORDER_BY_CLAUSE, clause -> Arrangements.sortItems(r, clause))
                .forEach(orderBy::addAll);
        List<Name> names = r.names(items, operator == PipeOperator.AS ? SqlRule.TABLE_ALIAS : SqlRule.COLUMN_NAME);
        return r.make.newPipeStep(
                node,
                operator,
                select,
                groupBy,
                Changes.assignments(r, items),
                names,
                step,
                setStep,
                orderBy,
                Windows.defined(r, items),
                Arrangements.limit(r, items));
    }

    private static List<SelectItem> items(Reader r, Items items) {
        return items.pickAll(SqlRule.SELECT_ITEM, item -> Selects.item(r, item));
    }

    private static PipeOperator operator(String word) {
        return switch (word) {
            case "SELECT", "EXTEND", "SET", "DROP", "AS", "WHERE", "AGGREGATE" -> PipeOperator.valueOf(word);
            case "UNION", "INTERSECT", "EXCEPT", "MINUS" -> PipeOperator.SET_OPERATION;
            case "ORDER", "CLUSTER", "DISTRIBUTE", "SORT", "LIMIT", "OFFSET", "WINDOW", "|>" -> PipeOperator.ARRANGE;
            default -> PipeOperator.RELATION;
        };
    }
}
