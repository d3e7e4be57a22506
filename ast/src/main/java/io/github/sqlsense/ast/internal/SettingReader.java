package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.DefaultMarker;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Setting;
import io.github.sqlsense.ast.Statement;
import io.github.sqlsense.core.internal.Lists;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads SET and RESET, which every engine and client spells in its own way. */
final class SettingReader {
    private static final Set<String> SCOPES = Set.of("GLOBAL", "SESSION", "LOCAL", "PERSIST", "PERSIST_ONLY");
    /** After SET, these start statements that set no setting. */
    private static final Set<String> OTHER_STATEMENTS =
            Set.of("TRANSACTION", "CONSTRAINTS", "PASSWORD", "RESOURCE", "CHARACTERISTICS", "DEFAULT");
    /** The keywords that are a setting's name, in two words. */
    private static final Set<String> PAIRS =
            Set.of("TIME ZONE", "SESSION AUTHORIZATION", "XML OPTION", "CHARACTER SET", "CHAR SET");

    private SettingReader() {}

    static @Nullable Statement set(Reader r, SqlNode node, Items items) {
        items.next();
        return set(r, node, items, null);
    }

    /** ALTER SYSTEM or ALTER SESSION. */
    static @Nullable Statement alter(Reader r, SqlNode node, Items items) {
        items.next();
        String scope = items.next().name();
        if (items.is("RESET")) {
            return scope.equals("SESSION") ? reset(r, node, items) : null;
        }
        return items.take("SET") ? set(r, node, items, scope.equals("SESSION") ? null : scope) : null;
    }

    private static @Nullable Statement set(Reader r, SqlNode node, Items all, @Nullable String scope) {
        SqlNode property = all.pick(SqlRule.PROPERTY);
        Items items = property == null ? all : all.cut(0, all.slots() - 1).addAll(Items.of(property));
        SqlNode afterScope = items.slot(items.firstSlot() + (SCOPES.contains(items.word()) ? 1 : 0));
        if (afterScope != null && Shapes.isKeyword(afterScope) && OTHER_STATEMENTS.contains(afterScope.name())) {
            return null;
        } else if (items.slots() - items.firstSlot() < 2) {
            return r.make.newShow(node, r.clauses(Items.of(node)));
        }
        List<Setting> settings = new ArrayList<>();
        while (!items.isEmpty()) {
            int end = items.firstSlot();
            while (end < items.slots() && !(items.slotIs(end, ",") && startsSetting(items, end + 1))) {
                end = items.slotIs(end, "(") ? items.pastBrackets(end) : end + 1;
            }
            SqlNode first = Unmodelled.unless(items.peek());
            int last = Unmodelled.unless(items.slot(end - 1)).end();
            boolean afterVariable = !settings.isEmpty()
                    && settings.get(0).variable()
                    && !settings.get(0).key().startsWith("@");
            settings.add(r.through(
                    first,
                    last,
                    setting(r, first, items.cut(items.firstSlot(), end), scope, afterVariable || isInRoutine(node))));
            items.take(",");
        }
        return r.make.newSetStatement(node, settings);
    }

    private static boolean startsSetting(Items items, int slot) {
        SqlNode item = items.slot(slot);
        return Shapes.is(item, SqlRule.VARIABLE_NAME) || Shapes.is(item, SqlRule.TOKEN);
    }

    private static boolean isInRoutine(SqlNode statement) {
        SqlNode above = statement.parent();
        return above != null && above.rule() != SqlRule.PROGRAM && above.rule() != SqlRule.EXPLAIN_STATEMENT;
    }

    private static Setting setting(
            Reader r, SqlNode first, Items items, @Nullable String outerScope, boolean amongVariables) {
        String prefix = items.slotIs(items.firstSlot() + 1, ":")
                ? items.next().name().toLowerCase(Locale.ROOT) + items.next().name()
                : "";
        boolean declared = items.take("VAR") || items.take("VARIABLE");
        boolean system = items.take("@@");
        String scope = outerScope;
        if (SCOPES.contains(items.word()) && !items.slotIs(items.firstSlot(), "SESSION", "AUTHORIZATION")) {
            String word = items.next().name();
            scope = word.equals("SESSION") ? scope : word;
            system = true;
            items.take(".");
        }
        int equals = Math.max(items.find("="), items.find(":="));
        List<Name> variables =
                r.names(items.is("(") ? items.cut(items.firstSlot(), equals) : items, SqlRule.VARIABLE_NAME);
        String key =
                prefix + (variables.isEmpty() ? key(r, items) : String.join(", ", Lists.map(variables, Name::dotted)));
        boolean variable = !variables.isEmpty() && !system && (declared || amongVariables || key.startsWith("@"));
        items.take(equals < 0 ? "TO" : items.word());
        SqlNode list = items.take(SqlRule.PROPERTY_VALUE);
        Items rest = (list == null ? items : Items.of(list)).drop(",");
        List<String> values = new ArrayList<>();
        Expression expression = null;
        while (!rest.isEmpty()) {
            Expression value = rest.is("INTERVAL") ? Intervals.read(r, first, rest) : Constants.next(r, rest);
            String text = variable && value instanceof ColumnReference ? null : Constants.text(value);
            if (text != null) {
                values.add(text);
            }
            expression = variable || (text == null && !(value instanceof DefaultMarker)) ? value : expression;
        }
        String value = values.isEmpty()
                ? (equals >= 0 && list == null && items.slot(equals + 1) == null && items.slots() == equals + 1
                        ? ""
                        : null)
                : String.join(", ", values);
        return r.make.newSetting(
                first, key, value, values.size() > 1 ? values : List.of(), expression, variable, scope, variables);
    }

    private static String key(Reader r, Items items) {
        SqlNode first = items.next();
        if (first.rule() == SqlRule.PROPERTY_KEY) {
            return Properties.key(r, first);
        } else if (!Shapes.isKeyword(first)) {
            return r.name(first).dotted().strip();
        }
        String words = PAIRS.contains(first.name() + " " + items.word())
                ? first.name() + " " + items.next().name()
                : first.name();
        return words.toLowerCase(Locale.ROOT);
    }

    /** Null for a RESET that is about something else, such as replication. */
    static @Nullable Statement reset(Reader r, SqlNode node, Items items) {
        items.next();
        if (!items.slotIs(items.firstSlot(), "SESSION", "AUTHORIZATION")) {
            items.take("SESSION");
        }
        if (items.isEmpty() || items.take("ALL")) {
            return r.make.newResetStatement(node, null);
        }
        boolean worded = Shapes.isKeyword(items.peek()) && !items.is("TIME") && !items.is("SESSION");
        String prefix = items.slotIs(items.firstSlot() + 1, ":")
                ? items.next().name().toLowerCase(Locale.ROOT) + items.next().name()
                : "";
        return worded && prefix.isEmpty() ? null : r.make.newResetStatement(node, prefix + key(r, items));
    }
}
