package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Between;
import io.github.sqlsense.ast.BinaryLiteral;
import io.github.sqlsense.ast.BooleanLiteral;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.Clause;
import io.github.sqlsense.ast.Collate;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Comparison;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Exists;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupingSet;
import io.github.sqlsense.ast.In;
import io.github.sqlsense.ast.Is;
import io.github.sqlsense.ast.Like;
import io.github.sqlsense.ast.Literal;
import io.github.sqlsense.ast.Logical;
import io.github.sqlsense.ast.Not;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Subquery;
import io.github.sqlsense.ast.TypedLiteral;
import io.github.sqlsense.ast.Unary;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What MySQL's files cannot say of its types. */
final class MySqlRules implements EngineRules {
    private static final int LONGEST_NAME = 255;
    private static final Pattern DATE = Pattern.compile("\\d{4}-(\\d\\d?)-(\\d\\d?)(?!\\d)");
    private static final Map<String, Function<Call, Type>> RESULTS = allResults();

    private static Map<String, Function<Call, Type>> allResults() {
        Map<String, Function<Call, Type>> rules = new HashMap<>(MySqlNumbers.RULES);
        rules.putAll(MySqlTexts.RULES);
        rules.putAll(MySqlTimes.RULES);
        rules.put("computed", call -> MySqlSizes.of(call).computed(call.type(0)));
        rules.put("chosen", call -> MySqlSizes.of(call).computed(call.variable("T")));
        rules.put("if-null", MySqlRules::ifNull);
        rules.put("null-if", MySqlRules::nullIf);
        rules.put("extreme", MySqlRules::extreme);
        // Each of them measures its arguments, and one of an unknown type has no measure.
        rules.replaceAll((name, rule) -> call -> IntStream.range(0, call.size())
                        .allMatch(index -> call.type(index).isKnown())
                ? rule.apply(call)
                : Type.UNKNOWN);
        return Map.copyOf(rules);
    }

    @Override
    public Map<String, Function<Call, Type>> results() {
        return RESULTS;
    }

    private static Type ifNull(Call call) {
        Type united = call.conversions().united(call.type(0), call.type(1));
        boolean small = united != null && united.kind() == Kind.INTEGER && !united.is("int");
        return united == null
                ? Type.UNKNOWN
                : small ? united : MySqlSizes.of(call).computed(united);
    }

    private static Type nullIf(Call call) {
        Type type = call.type(0);
        return type.isTemporal() || type.is("year")
                ? MySqlSizes.of(call).text(MySqlSizes.length(type), false)
                : MySqlSizes.of(call).computed(type);
    }

    private static Type extreme(Call call) {
        Type type = call.type(0);
        return MySqlSizes.isComputedInteger(type)
                ? MySqlSizes.of(call).bigint(MySqlSizes.digits(type), type.isUnsigned())
                : type;
    }

    @Override
    public @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        return MySqlMixing.common(new MySqlSizes(conversions.types()), first, second, table == Table.UNITE);
    }

    /** Only a typed constant must be a time. A string in its place gives NULL, or a warning. */
    @Override
    public boolean isReadable(String text, Type type) {
        Matcher date = DATE.matcher(text);
        if (!type.isTemporal() || type.kind() == Kind.TIME || !date.lookingAt()) {
            return !type.isTemporal() || text.chars().anyMatch(Character::isDigit);
        }
        // Whether a day must be one of its month depends on sql_mode.
        return Integer.parseInt(date.group(1)) <= 12 && Integer.parseInt(date.group(2)) <= 31;
    }

    @Override
    public boolean takes(Fault fault, Inference inference) {
        return MySqlNesting.takes(fault);
    }

    @Override
    public void check(AstNode node, Inference inference) {
        MySqlRows.check(node, inference);
    }

    @Override
    public @Nullable Type typeOf(Expression expression, Inference inference) {
        MySqlSizes sizes = new MySqlSizes(inference.system().types());
        if (expression instanceof ColumnReference reference) {
            return isRolledUp(reference)
                    ? sizes.computed(inference.shared(reference)).withNullable(true)
                    : null;
        }
        if (expression instanceof Literal literal) {
            return ofLiteral(literal, sizes, inference);
        }
        if (expression instanceof Unary unary
                && unary.operand() instanceof NumberLiteral number
                && unary.operator().equals("-")) {
            Type type = inference.typeOf(number);
            if (!type.isUnsigned()) {
                return type.isNumber() ? type : null;
            }
            boolean least = new BigInteger(number.value()).negate().bitLength() < Long.SIZE;
            return (least ? type.withUnsigned(false) : sizes.decimal(MySqlSizes.digits(type), 0)).withNullable(false);
        }
        if (expression instanceof Cast cast) {
            return ofCast(cast.type(), inference.typeOf(cast.operand()), sizes, inference);
        }
        if (expression instanceof FunctionCall call) {
            return ofCall(call, sizes, inference);
        }
        if (expression instanceof Collate) {
            Type text = inference.shared(expression);
            return text.isKnown() ? sizes.text(MySqlSizes.length(text), MySqlSizes.isBinary(text)) : text;
        }
        if (expression instanceof Case || expression instanceof Subquery) {
            return sizes.computed(inference.shared(expression));
        }
        return isCondition(expression) ? inference.shared(expression).withSizes(1, 0) : null;
    }

    private static boolean isCondition(Expression expression) {
        return expression instanceof Comparison
                || expression instanceof Logical
                || expression instanceof Not
                || expression instanceof Between
                || expression instanceof In
                || expression instanceof Like
                || expression instanceof Is
                || expression instanceof Exists;
    }

    /** A key of ROLLUP is computed: it is NULL in the rows of totals. */
    private static boolean isRolledUp(ColumnReference reference) {
        return reference.parent() instanceof SelectItem item
                && item.parent() instanceof Select select
                && select.groupBy() != null
                && !select.groupBy().findAll(GroupingSet.class).isEmpty();
    }

    private static @Nullable Type ofLiteral(Literal literal, MySqlSizes sizes, Inference inference) {
        Type type = null;
        if (literal instanceof NumberLiteral number) {
            type = ofNumber(number, sizes);
        } else if (literal instanceof BooleanLiteral) {
            type = sizes.integer(1, false);
        } else if (literal instanceof BinaryLiteral bytes) {
            boolean binary = bytes.charset() == null || bytes.charset().equals("binary");
            type = sizes.text(byteCount(bytes.digits().length(), bytes.bits()), binary);
        } else if (literal instanceof StringLiteral string && "binary".equals(string.charset())) {
            type = sizes.text(string.value().getBytes(StandardCharsets.UTF_8).length, true);
        } else if (literal instanceof TypedLiteral) {
            Type time = inference.shared(literal);
            type = time.kind() == Kind.DATE || !time.isTemporal()
                    ? time.withSizes()
                    : sizes.time(time.kind() == Kind.TIME ? "time" : "datetime", MySqlSizes.scale(time));
        }
        return type == null ? null : type.withNullable(false);
    }

    private static int byteCount(int digits, boolean bits) {
        return bits ? (digits + Byte.SIZE - 1) / Byte.SIZE : (digits + 1) / 2;
    }

    private static @Nullable Type ofNumber(NumberLiteral number, MySqlSizes sizes) {
        String text = number.text();
        if (number.prefix() != null) {
            return sizes.text(byteCount(text.length() - 2, "0B".equals(number.prefix())), true);
        }
        if (number.form() == NumberForm.EXPONENT) {
            return null;
        }
        String digits = number.value().replaceFirst("^0+(?=\\d)", "");
        int point = digits.indexOf('.');
        if (point >= 0) {
            return sizes.decimal(
                    digits.length() - (point == 1 && text.startsWith(".") ? 2 : 1), digits.length() - point - 1);
        }
        int bits = digits.length() > 20 ? Integer.MAX_VALUE : new BigInteger(digits).bitLength();
        return bits > Long.SIZE ? sizes.decimal(digits.length(), 0) : sizes.integer(digits.length(), bits == Long.SIZE);
    }

    private static @Nullable Type ofCall(FunctionCall call, MySqlSizes sizes, Inference inference) {
        DataType returning = call.returning();
        if (returning != null) {
            return ofCast(returning, sizes.text(512, false), sizes, inference);
        }
        if (!call.clauses().isEmpty() && call.name().last().equalsIgnoreCase("char")) {
            return sizes.text(call.arguments().size() * 4L, isBinary(call.clauses()));
        }
        // Over a window, MIN and MAX do not keep their column's type.
        return call.window() == null ? null : sizes.computed(inference.shared(call));
    }

    private static Type ofCast(DataType declared, Type from, MySqlSizes sizes, Inference inference) {
        Type to = inference.read(declared);
        if (to.is("bigint")) {
            return sizes.bigint(to.isUnsigned() ? 21 : 20, to.isUnsigned()).withNullable(from.isNullable());
        }
        if (to.kind() != Kind.TEXT && to.kind() != Kind.BINARY) {
            return to.isTemporal() ? sizes.time(to.name(), MySqlSizes.scale(to)) : to;
        }
        boolean binary = to.kind() == Kind.BINARY || isBinary(declared.clauses());
        if (!to.arguments().isEmpty()) {
            return sizes.text(to.arguments().get(0), binary);
        }
        return from.isKnown()
                ? sizes.text(binary ? MySqlSizes.bytes(from) : MySqlSizes.length(from), binary)
                : Type.UNKNOWN;
    }

    /** Whether some clauses name the character set of bytes. A lone BINARY only picks a collation. */
    private static boolean isBinary(List<Clause> clauses) {
        String words = clauses.stream()
                .map(Clause::text)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return words.matches("(?s).*(?:(?:set|using)\\W+binary|byte).*");
    }

    /** A column is named by its text, and a string by its value. */
    @Override
    public String columnName(Expression expression, int index, Inference inference) {
        String name = expression.parent() instanceof SelectItem item ? item.text() : expression.text();
        if (expression instanceof StringLiteral string) {
            name = string.value().stripLeading();
        } else if (expression instanceof NullLiteral) {
            name = "NULL";
        } else if (expression instanceof NumberLiteral) {
            name = expression.text();
        }
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) : name;
    }
}
