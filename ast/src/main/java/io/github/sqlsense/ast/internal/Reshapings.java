package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.LateralView;
import io.github.sqlsense.ast.MatchRecognize;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedArgument;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Pivot;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Unpivot;
import io.github.sqlsense.ast.UnpivotEntry;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Reads the steps in FROM that give rows a new shape. */
final class Reshapings {
    private Reshapings() {}

    static LateralView lateralView(Reader r, SqlNode node) {
        Items items = Items.of(node);
        if (!(r.expression(items.need(SqlRule.FUNCTION_CALL)) instanceof FunctionCall call)) {
            throw new Unmodelled();
        }
        Name alias = r.name(items, SqlRule.TABLE_ALIAS);
        return r.make.newLateralView(
                node, items.pick("OUTER"), call, alias, DataTypes.columns(r, items, SqlRule.COLUMN_ALIAS));
    }

    static Pivot pivot(Reader r, SqlNode node) {
        Items items = Items.of(node);
        List<SelectItem> aggregates = items.pickAll(SqlRule.SELECT_ITEM, item -> Selects.item(r, item));
        List<Name> columns = items.has(SqlRule.COLUMN_LIST) ? r.columnList(items) : r.names(items, SqlRule.COLUMN_NAME);
        List<SelectItem> values = items.pickAll(SqlRule.PIVOT_VALUE, value -> Selects.item(r, value));
        return r.make.newPivot(
                node,
                aggregates,
                columns,
                values,
                Arrangements.groupBy(r, items),
                r.name(items, SqlRule.TABLE_ALIAS),
                DataTypes.aliases(r, items));
    }

    static Unpivot unpivot(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Items head = items.cut(0, items.find("FOR"));
        SqlNode list = head.pick(SqlRule.COLUMN_ALIASES);
        List<Name> valueColumns = r.names(list == null ? head : Items.of(list), SqlRule.COLUMN_ALIAS);
        return r.make.newUnpivot(
                node,
                head.pick("INCLUDE"),
                valueColumns,
                r.names(items, SqlRule.COLUMN_ALIAS),
                items.pickAll(SqlRule.PIVOT_VALUE, entry -> entry(r, entry)),
                r.name(items, SqlRule.TABLE_ALIAS),
                DataTypes.aliases(r, items));
    }

    private static UnpivotEntry entry(Reader r, SqlNode node) {
        Items items = Items.of(node);
        SqlNode label = items.pick(SqlRule.EXPRESSION);
        return r.make.newUnpivotEntry(
                node,
                r.names(items, SqlRule.COLUMN_NAME),
                r.name(items, SqlRule.COLUMN_ALIAS),
                label == null ? null : r.expression(label));
    }

    static MatchRecognize matchRecognize(Reader r, SqlNode node) {
        Items items = Items.flat(node);
        Name alias = r.name(items, SqlRule.TABLE_ALIAS);
        List<OutputColumn> columns = DataTypes.aliases(r, items);
        List<Expression> partitionBy = Windows.partitionBy(r, items);
        List<SortItem> orderBy = Arrangements.orderBy(r, items);
        List<SelectItem> measures = items.pickAll(SqlRule.SELECT_ITEM, item -> Selects.item(r, item));
        int define = items.find("DEFINE");
        int start = items.find("PATTERN");
        if (define < 0 || start < 0) {
            throw new Unmodelled();
        }
        List<NamedArgument> definitions = new ArrayList<>();
        for (Items list = items.cut(define, items.slots()).drop("DEFINE", "AS", ",", ")"); !list.isEmpty(); ) {
            SqlNode name = list.next();
            definitions.add(r.make.newNamedArgument(name, r.name(name), r.expression(list.next())));
        }
        Items steps = items.cut(start, items.pastBrackets(start));
        StringJoiner pattern = new StringJoiner(" ");
        for (int slot = 2; slot < steps.slots() - 1; slot++) {
            pattern.add(Unmodelled.unless(steps.slot(slot)).text());
        }
        List<Name> variables = new ArrayList<>(r.names(steps, SqlRule.IDENTIFIER));
        int subset = items.find("SUBSET");
        if (subset >= 0) {
            variables.addAll(r.names(items.cut(subset, define), SqlRule.IDENTIFIER));
        }
        boolean allRows = items.pick("ALL", "ROWS", "PER", "MATCH");
        items.pick("ONE", "ROW", "PER", "MATCH");
        List<Clause> clauses = r.clauses(items.drop("MATCH_RECOGNIZE", "MEASURES"));
        return r.make.newMatchRecognize(
                node,
                partitionBy,
                orderBy,
                measures,
                allRows,
                pattern.toString(),
                variables,
                definitions,
                clauses,
                alias,
                columns);
    }
}
