package io.github.sqlsense.entities.internal.check;

import io.github.sqlsense.entities.internal.binding.Engine;
import io.github.sqlsense.entities.internal.binding.Session;
import io.github.sqlsense.entities.internal.model.Analysis;
import io.github.sqlsense.entities.internal.model.Field;
import io.github.sqlsense.entities.internal.model.Trees;
import io.github.sqlsense.entities.internal.model.Types;
import io.github.sqlsense.entities.internal.model.ValueType;
import io.github.sqlsense.entities.internal.model.ValueType.Family;
import io.github.sqlsense.spi.Semantics.Trait;
import io.github.sqlsense.spi.Semantics.Typing;
import io.github.sqlsense.syntax.SqlNode;
import io.github.sqlsense.syntax.SqlRule;
import io.github.sqlsense.syntax.TokenKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Mixes of types that the engine refuses. A type that is not known mixes with all. */
final class TypeChecks {
    private static final Set<String> COMPARATORS = Set.of("=", "==", "<>", "!=", "<", "<=", ">", ">=", "<=>");

    /** No digit, and no word that a number, a date or a truth value can be spelled with. */
    private static final Pattern MAY_CONVERT = Pattern.compile(
            "(?is).*\\d.*|\\W*(?:nan|inf\\w*|now|today|tomorrow|yesterday|epoch|t|tr\\w*|f|fa\\w*|y|ye\\w*|n|no|on|of|off)\\W*|.*(?:\\$|\\{).*");

    private final Engine engine;
    private final Typing typing;
    private final Analysis analysis;
    private final Faults faults;

    TypeChecks(Session session, Analysis analysis, Faults faults) {
        engine = session.engine();
        typing = session.typing();
        this.analysis = analysis;
        this.faults = faults;
    }

    void check(SqlNode node) {
        if (typing == Typing.NONE) {
            return;
        }
        switch (node.rule()) {
            case WHERE_CLAUSE, HAVING_CLAUSE, QUALIFY_CLAUSE, JOIN_CONDITION ->
                node.parts(SqlRule.EXPRESSION).forEach(this::condition);
            case AND_EXPRESSION, OR_EXPRESSION, NOT_EXPRESSION -> {
                // Impala's || joins texts too.
                if (!node.has("||")) {
                    node.children().forEach(this::condition);
                }
            }
            case COMPARISON -> comparison(node.children());
            case PREDICATE -> predicate(node);
            case BINARY_EXPRESSION -> arithmetic(node.children());
            case FUNCTION_CALL -> aggregate(node);
            default -> {}
        }
    }

    void checkStored(SqlNode value, Field column) {
        checkStored(value, typeOf(value), column);
        if (isUnreadable(value, column.type())) {
            faults.add("type-mismatch.constant", value, value.text(), faults.describe(column.type()));
        }
    }

    void checkStored(SqlNode at, ValueType value, Field column) {
        boolean asText = engine.has(Trait.UNTYPED_STRINGS) && column.type().family() == Family.TEXT;
        if (!asText && refuses(value, column.type(), Typing.ASSIGNMENTS)) {
            faults.add(
                    "type-mismatch.stored", at, faults.describe(value), column.label(), faults.describe(column.type()));
        }
    }

    void checkCombined(SqlNode at, ValueType first, ValueType other) {
        if (refuses(first, other, Typing.ASSIGNMENTS)) {
            faults.add("type-mismatch.branch", at, faults.describe(first), faults.describe(other));
        }
    }

    private void condition(SqlNode expression) {
        ValueType type = typeOf(expression);
        Family family = family(type);
        boolean refused = family == Family.TEXT ? reaches(Typing.ASSIGNMENTS) : reaches(Typing.CONDITIONS);
        if (refused && family != Family.BOOLEAN && family != Family.UNKNOWN) {
            faults.add("type-mismatch.condition", expression, faults.describe(type));
        }
    }

    private void comparison(List<SqlNode> children) {
        if (children.size() == 3 && COMPARATORS.contains(children.get(1).name())) {
            compare(children.get(0), children.get(2));
        }
    }

    /** BETWEEN and IN compare their first operand with each of the others, and LIKE takes text. */
    private void predicate(SqlNode node) {
        SqlNode tested = node.children().get(0);
        List<String> words = node.ownTokens().stream()
                .filter(token -> token.start() >= tested.end() && token.tokenKind() == TokenKind.KEYWORD)
                .map(SqlNode::name)
                .filter(word -> !word.equals("NOT"))
                .toList();
        ValueType type = typeOf(tested);
        if (words.equals(List.of("LIKE")) && reaches(Typing.OPERANDS) && family(type) == Family.NUMBER) {
            faults.add("type-mismatch.operand", tested, "LIKE", faults.describe(type));
        } else if (words.equals(List.of("IN")) || words.equals(List.of("BETWEEN", "AND"))) {
            boolean indexed = node.has("[");
            for (SqlNode operand : node.parts()) {
                boolean list = operand.rule() == SqlRule.BRACKETED_EXPRESSION && words.size() == 1;
                if (operand.start() >= tested.end() && isWholeOperand(operand, node, indexed)) {
                    (list ? operand.parts() : List.of(operand)).forEach(other -> compare(tested, other));
                }
            }
        }
    }

    /** A part may be only a piece of an operand, as {@code a} is of {@code a[1]}. */
    private static boolean isWholeOperand(SqlNode part, SqlNode predicate, boolean indexed) {
        SqlNode holder = part.parent();
        return holder == predicate
                || (part.rule() == SqlRule.EXPRESSION && !indexed)
                || (holder != null
                        && Set.of("IN", "BETWEEN", "NOT")
                                .contains(holder.children().get(0).name()));
    }

    private void compare(SqlNode left, SqlNode right) {
        ValueType first = typeOf(left);
        ValueType second = typeOf(right);
        // Rows compare field by field, and Spark's IN takes a struct against a query of its fields.
        if (family(first) != Family.STRUCT
                && family(second) != Family.STRUCT
                && refuses(first, second, Typing.OPERANDS)) {
            faults.add("type-mismatch", right, faults.describe(first), faults.describe(second));
        } else if (isUnreadable(right, first)) {
            faults.add("type-mismatch.constant", right, right.text(), faults.describe(first));
        } else if (isUnreadable(left, second)) {
            faults.add("type-mismatch.constant", left, left.text(), faults.describe(second));
        }
    }

    private void arithmetic(List<SqlNode> children) {
        if (!reaches(Typing.OPERANDS) || children.size() < 3 || !Types.isArithmetic(children.get(1))) {
            return;
        }
        ValueType first = typeOf(children.get(0));
        ValueType second = typeOf(children.get(2));
        boolean firstIsText = family(first) == Family.TEXT;
        Family other = family(firstIsText ? second : first);
        if ((firstIsText || family(second) == Family.TEXT) && (other == Family.NUMBER || other == Family.TEXT)) {
            // PostgreSQL's pg_trgm gives % to texts.
            if (other == Family.NUMBER || !children.get(1).name().equals("%")) {
                faults.add(
                        "type-mismatch.operand",
                        children.get(firstIsText ? 0 : 2),
                        children.get(1).text(),
                        faults.describe(firstIsText ? first : second));
            }
        }
    }

    private void aggregate(SqlNode call) {
        String name = reaches(Typing.OPERANDS) ? Types.functionName(call) : "";
        List<SqlNode> arguments = name.equals("sum") || name.equals("avg") ? call.parts(SqlRule.EXPRESSION) : List.of();
        if (!arguments.isEmpty() && family(typeOf(arguments.get(0))) == Family.TEXT) {
            faults.add("type-mismatch.operand", arguments.get(0), name, faults.describe(typeOf(arguments.get(0))));
        }
    }

    /** Whether a value is an untyped string that is sure not to spell a value of a type. */
    private boolean isUnreadable(SqlNode value, ValueType type) {
        Family family = type.family();
        return engine.has(Trait.UNTYPED_STRINGS)
                && (family == Family.NUMBER || family == Family.DATE || family == Family.BOOLEAN)
                && Trees.bare(value).rule() == SqlRule.LITERAL
                && typeOf(value) == ValueType.STRING_CONSTANT
                && !MAY_CONVERT.matcher(value.text()).matches();
    }

    /** Whether two types do not mix, given the level from which text and numbers do not in this place. */
    private boolean refuses(ValueType first, ValueType second, Typing textWithNumbers) {
        Set<Family> pair = EnumSet.of(family(first), family(second));
        if (pair.size() == 1 || pair.contains(Family.UNKNOWN)) {
            return false;
        }
        if (pair.stream().anyMatch(Family::isCollection)) {
            return reaches(Typing.COLLECTIONS);
        }
        return reaches(pair.contains(Family.TEXT) && pair.contains(Family.NUMBER) ? textWithNumbers : Typing.STRICT);
    }

    private Family family(ValueType type) {
        return type == ValueType.STRING_CONSTANT && engine.has(Trait.UNTYPED_STRINGS) ? Family.UNKNOWN : type.family();
    }

    private boolean reaches(Typing level) {
        return typing.compareTo(level) >= 0;
    }

    private ValueType typeOf(SqlNode expression) {
        return Types.of(expression, analysis);
    }
}
