package io.github.sqlsense.ast.internal;

import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import java.util.ArrayList;
import java.util.List;

/** Reads the operands that have no rule in the vocabulary, and the suffixes that may follow any operand. */
final class Operands {
    private Operands() {}

    static Expression read(Reader r, SqlNode node) {
        Items items = Items.of(node);
        if (items.is(SqlRule.TOKEN)) {
            return prefixed(r, node, items);
        } else if (items.is(SqlRule.VARIABLE_NAME)) {
            Name variable = r.name(items.next());
            return r.make.newVariableAssignment(
                    node, variable, r.expression(items.drop(":=").next()));
        } else if (items.is(SqlRule.IDENTIFIER)) {
            Name measure = r.name(items.next());
            return Calls.read(r, node, measure, null, items);
        }
        Expression operand = r.expression(items.next());
        while (!items.isEmpty()) {
            operand = r.withinHeight(suffixed(r, node, operand, items));
        }
        return operand;
    }

    private static Expression prefixed(Reader r, SqlNode node, Items items) {
        String word = items.word();
        switch (word) {
            case "INTERVAL" -> {
                return Intervals.read(r, node, items);
            }
            case "ROW" -> {
                return Expressions.bracketed(r, node, items, true);
            }
            case "EXISTS" -> {
                return r.make.newExists(node, Expressions.query(r, items.need(SqlRule.SUBQUERY)));
            }
            case "UNIQUE" -> {
                return r.make.newUnary(node, word, r.expression(items.need(SqlRule.SUBQUERY)), false);
            }
            case "ARRAY", "MAP", "MULTISET", "[" -> {
                return collection(
                        r, node, word.equals("[") ? "ARRAY" : items.next().name(), items);
            }
            case "{" -> {
                SqlNode letters = items.need(SqlRule.IDENTIFIER);
                Expression value = r.expression(items.need(SqlRule.EXPRESSION));
                return value instanceof StringLiteral text && letters.text().matches("(?i)d|ts?")
                        ? r.make.newTypedLiteral(node, Constants.escapedType(r, letters, letters.text()), text.value())
                        : value;
            }
            case "NEXT", "CURRENT" -> {
                return Calls.read(r, node);
            }
            default -> throw new Unmodelled();
        }
    }

    private static Expression collection(Reader r, SqlNode node, String type, Items after) {
        if (after.is(SqlRule.SUBQUERY)) {
            return r.make.newCollectionValue(node, type, List.of(), Expressions.query(r, after.next()));
        }
        Items items = (after.is(SqlRule.OTHER) ? Items.of(after.next()) : after).drop("[", "]", "(", ")", ",");
        List<Expression> elements = new ArrayList<>();
        while (!items.isEmpty()) {
            elements.add(r.expression(items.next()));
        }
        return r.make.newCollectionValue(node, type, elements, null);
    }

    /** Reads one suffix. A run of one kind is one node of the syntax tree, so each typed node is ended by hand. */
    private static Expression suffixed(Reader r, SqlNode node, Expression operand, Items items) {
        if (items.is(SqlRule.ALL_FIELDS)) {
            return r.through(node, items.next().end(), r.make.newStar(node, null, operand, List.of()));
        } else if (items.is("[")) {
            return subscript(r, node, operand, items);
        } else if (items.take("AT", "LOCAL")) {
            return r.make.newAtTimeZone(node, operand, null);
        } else if (items.is("FORMAT")) {
            Clause format =
                    r.clauses(items.cut(items.firstSlot(), items.slots())).get(0);
            return r.make.newUnary(node, format.keywords(), operand, true);
        } else if (items.is("HintStart") || items.is("STRAIGHT_JOIN")) {
            items.cut(0, items.slots());
            return operand;
        } else if (Shapes.isString(items.peek()) || items.is(SqlRule.PARAMETER)) {
            Expression next = Constants.next(r, items);
            return r.through(node, next.end(), r.make.newOperation(node, List.of(operand, next), List.of("||")));
        }
        String word = items.take("AT", "TIME", "ZONE") ? "ZONE" : items.word();
        if (!word.equals("ZONE") && !word.equals("COLLATE") && Shapes.isKeyword(items.peek())) {
            return Intervals.read(r, node, items, new ArrayList<>(List.of(operand)));
        }
        items.take(word);
        boolean square = word.equals(":") && items.take("[");
        SqlNode item = items.next();
        int end = square ? items.next().end() : item.end();
        return r.through(
                node,
                end,
                switch (word) {
                    case "::" -> r.make.newCast(node, operand, DataTypes.read(r, item), false, List.of());
                    case "COLLATE" -> r.make.newCollate(node, operand, r.name(item));
                    case "ZONE" -> r.make.newAtTimeZone(node, operand, r.expression(item));
                    case ":" -> r.make.newOperation(node, List.of(operand, pathStep(r, item)), List.of(":"));
                    case "." ->
                        items.is("(")
                                ? Calls.read(
                                        r,
                                        node,
                                        r.name(item),
                                        operand,
                                        items.cut(items.firstSlot(), items.pastBrackets(items.firstSlot())))
                                : r.make.newFieldAccess(node, operand, Names.read(r, item, SqlRule.FIELD_NAME));
                    default -> throw new Unmodelled();
                });
    }

    private static Expression pathStep(Reader r, SqlNode item) {
        return Shapes.isName(item) ? r.make.newStringLiteral(item, r.name(item).dotted(), null) : r.expression(item);
    }

    private static Expression subscript(Reader r, SqlNode node, Expression operand, Items items) {
        items.next();
        Items words = Items.none();
        while (Shapes.isKeyword(items.peek())) {
            words.add(items.next());
        }
        Expression index = items.is("*")
                ? r.make.newStar(items.next(), null, null, List.of())
                : items.is(":") || items.is("]") ? null : Constants.next(r, items);
        boolean slice = items.take(":");
        Expression upper = items.is("]") ? null : Constants.next(r, items);
        return r.through(
                node, items.next().end(), r.make.newSubscript(node, operand, index, slice, upper, r.clauses(words)));
    }
}
