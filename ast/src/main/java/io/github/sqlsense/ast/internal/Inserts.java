package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Assignment;
import io.github.sqlsense.ast.Conflict;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Hint;
import io.github.sqlsense.ast.Insert;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.PartitionValue;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.With;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads INSERT in all its spellings. */
final class Inserts {
    private Inserts() {}

    static Insert read(Reader r, SqlNode node, @Nullable With with) {
        Items items = Items.of(node);
        List<Hint> hints = Hints.ofStatement(r, node, items);
        boolean upsert = items.is("REPLACE") || items.is("UPSERT");
        items.next();
        NamedTable target = items.has(SqlRule.TARGET_TABLE) ? Changes.target(r, items) : null;
        boolean overwrite = items.pick("OVERWRITE") || items.find("REPLACE") >= 0;
        int path = items.find("DIRECTORY");
        String directory =
                path >= 0 && Constants.startsAt(items, path + 1) ? Constants.textAfter(r, items, "DIRECTORY") : null;
        List<PartitionValue> partition = Changes.partition(r, items);
        SqlNode replaced = items.pickAfter("REPLACE", items.find("REPLACE", "ON") >= 0 ? "ON" : "WHERE");
        List<Name> columns = items.find("REPLACE", "USING") >= 0 ? List.of() : columns(r, items);
        boolean byName = items.pick("BY", "NAME");
        SqlNode source = items.pick(items.has(SqlRule.QUERY) ? SqlRule.QUERY : SqlRule.VALUES_CLAUSE);
        Query query = source == null ? null : Queries.read(r, source);
        List<Assignment> assignments = Changes.assignments(r, items);
        SqlNode clause = items.pick(SqlRule.CONFLICT_CLAUSE);
        Items conflict = clause == null ? Items.none() : Items.of(clause);
        Items aliased = conflict.has(SqlRule.TABLE_ALIAS) ? conflict : items;
        Name rowAlias = r.name(aliased, SqlRule.TABLE_ALIAS);
        List<OutputColumn> rowColumns = DataTypes.aliases(r, aliased);
        aliased.drop("AS");
        Conflict onConflict = clause == null || conflict.isEmpty() ? null : conflict(r, clause, conflict);
        List<SelectItem> returning = Selects.returning(r, items);
        items.pick("DEFAULT", "VALUES");
        if (!assignments.isEmpty()) {
            items.pick("SET");
        }
        return r.make.newInsert(
                node,
                with,
                hints,
                target,
                directory,
                overwrite,
                upsert,
                partition,
                columns,
                byName,
                replaced == null ? null : r.expression(replaced),
                query,
                assignments,
                rowAlias,
                rowColumns,
                onConflict,
                returning,
                r.clauses(items.drop("INTO", "TABLE")));
    }

    /** The subscripts and fields after the columns' names join the statement's items. */
    private static List<Name> columns(Reader r, Items items) {
        SqlNode list = items.pick(SqlRule.COLUMN_LIST);
        if (list == null) {
            return List.of();
        }
        Items own = Items.of(list);
        List<Name> columns = r.names(own, SqlRule.COLUMN_NAME);
        if (!own.drop("(", ",", ")").isEmpty()) {
            items.addAll(own);
        }
        return columns;
    }

    private static Conflict conflict(Reader r, SqlNode node, Items items) {
        List<Expression> keys = items.pickAll(
                SqlRule.KEY_PART, part -> Constants.next(r, Items.of(part).drop("(")));
        SqlNode keyCondition = items.pickAfter("WHERE");
        List<Assignment> assignments = Changes.assignments(r, items);
        Expression where = r.condition(items, SqlRule.WHERE_CLAUSE);
        items.take("ON", "CONFLICT");
        items.take("ON", "DUPLICATE", "KEY", "UPDATE");
        items.pick("DO", "UPDATE", "SET");
        items.pick("DO", "NOTHING");
        return r.make.newConflict(
                node,
                keys,
                keyCondition == null ? null : r.expression(keyCondition),
                assignments,
                where,
                r.clauses(items));
    }

    /** Reads FROM with the branches after it. With one SELECT alone it is a plain query. */
    static Statement multi(Reader r, SqlNode node, @Nullable With with) {
        Items items = Items.of(node);
        List<Relation> from = Relations.from(r, items);
        if (items.slots() == 2 && items.is(SqlRule.QUERY)) {
            Items query = Items.of(items.next());
            Select select = Selects.read(r, node, Items.of(query.need(SqlRule.SIMPLE_SELECT)), from);
            return Queries.around(r, node, with, select, null, query);
        }
        List<Statement> branches = new ArrayList<>();
        while (!items.isEmpty()) {
            branches.add(r.statement(items.next()));
        }
        return r.make.newMultiInsert(node, with, from, branches);
    }
}
