package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Hint;
import io.github.sqlsense.ast.JoinedTables;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NamedTable;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.Property;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Relation;
import io.github.sqlsense.ast.Sample;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.ast.TimeTravel;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads one item of FROM, or the target of a change. */
final class Sources {
    private Sources() {}

    static Relation read(Reader r, SqlNode node, Items items) {
        if (items.has(SqlRule.TABLE_NAME)) {
            return named(r, node, items);
        }
        boolean lateral = items.pick("LATERAL");
        SqlNode values = items.pick(SqlRule.VALUES_CLAUSE);
        Items rows = values == null ? Items.none() : Items.of(values);
        Items aliased = rows.has(SqlRule.TABLE_ALIAS) ? rows : items;
        Name alias = r.name(aliased, SqlRule.TABLE_ALIAS);
        List<OutputColumn> columns = DataTypes.aliases(r, aliased);
        Sample sample = sample(r, items);
        items.drop("AS", "TABLE");
        if (values != null) {
            Query query = Queries.around(
                    r, values, null, Queries.values(r, values, rows), null, rows.drop("VALUES", "VALUE", "AS"));
            return r.make.newDerivedTable(node, lateral, query, sample, r.clauses(items), alias, columns);
        } else if (items.has(SqlRule.QUERY)) {
            Statement query = r.statement(items.need(SqlRule.QUERY));
            return r.make.newDerivedTable(node, lateral, query, sample, r.clauses(items), alias, columns);
        } else if (items.has(SqlRule.TABLE_FUNCTION)) {
            Items call = Items.of(items.need(SqlRule.TABLE_FUNCTION));
            boolean ordinality = items.pick("WITH", "ORDINALITY") || call.pick("WITH", "ORDINALITY");
            List<OutputColumn> outputs = DataTypes.columns(r, call, SqlRule.COLUMN_ALIAS);
            return r.make.newTableFunction(
                    node,
                    lateral,
                    calls(r, call),
                    outputs,
                    ordinality,
                    sample,
                    r.clauses(call.drop("AS").addAll(items)),
                    alias,
                    columns);
        }
        List<Relation> inner = items.pickAll(
                items.has(SqlRule.TABLE_REFERENCE) ? SqlRule.TABLE_REFERENCE : SqlRule.TABLE_SOURCE,
                item -> Relations.read(r, item));
        if (inner.isEmpty()) {
            throw new Unmodelled();
        }
        Relation whole = Relations.listed(r, inner, sample == null ? List.of() : List.of(sample));
        List<Clause> clauses = r.clauses(items);
        if (alias == null && clauses.isEmpty()) {
            return whole;
        }
        return whole instanceof JoinedTables joined
                        && joined.alias() == null
                        && joined.clauses().isEmpty()
                ? r.make.newJoinedTables(node, joined.first(), joined.steps(), clauses, alias, columns)
                : r.make.newJoinedTables(node, whole, List.of(), clauses, alias, columns);
    }

    private static List<FunctionCall> calls(Reader r, Items items) {
        boolean several = items.take("ROWS", "FROM", "(");
        items.take("TABLE", "(");
        items.take("SPECIFIC");
        List<FunctionCall> calls = new ArrayList<>();
        do {
            SqlNode first = Unmodelled.unless(items.peek());
            if (first.rule() == SqlRule.EXPRESSION) {
                Expression value = r.expression(items.next());
                calls.add(value instanceof FunctionCall call ? call : asCall(r, first, value));
            } else {
                int past = items.pastBrackets(items.firstSlot());
                int end = Unmodelled.unless(items.slot(past - 1)).end();
                Items own = items.cut(items.firstSlot(), past);
                calls.add(r.through(first, end, Calls.read(r, first, Calls.name(r, own), null, own)));
            }
            while (several
                    && (items.is(SqlRule.TOKEN)
                            && (items.is("AS") || items.is("(") || items.is(",") || items.is(")")))) {
                items.next();
            }
        } while (several && !items.isEmpty());
        return calls;
    }

    /** A cast in FROM is read as a call of its keyword. */
    private static FunctionCall asCall(Reader r, SqlNode node, Expression value) {
        Name name = Names.read(r, Shapes.firstToken(node), SqlRule.FUNCTION_NAME);
        return Calls.plain(r, node, name, List.of(value));
    }

    /** Reads a table's name with all that is said of it. */
    static NamedTable named(Reader r, SqlNode node, Items items) {
        Name name = r.name(items.need(SqlRule.TABLE_NAME));
        Name alias = r.name(items, SqlRule.TABLE_ALIAS);
        if (items.isEmpty() || (items.slots() == 3 && items.take("AS"))) {
            return r.make.newNamedTable(
                    node, name, false, List.of(), null, null, List.of(), List.of(), List.of(), alias, List.of());
        }
        List<Hint> hints = Hints.pick(r, items);
        TimeTravel timeTravel = timeTravel(r, items);
        Sample sample = sample(r, items);
        int partition = items.find("PARTITION", "(");
        List<Name> partitions = partition < 0
                ? List.of()
                : r.names(items.cut(partition, items.pastBrackets(partition)), SqlRule.IDENTIFIER);
        List<Property> properties = Properties.all(r, items);
        if (!properties.isEmpty()) {
            items.pick("WITH");
        }
        List<OutputColumn> columns = DataTypes.aliases(r, items);
        boolean only = items.pick("ONLY");
        return r.make.newNamedTable(
                node,
                name,
                only,
                partitions,
                timeTravel,
                sample,
                hints,
                properties,
                r.clauses(items.drop("AS", "*")),
                alias,
                columns);
    }

    private static @Nullable TimeTravel timeTravel(Reader r, Items items) {
        int of = items.find("AS", "OF");
        int from = of < 0 ? Math.max(items.find("@"), items.find("@v")) : of - (items.slotIs(of - 2, "FOR") ? 2 : 1);
        int point = of < 0 ? from + 1 : of + 2;
        if (from < 0 || !Constants.startsAt(items, point)) {
            return null;
        }
        boolean byVersion =
                items.slotIs(from, "@v") || items.slotIs(of - 1, "VERSION") || items.slotIs(of - 1, "SYSTEM_VERSION");
        SqlNode first = items.cut(from, point).next();
        return r.make.newTimeTravel(first, byVersion, Constants.at(r, items, point));
    }

    /** Removes TABLESAMPLE with its brackets and any REPEATABLE, and reads it. */
    static @Nullable Sample sample(Reader r, Items items) {
        int from = items.find("TABLESAMPLE");
        if (from < 0) {
            return null;
        }
        int to = items.pastBrackets(from);
        to = items.slotIs(to, "REPEATABLE") ? items.pastBrackets(to) : to;
        int end = Unmodelled.unless(items.slot(to - 1)).end();
        Items own = items.cut(from, to);
        SqlNode first = own.next();
        String method = own.is("(") ? null : r.name(own.next()).dotted().toUpperCase(Locale.ROOT);
        return r.through(first, end, r.make.newSample(first, method, r.clauses(own)));
    }
}
