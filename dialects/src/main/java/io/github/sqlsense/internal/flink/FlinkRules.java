package io.github.sqlsense.internal.flink;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.infer.EngineRules;
import io.github.sqlsense.analysis.internal.infer.Fault;
import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.Between;
import io.github.sqlsense.ast.Constraint;
import io.github.sqlsense.ast.ConstraintType;
import io.github.sqlsense.ast.CreateTable;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FrameBound;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.In;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.NullLiteral;
import io.github.sqlsense.ast.NumberForm;
import io.github.sqlsense.ast.NumberLiteral;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Row;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.SelectItem;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.Unary;
import io.github.sqlsense.syntax.Fix;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What Flink's files cannot say of its types, and its own checks. */
final class FlinkRules implements EngineRules {
    private static final String NO_OVER = "window-misuse.no-over";

    @Override
    public Map<String, Function<Call, Type>> results() {
        return FlinkResults.RULES;
    }

    @Override
    public @Nullable Type common(Conversions conversions, Table table, Type first, Type second) {
        if (first.kind() == second.kind()) {
            return switch (first.kind()) {
                case TEXT, BINARY ->
                    FlinkResults.varying(conversions.types(), first, Math.max(length(first), length(second)));
                case TIMESTAMP -> first.withSizes(Math.max(first.precisionOr(0), second.precisionOr(0)));
                // The planner holds FLOAT and DOUBLE to be equally precise.
                case FLOAT -> first;
                default -> null;
            };
        }
        // It takes an exact number beside a time for a number of days, as in a sum.
        if (first.isTemporal() ? isExact(second) : second.isTemporal() && isExact(first)) {
            return first.isTemporal() ? first : second;
        }
        return null;
    }

    static int length(Type text) {
        return text.precisionOr(Integer.MAX_VALUE);
    }

    private static boolean isExact(Type type) {
        return type.kind() == Kind.INTEGER || type.kind() == Kind.DECIMAL;
    }

    @Override
    public @Nullable Boolean allows(Conversions conversions, Table table, Type from, Type to) {
        boolean numberAndTime = from.isTemporal() ? to.isNumber() : to.isTemporal() && from.isNumber();
        return (table == Table.COMPARE && numberAndTime) ? Boolean.FALSE : null;
    }

    @Override
    public @Nullable Type typeOf(Expression expression, Inference inference) {
        if (expression instanceof NumberLiteral number && number.form() == NumberForm.DECIMAL) {
            return ofDecimal(number, inference);
        }
        if (expression instanceof Unary sign
                && sign.operand() instanceof NumberLiteral number
                && number.form() == NumberForm.DECIMAL) {
            return ofDecimal(number, inference);
        }
        return null;
    }

    /** Each digit that is written counts, so 0.05 has three. */
    private static Type ofDecimal(NumberLiteral number, Inference inference) {
        String text = number.text();
        int scale = text.length() - text.indexOf('.') - 1;
        TypeTable types = inference.system().types();
        return (scale == 0 ? types.get("int") : types.decimal(text.length() - 1, scale)).withNullable(false);
    }

    @Override
    public void check(AstNode node, Inference inference) {
        if (node instanceof FunctionCall call) {
            FlinkWindows.check(call, inference);
            if (call.window() == null && inference.roleOf(call) == Role.WINDOW && !isWholeItem(call)) {
                inference.warn(call, NO_OVER, call.name().last());
            }
        } else if (node instanceof NullLiteral && isUntyped(node)) {
            inference.refuse(node, "type-mismatch.null");
        } else if (node instanceof In in && in.values().size() > 1 && !(in.operand() instanceof Row)) {
            requireOneType(in.values(), inference);
        } else if (node instanceof Constraint key && key.type() == ConstraintType.PRIMARY_KEY && !key.notEnforced()) {
            Fix fix = new Fix(key.position(), key.text() + " NOT ENFORCED");
            inference.faults().add(new Fault(key, "enforced-key", List.of(), List.of(fix), false));
        } else if (node instanceof CreateTable table) {
            FlinkOptions.check(table, inference);
        }
    }

    /** Only a cast, a column to store it in, or a CASE's other branches give NULL a type. */
    private static boolean isUntyped(AstNode value) {
        if (value.parent() instanceof FunctionCall call) {
            return call.name().dotted().equalsIgnoreCase("if");
        }
        return value.parent() instanceof SelectItem item
                && item.parent() instanceof Select select
                && select.parent() instanceof Query query
                && query.parent() == null;
    }

    /** Each value of {@code a IN (1, 'x')} can be compared with a number, but the list is refused. */
    private static void requireOneType(List<Expression> values, Inference inference) {
        Type first = inference.typeOf(values.get(0));
        for (Expression value : values) {
            Type type = inference.typeOf(value);
            if (first.isNumber() ? type.kind() == Kind.TEXT : type.isNumber() && first.kind() == Kind.TEXT) {
                inference.refuse(value, "type-mismatch.branch", first, type);
                return;
            }
        }
    }

    /** The validator looks for a missing OVER nowhere else, and the job fails only when it is planned. */
    private static boolean isWholeItem(AstNode call) {
        return call.parent() instanceof SelectItem item && item.alias() == null;
    }

    @Override
    public boolean takes(Fault fault, Inference inference) {
        AstNode at = fault.at();
        return switch (fault.message()) {
            case NO_OVER ->
                !fault.warning() && !isWholeItem(at instanceof Name ? Objects.requireNonNull(at.parent()) : at);
            case "not-grouped" -> isCorrelated(at);
            case "type-mismatch.operand" ->
                at.parent() instanceof Interval || (at.parent() instanceof FrameBound && at instanceof StringLiteral);
            // Each operand of BETWEEN is compared with the one before it.
            case "type-mismatch.compared" ->
                at.parent() instanceof Between between
                        && between.upper().equals(at)
                        && inference
                                .system()
                                .conversions()
                                .compares(inference.typeOf(between.lower()), inference.typeOf(between.upper()));
            default -> false;
        };
    }

    /** A subquery's WHERE may name any column of an aggregating query around it. */
    private static boolean isCorrelated(AstNode column) {
        Select select = column.enclosing(Select.class);
        Expression where = select == null ? null : select.where();
        return where != null && where.start() <= column.start() && column.end() <= where.end();
    }

    /** The second {@code id} is {@code id0}. */
    @Override
    public String resultName(String name, Set<String> taken) {
        String unique = name;
        for (int number = 0; taken.contains(unique); number++) {
            unique = name + number;
        }
        return unique;
    }

    @Override
    public String columnName(Expression expression, int index, Inference inference) {
        return expression instanceof FunctionCall call && call.bare()
                ? call.name().last()
                : "EXPR$" + index;
    }
}
