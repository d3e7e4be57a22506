package io.github.sqlsense.analysis.internal.infer;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Call.Refusal;
import io.github.sqlsense.analysis.internal.typing.Operand;
import io.github.sqlsense.analysis.internal.typing.Overload;
import io.github.sqlsense.analysis.internal.typing.Overload.Flag;
import io.github.sqlsense.analysis.internal.typing.Overload.Role;
import io.github.sqlsense.analysis.internal.typing.Resolution;
import io.github.sqlsense.analysis.internal.typing.Rule;
import io.github.sqlsense.analysis.internal.typing.TypeSystem;
import io.github.sqlsense.ast.AstNode;
import io.github.sqlsense.ast.DataType;
import io.github.sqlsense.ast.Expression;
import io.github.sqlsense.ast.FunctionCall;
import io.github.sqlsense.ast.Name;
import io.github.sqlsense.ast.Operation;
import io.github.sqlsense.ast.Other;
import io.github.sqlsense.ast.Placeholder;
import io.github.sqlsense.ast.Quantified;
import io.github.sqlsense.ast.Star;
import io.github.sqlsense.ast.TableFunction;
import io.github.sqlsense.core.internal.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Types the calls of functions and operators, by their signatures. */
final class Calls {
    private final Inference inference;
    private final TypeSystem system;

    Calls(Inference inference) {
        this.inference = inference;
        system = inference.system();
    }

    /** Those that are declared come first, and so win among equals. */
    List<Overload> overloads(FunctionCall call) {
        Name name = call.name();
        if (name.isComputed() || call.receiver() != null) {
            return List.of();
        }
        List<Overload> declared =
                name.isKeyword() ? List.of() : inference.bindings().functions(name);
        List<Overload> builtIn = mayBeBuiltIn(name)
                ? system.function(name.last().toLowerCase(Locale.ROOT), inference.profile())
                : List.of();
        if (builtIn.size() > 1
                && builtIn.get(0).role() != builtIn.get(builtIn.size() - 1).role()) {
            builtIn = byPlace(builtIn, call.parent() instanceof TableFunction);
        }
        if (!builtIn.isEmpty() && builtIn.get(0).role() == Role.WINDOW && builtIn.size() > 1) {
            builtIn = byOrdering(builtIn, !call.withinGroup().isEmpty());
        }
        if (declared.isEmpty()) {
            return builtIn;
        }
        List<Overload> all = new ArrayList<>(declared);
        all.addAll(builtIn);
        return all;
    }

    /** One name may be both a table function's and a scalar one's, as Trino's sequence is. */
    private static List<Overload> byPlace(List<Overload> overloads, boolean inFrom) {
        List<Overload> fitting = overloads.stream()
                .filter(overload -> (overload.role() == Role.TABLE) == inFrom)
                .toList();
        return fitting.isEmpty() ? overloads : fitting;
    }

    /** {@code rank()} is a window function, and {@code rank(1) WITHIN GROUP (…)} an aggregate. */
    private static List<Overload> byOrdering(List<Overload> overloads, boolean ordered) {
        List<Overload> alike = overloads.stream()
                .filter(overload -> overload.has(Flag.ORDERED) == ordered)
                .toList();
        return alike.isEmpty() ? overloads : alike;
    }

    private boolean mayBeBuiltIn(Name name) {
        int size = name.parts().size();
        return size == 1
                || system.facts()
                        .values(Rule.BUILT_IN_SCHEMAS)
                        .contains(name.parts().get(size - 2).toLowerCase(Locale.ROOT));
    }

    /** All of a table function's result: a struct of its columns, or its one column's type. */
    Type ofFunction(FunctionCall call) {
        List<Overload> overloads = inference.overloadsOf(call);
        DataType returning = call.returning();
        if (returning != null) {
            return inference.read(returning);
        }
        if (overloads.isEmpty() || isCast(call)) {
            return ofCast(call);
        }
        List<Expression> written = call.arguments();
        boolean star = written.size() == 1 && written.get(0) instanceof Star;
        boolean spread = Lists.any(call.clauses(), clause -> clause.keywords().equals("VARIADIC"));
        if ((spread || Lists.any(written, Calls::isOfUnknownWidth))
                && !(star && overloads.get(0).has(Flag.STAR))) {
            return ofSpread(written, overloads);
        }
        List<Argument> arguments = Lists.map(written, argument -> Argument.of(inference, argument));
        if (!call.withinGroup().isEmpty() && overloads.stream().anyMatch(overload -> overload.has(Flag.ORDERED))) {
            call.withinGroup().forEach(key -> arguments.add(Argument.of(inference, key.expression())));
            overloads = overloads.stream()
                    .filter(overload -> overload.has(Flag.ORDERED))
                    .toList();
        }
        Resolution resolution = Resolution.of(system, overloads, arguments);
        for (Refusal refusal : resolution.refusals()) {
            AstNode at = refusal.argument() == Call.WHOLE
                    ? call
                    : arguments.get(refusal.argument()).expression();
            inference.refuse(at, refusal.message(), refusal.details().toArray());
        }
        requireReadable(resolution, arguments);
        return resolution.type();
    }

    /** Engines differ in which functions take a star, so nothing is refused. */
    private Type ofSpread(List<Expression> written, List<Overload> overloads) {
        List<Operand> operands = new ArrayList<>();
        for (Expression argument : written) {
            List<Member> columns =
                    argument instanceof Star star ? inference.bindings().columnsOf(star) : null;
            if (columns != null) {
                columns.forEach(column ->
                        operands.add(new StarColumn(column.name().isEmpty() ? null : column.name(), column.type())));
            } else if (isOfUnknownWidth(argument)) {
                return Resolution.agreed(system, overloads);
            } else {
                operands.add(Argument.of(inference, argument));
            }
        }
        Type type = Resolution.of(system, overloads, operands).type();
        return type.isKnown() ? type : Resolution.agreed(system, overloads);
    }

    /** A star or a placeholder may stand for any number of arguments. */
    private static boolean isOfUnknownWidth(Expression argument) {
        return argument instanceof Star || argument instanceof Placeholder || argument instanceof Other;
    }

    boolean isCast(FunctionCall call) {
        return castTo(call) != null && inference.overloadsOf(call).isEmpty();
    }

    /** The type that a call names, or that of the field which it names; else null. */
    private @Nullable Type castTo(FunctionCall call) {
        if (system.facts().has(Rule.FIELDS_AS_CALLS)
                && call.arguments().size() == 1
                && inference.overloadsOf(call).isEmpty()) {
            Type row = inference.typeOf(call.arguments().get(0)).resolved();
            Type field = row.kind() == Kind.STRUCT ? row.field(call.name().lastKey()) : null;
            if (field != null) {
                return field;
            }
        }
        if (!system.facts().has(Rule.CASTS_AS_CALLS) || call.arguments().size() != 1) {
            return null;
        }
        Type type = system.types().find(call.name().lastKey());
        return type != null ? type : inference.bindings().createdType(call.name());
    }

    private Type ofCast(FunctionCall call) {
        Type type = castTo(call);
        return type == null ? Type.UNKNOWN : type;
    }

    Type ofOperation(Operation operation) {
        List<Expression> operands = operation.operands();
        Argument left = Argument.of(inference, operands.get(0));
        for (int index = 1; index < operands.size(); index++) {
            Expression operand = operands.get(index);
            Type type = operand instanceof Quantified
                    ? inference.constants().truth()
                    : ofOperator(
                            operation.operators().get(index - 1),
                            operation,
                            List.of(left, Argument.of(inference, operand)));
            left = new Argument(inference, operand, type, null, true);
        }
        return left.type();
    }

    /** Unknown, and no fault, if the engine's file does not have the operator for so many operands. */
    Type ofOperator(String written, AstNode at, List<Argument> operands) {
        List<Overload> overloads =
                system.operator(written.toLowerCase(Locale.ROOT).replace(' ', '_'), inference.profile());
        if (overloads.isEmpty()) {
            return Type.UNKNOWN;
        }
        Resolution resolution = Resolution.ofOperator(system, overloads, operands);
        for (Refusal refusal : resolution.refusals()) {
            if (refusal.message().equals("argument-type")) {
                Object[] details = {
                    written,
                    operands.get(0).type(),
                    operands.get(operands.size() - 1).type()
                };
                inference.refuse(
                        at, operands.size() == 1 ? "type-mismatch.operand" : "type-mismatch.operands", details);
            } else if (!refusal.message().equals("argument-count")) {
                inference.refuse(at, refusal.message(), refusal.details().toArray());
            }
        }
        requireReadable(resolution, operands);
        return resolution.type();
    }

    private void requireReadable(Resolution resolution, List<Argument> arguments) {
        Call call = resolution.call();
        for (int index = 0; call != null && index < arguments.size(); index++) {
            if (!arguments.get(index).partial()) {
                inference.requireReadable(arguments.get(index).expression(), call.type(index));
            }
        }
    }
}
