package io.github.sqlsense.entities.internal.model;

import io.github.sqlsense.entities.internal.model.Binding.Status;
import io.github.sqlsense.entities.internal.model.ValueType.Family;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells an expression's type where that is certain. Functions are overloaded and can be defined anew, so most give
 * none.
 */
public final class Types {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%");

    private static final Set<String> DATES = Set.of("date", "timestamp");

    private Types() {}

    public static ValueType of(SqlNode expression, Analysis analysis) {
        SqlNode node = Trees.bare(expression);
        return switch (node.rule()) {
            case COLUMN_REFERENCE -> of(analysis.columns().get(node));
            case LITERAL -> ofLiteral(node);
            case CAST_EXPRESSION -> ofCast(node);
            case OR_EXPRESSION, AND_EXPRESSION, NOT_EXPRESSION, COMPARISON, PREDICATE -> ValueType.BOOLEAN;
            case BINARY_EXPRESSION, UNARY_EXPRESSION -> ofArithmetic(node, analysis);
            case FUNCTION_CALL -> ofCall(node, analysis);
            case SUBQUERY -> ofSubquery(node, analysis);
            default -> ValueType.UNKNOWN;
        };
    }

    public static boolean isArithmetic(SqlNode operator) {
        return operator.rule() == SqlRule.TOKEN && ARITHMETIC.contains(operator.name());
    }

    /** The lower-case name of the function that a call names without a qualifier; else empty. */
    public static String functionName(SqlNode call) {
        SqlNode name = call.part(SqlRule.FUNCTION_NAME);
        return (name == null ? Trees.firstToken(call) : name.text()).toLowerCase(Locale.ROOT);
    }

    public static ValueType of(@Nullable Binding binding) {
        return binding != null && binding.status() == Status.FOUND ? binding.type() : ValueType.UNKNOWN;
    }

    private static ValueType ofLiteral(SqlNode literal) {
        List<SqlNode> children = literal.children();
        boolean oneToken = children.size() == 1 && children.get(0).rule() == SqlRule.TOKEN;
        List<SqlNode> tokens = oneToken ? children : Trees.tokens(literal);
        if (tokens.isEmpty() || literal.isMissing()) {
            return ValueType.UNKNOWN;
        }
        SqlNode first = tokens.get(0);
        if (tokens.size() > 1) {
            boolean dated = tokens.size() == 2 && DATES.contains(first.text().toLowerCase(Locale.ROOT));
            return dated ? ValueType.DATE : ValueType.UNKNOWN;
        }
        if (first.tokenKind() == TokenKind.NUMBER) {
            return ValueType.NUMBER;
        }
        if (first.tokenKind() == TokenKind.STRING && "'\"".indexOf(first.text().charAt(0)) >= 0) {
            return ValueType.STRING_CONSTANT;
        }
        return first.name().equals("TRUE") || first.name().equals("FALSE") ? ValueType.BOOLEAN : ValueType.UNKNOWN;
    }

    /** In a run of casts, {@code a::text::int}, the last one counts. */
    private static ValueType ofCast(SqlNode cast) {
        List<SqlNode> types = cast.parts(SqlRule.DATA_TYPE);
        return types.isEmpty()
                ? ValueType.UNKNOWN
                : ValueType.of(types.get(types.size() - 1).text());
    }

    private static ValueType ofArithmetic(SqlNode operation, Analysis analysis) {
        for (SqlNode child : operation.children()) {
            if (!isArithmetic(child) && of(child, analysis).family() != Family.NUMBER) {
                return ValueType.UNKNOWN;
            }
        }
        return ValueType.NUMBER;
    }

    private static ValueType ofCall(SqlNode call, Analysis analysis) {
        String name = functionName(call);
        if (name.equals("count")) {
            return ValueType.NUMBER;
        }
        boolean keepsNumbers = name.equals("sum") || name.equals("avg") || name.equals("min") || name.equals("max");
        List<SqlNode> arguments = keepsNumbers ? call.parts(SqlRule.EXPRESSION) : List.of();
        return arguments.size() == 1 && of(arguments.get(0), analysis).family() == Family.NUMBER
                ? ValueType.NUMBER
                : ValueType.UNKNOWN;
    }

    private static ValueType ofSubquery(SqlNode subquery, Analysis analysis) {
        SqlNode query = Trees.query(subquery);
        Shape shape = query == null ? null : analysis.shapes().get(query);
        boolean scalar = shape != null && shape.fields().size() == 1;
        ValueType type = shape != null && scalar ? shape.fields().get(0).type() : ValueType.UNKNOWN;
        // A subquery that gives an array can stand for its elements after ANY.
        return type.family().isCollection() ? ValueType.UNKNOWN : type;
    }
}
