package io.github.sqlsense.internal.postgresql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.ast.FunctionCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rules for results that PostgreSQL's signatures name. */
final class PostgreSqlResults {
    static final Map<String, Function<Call, Type>> RULES = Map.of(
            "chosen", call -> call.variable("T"),
            "nullif", PostgreSqlResults::nullIf,
            "built-json", PostgreSqlResults::builtJson,
            "bound", call -> ofRange(call.type(0), "", call.types()),
            "range", call -> ofRange(call.type(0), "range", call.types()),
            "multirange", call -> ofRange(call.type(0), "multirange", call.types()));

    /** The type of a range's bounds, by the start of its name. */
    private static final Map<String, String> BOUNDS = Map.of(
            "int4",
            "int",
            "int8",
            "bigint",
            "num",
            "decimal",
            "date",
            "date",
            "ts",
            "timestamp",
            "tstz",
            "timestamptz");

    private PostgreSqlResults() {}

    /** A type as a function or an operator gives it: only columns and casts have lengths and precisions. */
    static Type unsized(Type type, TypeTable types) {
        if (!type.origin().isEmpty() || !type.isKnown()) {
            return type;
        }
        if (type.kind() == Kind.ARRAY && !type.members().isEmpty()) {
            Type element = type.member(0).kind() == Kind.NULL ? types.get("text") : unsized(type.member(0), types);
            return type.withMembers(List.of(type.members().get(0).withType(element)));
        }
        Type bare =
                switch (type.spec().family()) {
                    case "char" -> types.get("bpchar");
                    case "bit" -> types.get("\"bit\"");
                    case "interval" -> types.get("interval");
                    default -> type.withSizes();
                };
        return bare.withNullable(type.isNullable());
    }

    /** The first value, as the {@code =} between the two takes it. */
    private static Type nullIf(Call call) {
        Type first = call.type(0).resolved();
        Type second = call.type(1).resolved();
        if (!call.conversions().compares(first, second)) {
            return call.refuse(1, "type-mismatch.compared", first, second);
        }
        if (first.is("varchar")) {
            return call.types().get(second.is("char") ? "bpchar" : "text");
        }
        boolean widened =
                first.isNumber() && second.isNumber() && first.kind() != second.kind() && first.kind() != Kind.FLOAT;
        if (widened && second.kind() == Kind.FLOAT) {
            return call.types().get("double");
        }
        if (first.kind() == Kind.NULL || (widened && first.kind() == Kind.INTEGER)) {
            return second.kind() == Kind.NULL ? call.types().get("text") : unsized(second, call.types());
        }
        return first;
    }

    /** Whether it is {@code JSON_OBJECT(key: value)}, and not the function of arrays of text. */
    static boolean isConstructor(FunctionCall call) {
        return call.arguments().isEmpty() || !call.separators().isEmpty();
    }

    private static Type builtJson(Call call) {
        List<Type> values = new ArrayList<>();
        for (int index = 0; index < call.size(); index++) {
            values.add(call.type(index));
        }
        return builtJson(values, call.types());
    }

    /** Without RETURNING, the standard's constructors give jsonb only if one of their values is that. */
    static Type builtJson(List<Type> values, TypeTable types) {
        if (values.stream().anyMatch(value -> value.is("jsonb"))) {
            return types.get("jsonb");
        }
        return values.stream().allMatch(Type::isKnown) ? types.get("json") : Type.UNKNOWN;
    }

    /** The range, the multirange or, with no suffix, the bound that goes with a range or a multirange. */
    static Type ofRange(Type range, String suffix, TypeTable types) {
        String stem = range.resolved().name().replace("multirange", "").replace("range", "");
        String bound = BOUNDS.get(stem);
        return bound == null ? Type.UNKNOWN : types.get(suffix.isEmpty() ? bound : stem + suffix);
    }
}
