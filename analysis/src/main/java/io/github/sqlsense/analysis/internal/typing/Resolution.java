package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call.Refusal;
import io.github.sqlsense.analysis.internal.typing.Overload.Flag;
import io.github.sqlsense.analysis.internal.typing.Overload.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The overload that some arguments pick, and its result.
 *
 * @param call the arguments as the overload takes them; null if none is sure to be the one
 * @param refusals why the engine refuses the call; empty if it may take it
 */
public record Resolution(Type type, @Nullable Call call, List<Refusal> refusals) {
    private static final Parameter ANYTHING = new Parameter("", Pattern.ANY, false, false, false);
    private static final int SHOWN_FORMS = 3;

    /** The overload whose arguments need the least converting wins, and of equals the first. */
    public static Resolution of(TypeSystem system, List<Overload> overloads, List<? extends Operand> operands) {
        List<Fit> fits = new ArrayList<>(2);
        Fit best = null;
        Fit furthest = null;
        for (Overload overload : overloads) {
            List<Parameter> parameters = arranged(overload, operands);
            if (parameters == null) {
                continue;
            }
            Fit fit = new Fit(system, new Call(system, overload, operands), parameters);
            if (fit.misfit() >= 0) {
                furthest = furthest == null || fit.misfit() > furthest.misfit() ? fit : furthest;
                continue;
            }
            fits.add(fit);
            best = best == null || fit.cost() < best.cost() ? fit : best;
            if (fit.cost() == 0 && !fit.isUnsure()) {
                break;
            }
        }
        if (best == null) {
            return new Resolution(Type.UNKNOWN, null, List.of(refusal(overloads, operands, furthest)));
        }
        Type type = best.finish();
        if (!best.isUnsure() || fits.size() == 1) {
            return new Resolution(type, best.call(), best.call().refusals());
        }
        for (Fit other : fits) {
            type = other.equals(best) || other.finish().isSameAs(type) ? type : Type.UNKNOWN;
        }
        return new Resolution(type, null, List.of());
    }

    /** An operator first tries a NULL, or a string with no type yet, as being of its other operand's type. */
    public static Resolution ofOperator(TypeSystem system, List<Overload> overloads, List<? extends Operand> operands) {
        int untyped = operands.get(0).type().kind() == Kind.NULL ? 0 : operands.size() - 1;
        Type other = operands.get(operands.size() - 1 - untyped).type().resolved();
        if (operands.get(untyped).type().kind() != Kind.NULL || other.kind() == Kind.NULL) {
            return of(system, overloads, operands);
        }
        List<Operand> changed = new ArrayList<>(operands);
        changed.set(
                untyped,
                operands.get(untyped)
                        .withType(
                                other.withNullable(operands.get(untyped).type().isNullable())));
        Resolution resolution = of(system, overloads, changed);
        Call call = resolution.call();
        boolean exact =
                call != null && call.type(0).is(other.name()) && call.type(1).is(other.name());
        return exact || !other.isKnown() ? resolution : of(system, overloads, operands);
    }

    /** The result that some overloads all have, whatever their arguments; else unknown. */
    public static Type agreed(TypeSystem system, List<Overload> overloads) {
        Type type = overloads.get(0).fixedResult(system);
        return overloads.stream().allMatch(other -> other.fixedResult(system).isSameAs(type)) ? type : Type.UNKNOWN;
    }

    private static Refusal refusal(List<Overload> overloads, List<? extends Operand> operands, @Nullable Fit furthest) {
        String name = overloads.get(0).name();
        if (furthest == null) {
            List<String> forms = overloads.stream()
                    .map(overload -> overload.text().split(" -> ", 2)[0])
                    .distinct()
                    .limit(SHOWN_FORMS)
                    .toList();
            return new Refusal(
                    Call.WHOLE,
                    "argument-count",
                    List.of(name, String.valueOf(operands.size()), String.join(", ", forms)));
        }
        int index = furthest.misfit();
        Pattern pattern = furthest.parameter(index).pattern();
        Type bound = furthest.call().variable(pattern.variable());
        String wanted = bound.isKnown() ? bound.toString() : pattern.shown();
        String given = operands.get(index).lambdaSize() < 0
                ? operands.get(index).type().toString()
                : "lambda";
        return new Refusal(index, "argument-type", List.of(name, given, wanted));
    }

    /** The parameter of each argument; null if their number or their names do not fit. */
    private static @Nullable List<Parameter> arranged(Overload overload, List<? extends Operand> operands) {
        List<Parameter> declared = overload.parameters();
        int size = operands.size();
        boolean named = size > 0 && operands.get(size - 1).parameter() != null;
        if (declared == null || (named && !overload.has(Flag.NAMED))) {
            return Collections.nCopies(size, ANYTHING);
        }
        if (named) {
            return byName(declared, operands);
        }
        int fixed = 0;
        int group = 0;
        int required = 0;
        for (Parameter parameter : declared) {
            fixed += parameter.repeated() || group > 0 ? 0 : 1;
            group += parameter.repeated() ? 1 : 0;
            required += parameter.optional() ? 0 : 1;
        }
        if (size < required || (group == 0 && size > fixed)) {
            return null;
        }
        if (group == 0 || size <= fixed) {
            return size == declared.size() ? declared : declared.subList(0, size);
        }
        // Parameters after the repeated ones take what is left over, as the default of decode() does.
        List<Parameter> tail = declared.subList(fixed + group, declared.size());
        int last = tail.isEmpty() || !tail.get(0).optional() ? tail.size() : (size - fixed) % group;
        if (last > tail.size() || (size - fixed - last) % group != 0) {
            return null;
        }
        List<Parameter> arranged = new ArrayList<>(declared.subList(0, fixed));
        while (arranged.size() < size - last) {
            arranged.addAll(declared.subList(fixed, fixed + group));
        }
        arranged.addAll(tail.subList(0, last));
        return arranged;
    }

    private static @Nullable List<Parameter> byName(List<Parameter> declared, List<? extends Operand> operands) {
        List<Parameter> left = new ArrayList<>(declared);
        List<Parameter> arranged = new ArrayList<>();
        for (Operand operand : operands) {
            String name = operand.parameter();
            int index = 0;
            while (name != null
                    && index < left.size()
                    && !left.get(index).name().equalsIgnoreCase(name)) {
                index++;
            }
            if (index == left.size()) {
                return null;
            }
            arranged.add(left.remove(index));
        }
        return left.stream().allMatch(Parameter::optional) ? arranged : null;
    }
}
