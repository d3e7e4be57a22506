package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Overload.Declared;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the result of a user's function that is declared with {@code anyelement} and its like. */
final class Polymorphism {
    private static final String EXACT = "any";
    private static final String COMPATIBLE = "anycompatible";

    private final Call call;

    /** What the element, the range and the multirange of either family stand for, by their declared names. */
    private final Map<String, Type> bound = new HashMap<>();

    private Polymorphism(Call call) {
        this.call = call;
    }

    static Type result(Type declared, List<Declared> parameters, Call call) {
        Polymorphism types = new Polymorphism(call);
        for (int index = 0; index < call.size() && !parameters.isEmpty(); index++) {
            String name = call.operand(index).parameter();
            Declared parameter = parameters.stream()
                    .filter(each -> each.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(parameters.get(Math.min(index, parameters.size() - 1)));
            types.bind(parameter, call.operand(index).type());
        }
        return types.substituted(declared);
    }

    private static @Nullable String familyOf(Type type) {
        if (type.isKnown() || !type.origin().isEmpty() || !type.name().startsWith(EXACT) || type.is(EXACT)) {
            return null;
        }
        return type.name().startsWith(COMPATIBLE) ? COMPATIBLE : EXACT;
    }

    private void bind(Declared parameter, Type given) {
        String family = familyOf(parameter.type());
        if (family == null || given.kind() == Kind.NULL) {
            return;
        }
        String form = parameter.type().name().substring(family.length());
        Type element = given;
        if (form.endsWith("range")) {
            element = PostgreSqlResults.ofRange(given, "", call.types());
            bound.put(family + "range", PostgreSqlResults.ofRange(given, "range", call.types()));
            bound.put(family + "multirange", PostgreSqlResults.ofRange(given, "multirange", call.types()));
        } else if (form.equals("array") && !parameter.repeated()) {
            element = given.resolved().member(0);
        } else if (form.equals("array") && given.kind() == Kind.ARRAY) {
            // It was passed with VARIADIC: an array cannot be an element.
            element = given.member(0);
        }
        bound.merge(
                family,
                element,
                (first, second) -> Objects.requireNonNullElse(call.conversions().common(first, second), Type.UNKNOWN));
    }

    private Type substituted(Type declared) {
        if (declared.kind() == Kind.STRUCT && declared.origin().isEmpty()) {
            return declared.withMembers(declared.members().stream()
                    .map(member -> member.withType(substituted(member.type())))
                    .toList());
        }
        String family = familyOf(declared);
        if (family == null) {
            return declared.isKnown() || !declared.origin().isEmpty()
                    ? PostgreSqlResults.unsized(declared, call.types())
                    : Type.UNKNOWN;
        }
        Type type = bound.getOrDefault(declared.name().endsWith("range") ? declared.name() : family, Type.UNKNOWN);
        Type bare = PostgreSqlResults.unsized(type, call.types());
        return type.isKnown() && declared.name().equals(family + "array")
                ? call.types().array(bare)
                : bare;
    }
}
