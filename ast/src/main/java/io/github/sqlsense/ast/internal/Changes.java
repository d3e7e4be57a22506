package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Delete;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Hint;
import io.github.sqlsense.ast.Merge;
import io.github.sqlsense.ast.MergeAction;
import io.github.sqlsense.ast.MergeEffect;
import io.github.sqlsense.ast.MergeMatch;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.Transfer;
import io.github.sqlsense.ast.Truncate;
import io.github.sqlsense.ast.Update;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the statements that change data, other than {@link Inserts}, and the parts that they share. */
final class Changes {
    private Changes() {}

    /** Removes the first {@code targetTable}, with the partitions or options that a grammar puts right after it. */
    static NamedTable target(Reader r, Items items) {
        int slot = items.find(SqlRule.TARGET_TABLE);
        SqlNode node = items.need(SqlRule.TARGET_TABLE);
        Items own = Items.of(node);
        if (items.slotIs(slot + 1, "PARTITION", "(")
                || (items.slotIs(slot + 1, "WITH", "(") && Shapes.is(items.slot(slot + 3), SqlRule.PROPERTY))) {
            own.addAll(items.cut(slot + 1, items.pastBrackets(slot + 1)));
        }
        return Sources.named(r, node, own);
    }

    private static List<NamedTable> targets(Reader r, Items items) {
        List<NamedTable> targets = new ArrayList<>(List.of(target(r, items)));
        targets.addAll(items.pickAll(SqlRule.TARGET_TABLE, node -> Sources.named(r, node, Items.of(node))));
        return targets;
    }

    /** Removes a {@code partitionSpec}, and reads its columns. */
    static List<PartitionValue> partition(Reader r, Items items) {
        SqlNode spec = items.pick(SqlRule.PARTITION_SPEC);
        return spec == null
                ? List.of()
                : Items.of(spec).pickAll(SqlRule.PARTITION_VALUE, value -> partitionValue(r, value));
    }

    static PartitionValue partitionValue(Reader r, SqlNode node) {
        Items items = Items.of(node);
        Name column = r.name(items.need(SqlRule.COLUMN_NAME));
        int equals = items.find("=");
        return r.make.newPartitionValue(node, column, equals < 0 ? null : Constants.at(r, items, equals + 1));
    }

    static List<Assignment> assignments(Reader r, Items items) {
        return items.pickAll(SqlRule.ASSIGNMENT, node -> assignment(r, node));
    }

    static Assignment assignment(Reader r, SqlNode node) {
        Items items = Items.of(node);
        SqlNode value = Unmodelled.unless(items.remove(items.slots() - 1));
        SqlNode list = items.pick(SqlRule.COLUMN_LIST);
        Items left = list == null ? items : Items.of(list);
        List<Name> columns = r.names(left, SqlRule.COLUMN_NAME);
        List<AstNode> selectors = new ArrayList<>(0);
        while (!left.isEmpty()) {
            SqlNode item = left.next();
            if (item.rule() != SqlRule.TOKEN) {
                selectors.add(Shapes.isName(item) ? r.name(item) : r.expression(item));
            }
        }
        return r.make.newAssignment(node, columns, selectors, r.expression(value));
    }

    static Update update(Reader r, SqlNode node, @Nullable With with) {
        Items items = Items.of(node);
        List<Hint> hints = Hints.ofStatement(r, node, items);
        items.next();
        Relation target = items.has(SqlRule.TARGET_TABLE) || !items.has(SqlRule.TABLE_REFERENCE)
                ? target(r, items)
                : Relations.listed(
                        r, items.pickAll(SqlRule.TABLE_REFERENCE, item -> Relations.read(r, item)), List.of());
        return r.make.newUpdate(
                node,
                with,
                hints,
                target,
                assignments(r, items),
                Relations.from(r, items),
                r.condition(items, SqlRule.WHERE_CLAUSE),
                Arrangements.orderBy(r, items),
                Arrangements.limit(r, items),
                Selects.returning(r, items),
                r.clauses(items.drop("SET")));
    }

    static Delete delete(Reader r, SqlNode node, @Nullable With with) {
        Items items = Items.of(node);
        List<Hint> hints = Hints.ofStatement(r, node, items);
        items.next();
        return r.make.newDelete(
                node,
                with,
                hints,
                targets(r, items),
                Relations.from(r, items),
                r.condition(items, SqlRule.WHERE_CLAUSE),
                Arrangements.orderBy(r, items),
                Arrangements.limit(r, items),
                Selects.returning(r, items),
                r.clauses(items.drop("FROM", "*")));
    }

    static Merge merge(Reader r, SqlNode node, @Nullable With with) {
        Items items = Items.of(node);
        List<Hint> hints = Hints.ofStatement(r, node, items);
        items.next();
        Relation target = items.has(SqlRule.TARGET_TABLE)
                ? target(r, items)
                : Sources.read(
                        r,
                        Unmodelled.unless(items.slot(items.find(SqlRule.QUERY))),
                        items.cut(items.find("INTO") + 1, items.find("USING")));
        Relation source = Relations.read(r, Unmodelled.unless(items.pickAfter("USING")));
        Expression on = r.expression(Unmodelled.unless(items.pickAfter("ON")));
        List<MergeAction> actions = items.pickAll(SqlRule.MERGE_ACTION, action -> action(r, action));
        return r.make.newMerge(
                node,
                with,
                hints,
                target,
                source,
                on,
                actions,
                Selects.returning(r, items),
                r.clauses(items.drop("INTO")));
    }

    private static MergeAction action(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.next();
        boolean not = items.take("NOT") || items.take("!");
        MergeMatch match = items.pick("BY", "SOURCE")
                ? MergeMatch.NOT_MATCHED_BY_SOURCE
                : not ? MergeMatch.NOT_MATCHED : MergeMatch.MATCHED;
        items.pick("BY", "TARGET");
        SqlNode condition = items.pickAfter("AND");
        MergeEffect effect = items.pick("INSERT")
                ? MergeEffect.INSERT
                : items.pick("UPDATE")
                        ? MergeEffect.UPDATE
                        : items.pick("DELETE") ? MergeEffect.DELETE : MergeEffect.NOTHING;
        SqlNode values = items.pick(SqlRule.VALUES_ROW);
        SqlNode star = items.pick(SqlRule.ALL_COLUMNS);
        return r.make.newMergeAction(
                node,
                match,
                condition == null ? null : r.expression(condition),
                effect,
                assignments(r, items),
                r.columnList(items),
                values == null ? null : Queries.row(r, values),
                star == null ? null : Expressions.star(r, star),
                r.clauses(items.drop("MATCHED", "THEN", "SET", "DEFAULT", "VALUES", "DO", "NOTHING")));
    }

    static Truncate truncate(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.next();
        return r.make.newTruncate(
                node, targets(r, items), partition(r, items), items.pick("CASCADE"), r.clauses(items.drop("TABLE")));
    }

    /** Reads a {@code loadStatement}. */
    static Transfer transfer(Reader r, SqlNode node) {
        Items items = Items.of(node);
        items.next();
        boolean export = items.find("TO") >= 0 && !items.has(SqlRule.TARGET_TABLE);
        SqlNode name = items.pick(SqlRule.TABLE_NAME);
        NamedTable table = name != null
                ? Sources.named(r, name, Items.only(name))
                : items.has(SqlRule.TARGET_TABLE) ? target(r, items) : null;
        SqlNode query = table == null && items.is("(") ? items.pickAfter("(") : null;
        String program = Constants.textAfter(r, items, "PROGRAM");
        List<String> paths = new ArrayList<>();
        for (String word : List.of("INPATH", "INFILE", "FROM", "TO")) {
            int slot = items.find(word);
            for (boolean more = slot >= 0;
                    more && Constants.startsAt(items, slot + 1);
                    more = items.slotIs(slot += 2, ",")) {
                Expression path = Constants.at(r, items, slot + 1);
                paths.add(Objects.requireNonNullElseGet(Constants.text(path), path::text));
            }
        }
        List<Name> columns = new ArrayList<>(r.columnList(items));
        for (int slot = items.firstSlot(); !export && slot < items.slots() && items.find("FORCE") < 0; slot++) {
            if (Shapes.is(items.slot(slot), SqlRule.COLUMN_NAME)
                    || Shapes.is(items.slot(slot), SqlRule.VARIABLE_NAME)) {
                columns.add(r.name(Unmodelled.unless(items.remove(slot))));
            }
        }
        return r.make.newTransfer(
                node,
                export,
                table,
                query == null ? null : r.statement(query),
                paths,
                program,
                items.pick("OVERWRITE"),
                partition(r, items),
                columns,
                assignments(r, items),
                r.condition(items, SqlRule.WHERE_CLAUSE),
                r.clauses(items.drop("DATA", "INPATH", "INFILE", "FROM", "TO", "INTO", "TABLE")));
    }
}
