package io.github.sqlsense.internal.flink;

import io.github.sqlsense.analysis.internal.infer.Inference;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.analysis.internal.typing.Overload.Flag;
import io.github.sqlsense.ast.ColumnReference;
import io.github.sqlsense.ast.Descriptor;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.GroupBy;
import io.github.sqlsense.ast.Interval;
import io.github.sqlsense.ast.NamedArgument;
import io.github.sqlsense.ast.Query;
import io.github.sqlsense.ast.Select;
import io.github.sqlsense.ast.StringLiteral;
import io.github.sqlsense.ast.TableFunction;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the calls that cut a stream into windows, in FROM and in GROUP BY. */
final class FlinkWindows {
    private static final Set<String> WINDOWS = Set.of("tumble", "hop", "cumulate", "session");

    private FlinkWindows() {}

    static void check(FunctionCall call, Inference inference) {
        List<Overload> overloads = inference.overloadsOf(call);
        String name = call.name().last().toLowerCase(Locale.ROOT);
        if (!overloads.isEmpty() && overloads.get(0).has(Flag.AUXILIARY)) {
            requireGrouped(call, name.substring(0, name.indexOf('_')), inference);
        } else if (WINDOWS.contains(name) && call.parent() instanceof TableFunction && !overloads.isEmpty()) {
            requireTableFirst(call, name, inference);
        }
    }

    /** {@code TUMBLE_END(t, size)} needs {@code GROUP BY TUMBLE(t, size)}. */
    private static void requireGrouped(FunctionCall call, String window, Inference inference) {
        Select select = call.enclosing(Select.class);
        Query query = call.enclosing(Query.class);
        // In ORDER BY the nearest SELECT is an outer one, or there is none.
        if (select == null || query == null || query.start() > select.start()) {
            return;
        }
        GroupBy groups = select.groupBy();
        for (FunctionCall key : groups == null ? List.<FunctionCall>of() : groups.findAll(FunctionCall.class)) {
            if (key.name().last().equalsIgnoreCase(window) && mayBeAlike(key.arguments(), call.arguments())) {
                return;
            }
        }
        if (inference.typeOf(call).isKnown()) {
            inference.refuse(call, "not-grouped.window", call.name().last(), window.toUpperCase(Locale.ROOT));
        }
    }

    private static boolean mayBeAlike(List<Expression> first, List<Expression> second) {
        boolean alike = first.size() == second.size();
        for (int index = 0; alike && index < first.size(); index++) {
            String one = plainly(first.get(index));
            String other = plainly(second.get(index));
            alike = one == null || other == null || one.equals(other);
        }
        return alike;
    }

    /** A column or a constant interval, however it is written; null for anything else. */
    private static @Nullable String plainly(Expression argument) {
        if (argument instanceof ColumnReference column) {
            return column.name().isComputed() ? null : column.name().last();
        }
        return argument instanceof Interval interval
                        && interval.amounts().get(0) instanceof StringLiteral amount
                        && amount.value().matches("[1-9]\\d*")
                ? amount.value() + interval.units()
                : null;
    }

    /** The signatures cannot tell a table or a descriptor from a value of an unknown type. */
    private static void requireTableFirst(FunctionCall call, String name, Inference inference) {
        List<Expression> arguments = call.arguments();
        for (int index = 0; index < arguments.size() && !(arguments.get(index) instanceof NamedArgument); index++) {
            Expression argument = arguments.get(index);
            boolean described = argument instanceof Descriptor;
            if (index == 0 && (described || argument instanceof Interval)) {
                inference.refuse(argument, "argument-type.window", name.toUpperCase(Locale.ROOT), "TABLE");
                return;
            }
            if (index == 1 && !described && inference.typeOf(argument).isKnown()) {
                inference.refuse(argument, "argument-type.window", name.toUpperCase(Locale.ROOT), "DESCRIPTOR");
                return;
            }
        }
    }
}
