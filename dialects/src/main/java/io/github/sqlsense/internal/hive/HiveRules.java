package io.github.sqlsense.internal.hive;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.Argument;
import io.github.sqlsense.analysis.internal.infer.Constants;
import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.Operand;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Case;
import io.github.sqlsense.ast.Cast;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.Unary;
import io.github.sqlsense.ast.Values;
import io.github.sqlsense.core.internal.profile.Profile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Hive's files cannot say of its types, and its own checks. */
final class HiveRules implements EngineRules {
    static final String STRICT_TIMES = "hive.strict.timestamp.conversion";
    static final String POSITIONS = "hive.groupby.position.alias";
    static final String OLD_POSITIONS = "hive.groupby.orderby.position.alias";

    private static final Map<String, String> VIRTUAL_COLUMNS =
            Map.of("grouping__id", "bigint", "input__file__name", "string", "block__offset__inside__file", "bigint");
    private static final Set<String> RANKS = Set.of("rank", "dense_rank");

    @Override
    public Set<String> knownModes() {
        return Set.of("strict-times", "positions");
    }

    @Override
    public Set<String> modes(Profile profile) {
        Set<String> modes = new HashSet<>(2);
        if (profile.isAtLeast("4.0") && profile.isOn(STRICT_TIMES, true)) {
            modes.add("strict-times");
        }
        if (profile.isOn(POSITIONS, false) || profile.isOn(OLD_POSITIONS, false)) {
            modes.add("positions");
        }
        return modes;
    }

    @Override
    public Map<String, Function<Call, Type>> results() {
        return HiveResults.RULES;
    }

    /**
     * A text takes in any other plain value but bytes. A set operation mixes only texts, only numbers or only times.
     */
    @Override
    public @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        if (first.kind() == Kind.TEXT && second.kind() == Kind.TEXT) {
            return first.is(second.name()) ? null : conversions.types().get("string");
        }
        if (table == Table.UNITE) {
            // An integer becomes the other branch's decimal, however few digits that has.
            boolean exact = first.kind() == Kind.INTEGER || second.kind() == Kind.INTEGER;
            Type decimal = first.kind() == Kind.DECIMAL ? first : second;
            return exact && decimal.kind() == Kind.DECIMAL ? decimal : null;
        }
        Type text = first.kind() == Kind.TEXT ? first : second;
        Type other = first.kind() == Kind.TEXT ? second : first;
        return text.kind() == Kind.TEXT && (other.isNumber() || other.isTemporal() || other.kind() == Kind.BOOLEAN)
                ? text
                : null;
    }

    @Override
    public @Nullable Type typeOf(Expression expression, Inference inference) {
        if (expression instanceof NumberLiteral number) {
            return withoutZeros(number, inference.shared(number));
        }
        if (expression instanceof Unary sign && sign.operand() instanceof NumberLiteral number) {
            // The sign is no part of the constant, so -2147483648 is a bigint.
            return inference.typeOf(number);
        }
        if (expression instanceof ColumnReference column
                && VIRTUAL_COLUMNS.containsKey(column.name().lastKey())) {
            return inference
                    .system()
                    .types()
                    .get(VIRTUAL_COLUMNS.get(column.name().lastKey()));
        }
        if (expression instanceof Case choice) {
            return ofCase(choice, inference);
        }
        return expression instanceof FunctionCall call ? ofOrderedRank(call, inference) : null;
    }

    /** 1.50 is a decimal(2,1). */
    private static Type withoutZeros(NumberLiteral number, Type type) {
        if (type.kind() != Kind.DECIMAL || !(Constants.valueOf(number) instanceof BigDecimal written)) {
            return type;
        }
        BigDecimal value = written.stripTrailingZeros();
        int scale = Math.max(value.scale(), 0);
        int digits = Math.max(value.precision() - Math.min(value.scale(), 0), scale);
        return digits > HiveResults.MOST_DIGITS ? Type.UNKNOWN : type.withSizes(digits, scale);
    }

    private static Type ofCase(Case choice, Inference inference) {
        Type type = inference.shared(choice);
        if (type.kind() != Kind.DECIMAL) {
            return type;
        }
        List<Operand> results = new ArrayList<>();
        choice.branches().forEach(branch -> results.add(Argument.of(inference, branch.result())));
        Expression otherwise = choice.otherwise();
        if (otherwise != null) {
            results.add(Argument.of(inference, otherwise));
        }
        return HiveResults.fitted(type, results, inference.system().conversions());
    }

    private static @Nullable Type ofOrderedRank(FunctionCall call, Inference inference) {
        return !call.withinGroup().isEmpty() && RANKS.contains(call.name().lastKey())
                ? inference.system().types().get("bigint")
                : null;
    }

    @Override
    public void check(AstNode node, Inference inference) {
        HiveChecks.check(node, inference);
    }

    /** Before 4.0 many functions converted whatever they were given, and the signatures are those of 4.1. */
    @Override
    public boolean takes(Fault fault, Inference inference) {
        return fault.message().equals("argument-type") && !inference.profile().isAtLeast("4.0");
    }

    @Override
    public String columnName(Expression expression, int index, Inference inference) {
        if (expression.parent() instanceof Row row && row.parent() instanceof Values) {
            return "col" + (index + 1);
        }
        // A cast that changes nothing is dropped before the columns are named.
        if (expression instanceof Cast cast
                && cast.operand() instanceof ColumnReference column
                && inference.typeOf(cast).isSameAs(inference.typeOf(column))) {
            return column.name().last();
        }
        return expression instanceof FunctionCall call && call.window() != null ? windowName(call) : "_c" + index;
    }

    /** The calls with OVER of one select list are numbered from 0. */
    private static String windowName(FunctionCall call) {
        Select select = call.enclosing(Select.class);
        List<SelectItem> items = select == null ? List.of() : select.items();
        long before = items.stream()
                .takeWhile(item -> item.end() <= call.start())
                .flatMap(item -> item.findAll(FunctionCall.class).stream())
                .filter(other -> other.window() != null)
                .count();
        return call.name().lastKey() + "_window_" + before;
    }

    @Override
    public String resultName(String name, Set<String> taken) {
        return name.toLowerCase(Locale.ROOT);
    }
}
