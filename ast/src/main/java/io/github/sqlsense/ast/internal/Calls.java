package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.SortItem;
import io.github.sqlsense.ast.Window;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a call, whether it has plain arguments or keywords among them. */
final class Calls {
    private static final Set<String> SEPARATORS =
            Set.of("FROM", "FOR", "IN", "PLACING", "VALUE", ":", "SIMILAR", "ESCAPE", "TO", "AGAINST");
    private static final Set<String> SIDES = Set.of("BOTH", "LEADING", "TRAILING");

    private final Reader r;
    private final Items items;
    private final List<Expression> arguments = new ArrayList<>();
    private final List<String> separators = new ArrayList<>(0);
    private List<SortItem> orderBy = List.of();
    private boolean distinct;

    private Calls(Reader reader, Items items) {
        this.r = reader;
        this.items = items;
    }

    static Expression read(Reader r, SqlNode node) {
        Items items = Items.of(node);
        if (isPlain(items)) {
            Name name = r.name(items.next());
            return plain(r, node, name, r.expressions(items));
        }
        Expression receiver = null;
        if (Shapes.isExpression(items.peek()) || items.is(SqlRule.TYPE_NAME)) {
            receiver = Constants.next(r, items);
            items.next();
        }
        Name name = name(r, items);
        // A run of methods, x.f().g(), is one node.
        while (receiver != null && items.slotIs(items.pastBrackets(items.firstSlot()), ".")) {
            int past = items.pastBrackets(items.firstSlot());
            int end = Unmodelled.unless(items.slot(past - 1)).end();
            receiver = r.withinHeight(
                    r.through(node, end, read(r, node, name, receiver, items.cut(items.firstSlot(), past))));
            items.next();
            name = name(r, items);
        }
        SqlNode last = items.slot(items.slots() - 1);
        if (Shapes.isString(last) && items.slotIs(items.slots() - 2, ")")) {
            String text = Constants.joinStrings(r, items.cut(items.slots() - 1, items.slots()));
            Items type = Items.only(name.syntax()).addAll(items);
            return r.make.newTypedLiteral(node, DataTypes.read(r, name.syntax(), type), text);
        }
        return read(r, node, name, receiver, items);
    }

    /** Whether a call is just a name and a list of expressions in brackets, as most are. */
    private static boolean isPlain(Items items) {
        int last = items.slots() - 1;
        boolean plain = items.is(SqlRule.FUNCTION_NAME) && items.slotIs(1, "(") && items.slotIs(last, ")");
        for (int slot = 2; plain && slot < last; slot += 2) {
            plain = Shapes.is(items.slot(slot), SqlRule.EXPRESSION)
                    && (slot + 1 == last || items.slotIs(slot + 1, ","));
        }
        return plain;
    }

    /** A call that has nothing but its arguments. */
    static FunctionCall plain(Reader r, SqlNode node, Name name, List<Expression> arguments) {
        return r.make.newFunctionCall(
                node, name, null, false, arguments, List.of(), null, List.of(), List.of(), null, null, List.of(),
                false);
    }

    /** Removes the function's name, or else the keyword that spells it. */
    static Name name(Reader r, Items items) {
        if (items.is(SqlRule.FUNCTION_NAME)) {
            return r.name(items.next());
        }
        items.drop("FunctionEscape", "}");
        int slot = items.firstSlot();
        boolean marked = Shapes.is(items.slot(slot + 1), SqlRule.FUNCTION_NAME) || items.is("FINAL");
        return Names.read(r, Unmodelled.unless(items.remove(marked ? slot + 1 : slot)), SqlRule.FUNCTION_NAME);
    }

    /** Reads what follows a function's name. */
    static FunctionCall read(Reader r, SqlNode node, Name name, @Nullable Expression receiver, Items items) {
        SqlNode over = items.pick(SqlRule.OVER_CLAUSE);
        List<SortItem> withinGroup = List.of();
        Expression filter = null;
        DataType returning = null;
        // Most calls are a name and plain arguments, which need none of these searches.
        if (hasKeyword(items)) {
            SqlNode order = items.pickAfter("WITHIN", "GROUP", "(");
            withinGroup = order == null ? withinGroup : Arrangements.sortItems(r, order);
            SqlNode condition = items.pickAfter("FILTER", "(", "WHERE");
            filter = condition == null ? null : r.expression(condition);
            returning = r.type(items);
            items.pick("RETURNING");
        }
        int open = items.find("(");
        Calls call = new Calls(r, items);
        if (open >= 0) {
            boolean search = items.find("AGAINST") >= 0;
            call.readArguments(search ? items.firstSlot() : open, search ? items.slots() : items.pastBrackets(open));
        }
        Window window = over == null ? null : Windows.over(r, over);
        return r.make.newFunctionCall(
                node,
                name,
                receiver,
                call.distinct,
                call.arguments,
                call.separators,
                returning,
                call.orderBy,
                withinGroup,
                filter,
                window,
                r.clauses(items),
                open < 0);
    }

    private static boolean hasKeyword(Items items) {
        for (int slot = items.firstSlot(); slot < items.slots(); slot++) {
            if (Shapes.isKeyword(items.slot(slot)) || Shapes.is(items.slot(slot), SqlRule.DATA_TYPE)) {
                return true;
            }
        }
        return false;
    }

    /** Removes the arguments between two slots. Keywords that say more of the call stay, with their values. */
    private void readArguments(int from, int to) {
        boolean atStart = true;
        for (int slot = from; slot < to; slot++) {
            SqlNode item = items.slot(slot);
            String word = item != null && item.rule() == SqlRule.TOKEN ? item.name() : "";
            if (item == null || word.equals(")")) {
                continue;
            } else if (word.equals("PASSING") || word.equals("COLUMNS") || word.equals("COPARTITION")) {
                return;
            }
            if (word.equals(",") || word.equals("(")) {
                atStart |= word.equals(",");
            } else if (item.rule() == SqlRule.ORDER_BY_CLAUSE) {
                items.remove(slot);
                orderBy = Arrangements.sortItems(r, item);
            } else if (SEPARATORS.contains(word)
                    && !items.slotIs(slot + 1, "BOOLEAN")
                    && !items.slotIs(slot + 1, "NATURAL")) {
                items.remove(slot);
                separators.add(word.equals(":") ? "VALUE" : word);
                atStart = true;
            } else if (atStart) {
                atStart = readAtStart(slot, item, word);
            }
        }
    }

    /** Reads what stands where an argument may start, and tells whether one is still to come. */
    private boolean readAtStart(int slot, SqlNode item, String word) {
        switch (word) {
            case "DISTINCT", "DISTINCTROW", "ALL", "KEY", "CURSOR", "ON" -> {
                distinct |= word.startsWith("DISTINCT");
                items.remove(slot);
                return true;
            }
            case "VARIADIC", "DOCUMENT", "CONTENT", "XMLATTRIBUTES" -> {
                return true;
            }
            default -> {}
        }
        boolean named = items.slotIs(slot + 1, "=>") || items.slotIs(slot + 1, ":=");
        Expression value = value(named ? slot + 2 : slot);
        if (value == null) {
            return false;
        }
        if (named) {
            items.cut(slot, slot + 2);
            value = r.make.newNamedArgument(item, r.name(item), value);
        } else {
            int label = slot + (items.slotIs(slot + 1, "AS") ? 2 : 1);
            SqlNode name = items.slot(label);
            if (name != null && (Shapes.isName(name) || Shapes.isString(name)) && !items.slotIs(label + 1, "(")) {
                items.cut(slot + 1, label + 1);
                value = r.make.newNamedArgument(name, r.name(name), value);
            }
        }
        arguments.add(value);
        return SIDES.contains(word);
    }

    private @Nullable Expression value(int slot) {
        SqlNode item = items.slot(slot);
        if (item == null) {
            return null;
        } else if (Constants.startsAt(items, slot)) {
            return Constants.at(r, items, slot);
        }
        Expression value =
                switch (item.rule()) {
                    case QUERY -> r.make.newSubquery(item, Queries.read(r, item));
                    case TABLE_ARGUMENT -> Relations.argument(r, item);
                    case DESCRIPTOR ->
                        r.make.newDescriptor(item, DataTypes.columns(r, Items.of(item), SqlRule.COLUMN_NAME));
                    case TABLE_QUALIFIER -> {
                        int end = Unmodelled.unless(
                                        items.cut(slot + 1, slot + 3).slot(1))
                                .end();
                        yield r.through(item, end, r.make.newStar(item, r.name(item), null, List.of()));
                    }
                    case TOKEN, IDENTIFIER ->
                        Shapes.isToken(item, "*") ? r.make.newStar(item, null, null, List.of()) : keyword(slot, item);
                    default -> null;
                };
        if (value != null) {
            items.remove(slot);
        }
        return value;
    }

    /** A word that is an argument by itself, such as a unit of time. */
    private @Nullable Expression keyword(int slot, SqlNode item) {
        boolean alone = items.slotIs(slot + 1, ",") || items.slotIs(slot + 1, ")") || items.slotIs(slot + 1, "FROM");
        if (item.rule() == SqlRule.IDENTIFIER) {
            return alone ? r.make.newKeyword(item, r.name(item).last().toUpperCase(Locale.ROOT)) : null;
        }
        return alone || SIDES.contains(item.name()) ? Constants.next(r, Items.only(item)) : null;
    }
}
