package io.github.sqlsense.internal.hive;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import io.github.sqlsense.analysis.internal.typing.Operand;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The rules that Hive's signatures name for their results. */
final class HiveResults {
    static final Map<String, Function<Call, Type>> RULES = Map.ofEntries(
            Map.entry("array", call -> call.types().array(orString(call, "T"))),
            Map.entry("map", call -> call.types().map(orString(call, "K"), orString(call, "V"))),
            Map.entry("named-fields", HiveResults::namedFields),
            Map.entry("union", HiveResults::union),
            Map.entry("extracted", HiveResults::extracted),
            Map.entry("declared", call -> call.types().read(call.operand(1).text())),
            Map.entry(
                    "contains",
                    call -> matching(call, call.type(0).member(0), call.types().bool())),
            Map.entry(
                    "position",
                    call -> matching(call, call.type(0).member(0), call.types().get("int"))),
            Map.entry("same-element", call -> matching(call, call.type(0).member(0), call.type(0))),
            Map.entry("same-array", call -> matching(call, call.type(0), call.type(0))),
            Map.entry("chosen", HiveResults::chosen),
            Map.entry("extreme", HiveResults::extreme),
            Map.entry("concatenated", HiveResults::concatenated),
            Map.entry("masked", HiveResults::masked),
            Map.entry("remainder", call -> call.asOperator("%")),
            Map.entry("positive-remainder", HiveResults::positiveRemainder),
            Map.entry("rounded", call -> withPlaces(call, 1)),
            Map.entry("truncated", call -> withPlaces(call, 0)),
            Map.entry("mean", HiveResults::mean),
            Map.entry("percentile", HiveResults::percentile));

    static final int MOST_DIGITS = 38;
    private static final int LONGEST_CHAR = 255;
    private static final int LONGEST_VARCHAR = 65_535;

    private HiveResults() {}

    /** With no elements, or only NULLs, a collection holds strings. */
    private static Type orString(Call call, String variable) {
        Type type = call.variable(variable);
        return call.size() == 0 || type.kind() == Kind.NULL ? call.types().get("string") : type;
    }

    private static Type namedFields(Call call) {
        List<Member> fields = new ArrayList<>();
        for (int index = 0; index + 1 < call.size(); index += 2) {
            Object name = call.operand(index).constant();
            if (name == null) {
                return Type.UNKNOWN;
            }
            fields.add(new Member(name.toString().toLowerCase(Locale.ROOT), call.type(index + 1)));
        }
        return call.types().struct(fields);
    }

    private static Type union(Call call) {
        return TypeTable.holding(
                call.types().get("uniontype"),
                IntStream.range(1, call.size()).mapToObj(call::type).toList());
    }

    private static Type extracted(Call call) {
        Type union = call.type(0);
        if (call.size() > 1) {
            Integer tag = call.operand(1).integer();
            return tag == null || tag < 0 ? Type.UNKNOWN : union.member(tag);
        }
        List<Member> fields = new ArrayList<>();
        union.members().forEach(member -> fields.add(new Member("tag_" + fields.size(), member.type())));
        return fields.isEmpty() ? Type.UNKNOWN : call.types().struct(fields);
    }

    /**
     * The functions of arrays convert nothing: the second argument must be of the very type that the first asks for.
     */
    private static Type matching(Call call, Type wanted, Type result) {
        Type given = call.type(1);
        boolean known = wanted.isSpellable() && given.isSpellable();
        return known && differ(wanted, given) ? call.refuse(1, "argument-type", call.name(), given, wanted) : result;
    }

    private static boolean differ(Type first, Type second) {
        if (first.kind() == Kind.ARRAY && second.kind() == Kind.ARRAY) {
            return differ(first.member(0), second.member(0));
        }
        return first.kind() != second.kind() || (first.isNumber() && !first.is(second.name()));
    }

    /** One of the values of COALESCE, or of the two after the condition of IF. */
    private static Type chosen(Call call) {
        List<Operand> values = new ArrayList<>();
        Type common = call.types().nullType();
        for (int index = call.name().equalsIgnoreCase("if") ? 1 : 0; index < call.size(); index++) {
            Type mixed = call.conversions().common(common, call.type(index));
            if (mixed == null) {
                return call.refuse(index, "type-mismatch.branch", common, call.type(index));
            }
            common = mixed;
            values.add(call.operand(index));
        }
        return common.kind() == Kind.DECIMAL ? fitted(common, values, call.conversions()) : common;
    }

    /** The common decimal of some values, where a whole constant has only the digits that it shows. */
    static Type fitted(Type decimal, List<Operand> values, Conversions conversions) {
        Type common = conversions.types().nullType();
        for (Operand value : values) {
            Type type = value.type().kind() == Kind.INTEGER && value.constant() instanceof BigDecimal number
                    ? decimal.withSizes(number.precision(), 0)
                    : value.type();
            common = Objects.requireNonNullElse(conversions.common(common, type), decimal);
        }
        return common.withNullable(decimal.isNullable());
    }

    /** The values are taken as they are compared: a text as the time beside it, and any other mix as doubles. */
    private static Type extreme(Call call) {
        Type common = call.operand(0).type();
        for (int index = 1; index < call.size(); index++) {
            Type next = call.operand(index).type();
            Type other = common.kind() == Kind.TEXT ? next : next.kind() == Kind.TEXT ? common : Type.UNKNOWN;
            Type mixed = other.isNumber() || other.kind() == Kind.BOOLEAN
                    ? null
                    : other.isTemporal() ? other : call.conversions().common(common, next);
            common = mixed == null ? call.types().get("double") : mixed;
        }
        return common;
    }

    /** Only texts that all have a length give one with a length, and only bytes give bytes. */
    private static Type concatenated(Call call) {
        List<Type> parts = IntStream.range(0, call.size()).mapToObj(call::type).toList();
        if (parts.stream().anyMatch(part -> part.isKnown() && !part.spec().isSized()) || parts.isEmpty()) {
            return call.types().get("string");
        }
        if (!parts.stream().allMatch(Type::isKnown)) {
            return Type.UNKNOWN;
        }
        if (parts.stream().allMatch(part -> part.is("binary"))) {
            return parts.get(0);
        }
        long length = parts.stream()
                .mapToLong(part -> part.kind() == Kind.TEXT ? part.precisionOr(LONGEST_VARCHAR) : Integer.MAX_VALUE)
                .sum();
        boolean fixed = parts.stream().allMatch(part -> part.is("char"));
        return length > (fixed ? LONGEST_CHAR : LONGEST_VARCHAR)
                ? call.types().get("string")
                : call.types().get(fixed ? "char" : "varchar").withSizes(length);
    }

    private static Type masked(Call call) {
        Type type = call.type(0);
        return switch (type.name()) {
            case "char" -> type.withSizes(LONGEST_CHAR);
            case "varchar" -> type.withSizes(LONGEST_VARCHAR);
            case "decimal" -> type.withSizes(MOST_DIGITS, 18);
            default -> type;
        };
    }

    /** It may be as large as the divisor. */
    private static Type positiveRemainder(Call call) {
        Type type = call.asOperator("%");
        Type divisor = call.asDecimal(1);
        int scale = type.scaleOr(0);
        return type.kind() == Kind.DECIMAL
                ? call.conversions().decimal((long) divisor.precisionOr(0) - divisor.scaleOr(0) + scale, scale)
                : type;
    }

    /** Takes how many digits a carry may add before the point. */
    private static Type withPlaces(Call call, int carry) {
        Type number = call.type(0);
        Integer places = call.size() == 1 ? Integer.valueOf(0) : call.operand(1).integer();
        if (number.kind() != Kind.DECIMAL || places == null) {
            return number.kind() == Kind.DECIMAL ? Type.UNKNOWN : number;
        }
        int scale = Math.max(0, Math.min(places, MOST_DIGITS));
        int whole = number.precisionOr(0) - number.scaleOr(0) + (places < number.scaleOr(0) ? carry : 0);
        return number.withSizes(Math.max(1, Math.min(whole + scale, MOST_DIGITS)), scale);
    }

    private static Type mean(Call call) {
        Type value = call.type(call.name().equalsIgnoreCase("regr_avgx") ? 1 : 0);
        if (value.kind() != Kind.DECIMAL) {
            return value.isKnown() ? call.types().get("double") : value;
        }
        int whole = value.precisionOr(0) - value.scaleOr(0);
        int scale = Math.min(value.scaleOr(0) + 4, MOST_DIGITS - whole);
        return value.withSizes((long) whole + scale, scale);
    }

    /** The share comes first with WITHIN GROUP, and else second. */
    private static Type percentile(Call call) {
        Type number = call.types().get("double");
        if (call.type(0).kind() == Kind.ARRAY || call.type(1).kind() == Kind.ARRAY) {
            return call.types().array(number);
        }
        return call.type(0).isKnown() && call.type(1).isKnown() ? number : Type.UNKNOWN;
    }
}
