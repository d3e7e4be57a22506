package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.CreateFunction;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.OutputColumn;
import io.github.sqlsense.ast.ParameterDefinition;
import io.github.sqlsense.ast.Resource;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads CREATE FUNCTION, MACRO and PROCEDURE. */
final class Routines {
    private final Reader reader;
    private final Items items;
    private final List<Resource> resources = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private List<OutputColumn> returnsColumns = List.of();
    private @Nullable DataType returns;
    private @Nullable String className;
    private @Nullable String source;
    private @Nullable Expression result;
    private @Nullable Expression embedded;
    private boolean returnsRows;

    private Routines(Reader reader, Items items) {
        this.reader = reader;
        this.items = items;
    }

    static CreateFunction read(Reader r, SqlNode node) {
        Items items = Items.of(node);
        boolean procedure = node.rule() == SqlRule.CREATE_PROCEDURE;
        SqlRule role = procedure ? SqlRule.PROCEDURE_NAME_CREATE : SqlRule.FUNCTION_NAME_CREATE;
        Items head = items.cut(0, items.find(role));
        Name name = r.name(items.need(role));
        boolean aggregate = head.pick("AGGREGATE");
        boolean orReplace = head.pick("OR", "REPLACE");
        boolean ifNotExists = head.pick(SqlRule.IF_NOT_EXISTS) != null;
        boolean temporary = head.pick("TEMPORARY") || head.pick("TEMP");
        head.drop("CREATE", "FUNCTION", "MACRO", "PROCEDURE");
        Routines read = new Routines(r, items);
        boolean listed = items.is("(");
        List<ParameterDefinition> parameters = listed ? read.parameters() : List.of();
        read.readResult();
        String language = Constants.textAfter(r, items, "LANGUAGE");
        read.readCode(listed);
        read.readBody();
        return r.make.newCreateFunction(
                node,
                name,
                procedure,
                aggregate,
                orReplace,
                ifNotExists,
                temporary,
                parameters,
                read.returns,
                read.returnsRows,
                read.returnsColumns,
                read.className,
                read.resources,
                language == null ? null : language.toLowerCase(Locale.ROOT),
                read.result,
                read.statements,
                read.source,
                read.embedded,
                r.clauses(head.addApart(items)));
    }

    private Items takeBrackets() {
        int from = items.firstSlot();
        Items list = items.cut(from, items.pastBrackets(from));
        return list.cut(1, list.slots() - 1);
    }

    private List<ParameterDefinition> parameters() {
        return Lists.map(Definitions.split(takeBrackets(), slot -> true), this::parameter);
    }

    private ParameterDefinition parameter(Items words) {
        SqlNode first = Unmodelled.unless(words.peek());
        int end = Definitions.end(words);
        String mode = words.pick("IN", "OUT") || words.pick("INOUT")
                ? "INOUT"
                : words.pick("OUT") ? "OUT" : words.pick("VARIADIC") || words.pick("...") ? "VARIADIC" : null;
        Name name = reader.name(words.drop("IN"), SqlRule.VARIABLE_NAME);
        DataType type = Unmodelled.unless(reader.type(words));
        SqlNode clause = words.pick(SqlRule.DEFAULT_VALUE);
        SqlNode value = (clause == null ? words.drop("DEFAULT") : Items.of(clause)).pick(SqlRule.EXPRESSION);
        return reader.through(
                first,
                end,
                reader.make.newParameterDefinition(
                        first,
                        name,
                        mode,
                        type,
                        value == null ? null : reader.expression(value),
                        reader.clauses(words)));
    }

    private void readResult() {
        if (items.slotIs(items.firstSlot() + 1, "NULL") || !items.take("RETURNS")) {
            return;
        }
        if (items.take("TABLE")) {
            returnsRows = true;
            Items list = items.is("(") ? takeBrackets() : Items.none();
            returnsColumns = DataTypes.columns(
                    reader, list, list.has(SqlRule.COLUMN_ALIAS) ? SqlRule.COLUMN_ALIAS : SqlRule.VARIABLE_NAME);
        } else {
            SqlNode type = items.next();
            returnsRows = Shapes.firstToken(type).name().equals("SETOF");
            returns = type.rule() == SqlRule.DATA_TYPE
                    ? DataTypes.read(reader, type)
                    : DataTypes.read(reader, type, Items.only(type));
        }
    }

    /** Reads the strings that name the code or are the code. Takes whether there is a list of parameters. */
    private void readCode(boolean listed) {
        SqlNode held = items.pick(items.has(SqlRule.EMBEDDED_SQL) ? SqlRule.EMBEDDED_SQL : SqlRule.UNREAD_SQL);
        embedded = held == null ? null : reader.expression(held);
        int as = items.find("AS");
        if (Shapes.isString(items.slot(as + 1)) && items.remove(as) != null) {
            SqlNode string = Unmodelled.unless(items.slot(as + 1));
            String text = Constants.text(Constants.at(reader, items, as + 1));
            int comma = items.nextFilled(as + 1);
            if (items.slotIs(comma, ",")) {
                resources.add(reader.make.newResource(string, "FILE", Unmodelled.unless(text)));
                className = Constants.text(Constants.at(reader, items, comma + 1));
            } else if (listed) {
                source = text;
            } else {
                className = text;
            }
        }
        className = className == null ? Constants.textAfter(reader, items, "SYMBOL") : className;
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            SqlNode word = items.slot(slot);
            boolean library = items.slotIs(slot, "LOCATION") || items.slotIs(slot, "SONAME");
            if (word != null
                    && Constants.startsAt(items, slot + 1)
                    && (library || Commands.RESOURCE_TYPE.matcher(word.name()).matches())) {
                items.cut(items.slotIs(slot - 1, "USING") ? slot - 1 : slot, slot + 1);
                Expression written = Constants.at(reader, items, slot + 1);
                String path = Objects.requireNonNullElseGet(Constants.text(written), written::text);
                String type =
                        !library ? word.name() : path.toLowerCase(Locale.ROOT).endsWith(".jar") ? "JAR" : "FILE";
                resources.add(reader.through(word, written.end(), reader.make.newResource(word, type, path)));
            }
        }
    }

    private void readBody() {
        int only = items.find(SqlRule.STATEMENT);
        SqlNode body = items.slot(only);
        if (body != null
                && only == items.slots() - 1
                && Shapes.firstToken(body).name().equals("RETURN")) {
            items.remove(only);
            items.addAll(Items.of(body));
        }
        statements.addAll(items.pickAll(SqlRule.STATEMENT, reader::statement));
        SqlNode last = items.slot(items.slots() - 1);
        if (last != null && (last.rule() == SqlRule.EXPRESSION || last.rule() == SqlRule.QUERY)) {
            items.remove(items.slots() - 1);
            result = last.rule() == SqlRule.QUERY
                    ? reader.make.newSubquery(last, Queries.read(reader, last))
                    : reader.expression(last);
        }
        items.drop("RETURN", "BEGIN", "ATOMIC", "END");
    }
}
