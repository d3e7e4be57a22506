package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Overload.Parameter;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How well some arguments fit one overload. */
final class Fit {
    /** One more exact argument outweighs any nearness of the converted ones. */
    private static final int CONVERTED = 1000;

    private static final int VARIABLE = 2;
    private static final int UNRANKED_NULL = 50;

    private final TypeSystem system;
    private final Call call;
    private final List<Parameter> parameters;
    private int cost;
    private int misfit = -1;
    private boolean unsure;

    /** The parameters stand in the order of the arguments. */
    Fit(TypeSystem system, Call call, List<Parameter> parameters) {
        this.system = system;
        this.call = call;
        this.parameters = parameters;
        for (int index = 0; index < parameters.size() && misfit < 0; index++) {
            Type type = argument(parameters.get(index).pattern(), call.operand(index));
            call.converted().add(type == null ? Type.UNKNOWN : type);
            misfit = type == null ? index : -1;
        }
    }

    Call call() {
        return call;
    }

    int cost() {
        return cost;
    }

    /** The index of the first argument that does not fit, or -1. */
    int misfit() {
        return misfit;
    }

    /** Whether an argument of an unknown type had a part in it. */
    boolean isUnsure() {
        return unsure;
    }

    Parameter parameter(int index) {
        return parameters.get(index);
    }

    private @Nullable Type argument(Pattern pattern, Operand operand) {
        if (pattern.lambda() && operand.lambdaSize() < 0) {
            return operand.type().isKnown() && !system.facts().has(Rule.VALUES_AS_LAMBDAS) ? null : Type.UNKNOWN;
        }
        if (operand.lambdaSize() >= 0) {
            boolean fits =
                    pattern.lambda() ? operand.lambdaSize() == pattern.parts().size() - 1 : pattern.equals(Pattern.ANY);
            return fits ? Type.UNKNOWN : null;
        }
        return match(pattern, operand.type());
    }

    private @Nullable Type match(Pattern pattern, Type given) {
        TypeSet types = pattern.types();
        Type type = types == null ? given : converted(given.resolved(), types, pattern.isExact());
        unsure |= !given.isKnown();
        cost += types == null ? VARIABLE : 0;
        if (type == null) {
            return null;
        }
        if (!pattern.parts().isEmpty()) {
            return members(pattern, type, given.kind() == Kind.NULL);
        }
        if (pattern.variable().isEmpty()) {
            return type;
        }
        // A NULL takes the type of the variable's other arguments.
        Type bound = given.kind() == Kind.NULL ? given : type;
        Type before = call.variables().get(pattern.variable());
        Type common = before == null ? bound : system.conversions().common(before, bound);
        if (common == null
                || (types != null && common.isKnown() && common.kind() != Kind.NULL && !types.has(common.resolved()))) {
            return null;
        }
        call.variables().put(pattern.variable(), common);
        return type;
    }

    private @Nullable Type members(Pattern pattern, Type type, boolean isNull) {
        int size = pattern.parts().size();
        if (!type.members().isEmpty() && type.members().size() != size) {
            return null;
        }
        List<Member> members = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            Type member =
                    match(pattern.parts().get(index), isNull ? system.types().nullType() : type.member(index));
            if (member == null) {
                return null;
            }
            members.add(
                    type.members().isEmpty()
                            ? new Member("", member)
                            : type.members().get(index).withType(member));
        }
        return type.isNested() ? type.withMembers(members) : type;
    }

    /** The nearest of some types to which a type converts by itself. */
    private @Nullable Type converted(Type type, TypeSet wanted, boolean exact) {
        if (!type.isKnown() || wanted.has(type)) {
            return type;
        }
        boolean isNull = type.kind() == Kind.NULL;
        if (exact && !isNull) {
            return null;
        }
        TypeSet targets = system.facts().targets(Table.CONVERT, type);
        List<Type> ranked = targets == null ? List.of() : targets.listed();
        for (int rank = 0; rank < ranked.size(); rank++) {
            Type target = ranked.get(rank);
            if (wanted.has(target) && system.conversions().allows(Table.CONVERT, type, target)) {
                cost += isNull ? rank : CONVERTED + rank;
                return system.conversions().as(type, target);
            }
        }
        Table table = call.overload().isDeclared() && system.facts().has(Rule.DECLARED_FUNCTIONS_CAST)
                ? Table.CAST
                : Table.CONVERT;
        for (Type target : wanted.listed()) {
            if (system.conversions().allows(table, type, target)) {
                cost += isNull ? UNRANKED_NULL : CONVERTED + ranked.size();
                return system.conversions().as(type, target);
            }
        }
        return isNull ? type : null;
    }

    /** Types the lambdas, checks the constants, and gives the result. Only the chosen overload may be asked. */
    Type finish() {
        for (int index = 0; index < parameters.size(); index++) {
            Parameter parameter = parameters.get(index);
            Pattern pattern = parameter.pattern();
            Operand operand = call.operand(index);
            if (pattern.lambda()) {
                lambda(index, pattern.parts());
            } else if (!pattern.variable().isEmpty()) {
                Type bound = call.variable(pattern.variable());
                Type settled = bound.kind() == Kind.NULL ? call.type(index) : bound;
                call.variables().put(pattern.variable(), settled);
                call.converted().set(index, settled);
            }
            if (parameter.constant() && operand.isVarying()) {
                call.refuse(index, "argument-type.constant", call.name());
            }
        }
        return call.overload().result(call);
    }

    private void lambda(int index, List<Pattern> parts) {
        List<Type> inputs = new ArrayList<>();
        parts.subList(0, parts.size() - 1).forEach(part -> inputs.add(instance(part)));
        Type body = call.operand(index).applied(inputs);
        Pattern wanted = parts.get(parts.size() - 1);
        call.converted().set(index, body);
        if (match(wanted, body) == null && wanted.variable().isEmpty()) {
            call.refuse(index, "argument-type", call.name(), body, wanted.text());
        }
    }

    private Type instance(Pattern pattern) {
        TypeSet types = pattern.types();
        if (!pattern.variable().isEmpty()) {
            return call.variable(pattern.variable()).withNullable(true);
        }
        return types == null || !pattern.parts().isEmpty()
                ? Type.UNKNOWN
                : types.listed().get(0);
    }
}
