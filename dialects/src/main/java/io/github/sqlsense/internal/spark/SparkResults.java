package io.github.sqlsense.internal.spark;

import static java.util.Map.entry;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.TypingFacts.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The results of Spark's functions that a signature cannot state. */
final class SparkResults {
    static final Map<String, Function<Call, Type>> RULES = Map.ofEntries(
            entry("sum", call -> call.asOperator("+")),
            entry("difference", call -> call.asOperator("-")),
            entry("product", call -> call.asOperator("*")),
            entry("quotient", call -> call.asOperator("/")),
            entry("remainder", call -> call.asOperator("%")),
            entry("whole", SparkResults::whole),
            entry("rounded", call -> call.type(0).kind() == Kind.DECIMAL ? rounded(call.type(0), call) : call.type(0)),
            entry("rounded-to-decimal", call -> rounded(asDecimal(call), call)),
            entry("uniform", SparkResults::uniform),
            entry("or-zero", call -> common(call, call.type(0), call.types().get("int"))),
            entry("equality", SparkResults::equality),
            entry("cast", SparkResults::cast),
            entry("formatted-number", SparkResults::formattedNumber),
            entry("extract", SparkResults::extract),
            entry("array", call -> call.types().array(orVoid(call, "T"))),
            entry("map", call -> call.types().map(orVoid(call, "K"), orVoid(call, "V"))),
            entry("zip", SparkResults::zip),
            entry("sequence", SparkResults::sequence),
            entry("schema", call -> schema(call, call.operand(1).text())),
            entry(
                    "last-names-type",
                    call -> schema(call, call.operand(call.size() - 1).text())),
            entry("top-of-state", SparkResults::topOfState),
            entry("percentile", SparkResults::percentile),
            entry("mean-of-first", call -> mean(call, call.type(0))),
            entry("mean-of-second", call -> mean(call, call.type(1))));

    private static final int MOST_DIGITS = 38;
    private static final Set<String> SECONDS = Set.of("second", "seconds", "sec", "secs", "s");
    private static final Set<String> LEADING_FIELDS = Set.of("year", "years", "yr", "yrs", "y", "day", "days", "d");
    private static final Set<String> OTHER_FIELDS =
            Set.of(("yearofweek quarter qtr month months mon mons week weeks w dayofweek dow dayofweek_iso dow_iso doy"
                            + " hour hours hr hrs h minute minutes min mins m")
                    .split(" ", -1));

    private SparkResults() {}

    private static Type whole(Call call) {
        Type type = call.type(0);
        int scale = type.scaleOr(0);
        return scale == 0 ? type : type.withSizes(Math.min(MOST_DIGITS, type.precisionOr(0) - scale + 1), 0);
    }

    /** Rounding may carry into one more digit. */
    private static Type rounded(Type type, Call call) {
        Integer places = call.size() > 1 ? call.operand(1).integer() : Integer.valueOf(0);
        if (places == null || !type.isKnown()) {
            return Type.UNKNOWN;
        }
        int whole = type.precisionOr(0) - type.scaleOr(0) + 1;
        int scale = Math.max(0, Math.min(type.scaleOr(0), places));
        return type.withSizes(Math.min(MOST_DIGITS, places < 0 ? Math.max(whole, 1 - places) : whole + scale), scale);
    }

    private static Type asDecimal(Call call) {
        Type type = call.type(0);
        if (type.kind() == Kind.FLOAT) {
            return type.is("float") ? call.types().decimal(14, 7) : call.types().decimal(30, 15);
        }
        return type.isKnown() ? call.conversions().as(type, call.types().get("decimal")) : type;
    }

    private static Type common(Call call, Type first, Type second) {
        Type common = call.conversions().common(first, second);
        return common != null ? common : call.refuse(0, "argument-type", call.name(), first, "number");
    }

    /** A bound that is no integer gives its own type, whatever the integer's size. */
    private static Type uniform(Call call) {
        boolean low = call.type(0).kind() == Kind.INTEGER;
        boolean high = call.type(1).kind() == Kind.INTEGER;
        return low == high ? common(call, call.type(0), call.type(1)) : call.type(low ? 1 : 0);
    }

    private static Type equality(Call call) {
        return call.conversions().compares(call.type(0), call.type(1))
                ? call.types().bool()
                : call.refuse(1, "type-mismatch.compared", call.type(0), call.type(1));
    }

    private static Type cast(Call call) {
        Type target = call.types().get(call.name());
        return call.conversions().allows(Table.CAST, call.type(0), target)
                ? target
                : call.refuse(Call.WHOLE, "bad-cast", call.type(0), target);
    }

    /** Each 0 or 9 of the format is a digit. */
    private static Type formattedNumber(Call call) {
        String format = call.operand(1).text();
        if (format == null) {
            return Type.UNKNOWN;
        }
        String digits = format.toUpperCase(Locale.ROOT).replace('D', '.').replaceAll("[^09.]", "");
        int point = digits.indexOf('.');
        return point < 0
                ? call.types().decimal(digits.length(), 0)
                : call.types().decimal(digits.length() - 1, digits.length() - point - 1);
    }

    private static Type extract(Call call) {
        String written = call.operand(0).text() != null
                ? call.operand(0).text()
                : call.operand(0).name();
        if (written == null) {
            return call.type(0).kind() == Kind.NULL ? call.types().get("double") : Type.UNKNOWN;
        }
        String field = written.toLowerCase(Locale.ROOT);
        if (SECONDS.contains(field)) {
            return call.types().decimal(8, 6);
        }
        if (!LEADING_FIELDS.contains(field) && !OTHER_FIELDS.contains(field)) {
            return call.operand(0).text() == null
                    ? Type.UNKNOWN
                    : call.refuse(0, "argument-type.unit", call.name(), written);
        }
        boolean small = call.type(1).kind() == Kind.INTERVAL && !LEADING_FIELDS.contains(field);
        return call.type(1).isKnown() ? call.types().get(small ? "tinyint" : "int") : Type.UNKNOWN;
    }

    private static Type orVoid(Call call, String variable) {
        return call.size() == 0 ? call.types().nullType() : call.variable(variable);
    }

    private static Type zip(Call call) {
        List<Member> fields = new ArrayList<>();
        for (int index = 0; index < call.size(); index++) {
            String name = call.operand(index).name();
            fields.add(new Member(
                    name == null ? String.valueOf(index) : name,
                    call.type(index).member(0)));
        }
        return call.types().array(call.types().struct(fields));
    }

    private static Type sequence(Call call) {
        Type element = call.variable("T");
        Type step = call.size() > 2 && call.type(2).kind() != Kind.INTERVAL ? call.type(2) : element;
        return call.types().array(common(call, element, step));
    }

    /** The type that a text declares, or the struct of the columns that it lists. */
    private static Type schema(Call call, @Nullable String text) {
        if (text == null) {
            return Type.UNKNOWN;
        }
        Type type = call.types().read(text);
        Type struct = call.types().read("struct<" + text + ">");
        boolean columns = struct.isKnown()
                && struct.members().stream()
                        .allMatch(
                                field -> !field.name().isEmpty() && field.type().isKnown());
        return (columns ? struct : type.isKnown() ? type : Type.UNKNOWN).writtenAs("");
    }

    private static Type topOfState(Call call) {
        List<Member> fields = List.of(
                new Member("item", call.type(0).member(2)),
                new Member("count", call.types().get("bigint")));
        return call.types().array(call.types().struct(fields));
    }

    private static Type percentile(Call call) {
        boolean fractionFirst = !call.name().equals("percentile");
        Type value = call.type(fractionFirst ? 1 : 0);
        Type fraction = call.type(fractionFirst ? 0 : 1);
        Type one = value.kind() == Kind.INTERVAL ? SparkIntervals.widest(value, call.types()) : value;
        return fraction.kind() == Kind.ARRAY ? call.types().array(one) : fraction.isKnown() ? one : Type.UNKNOWN;
    }

    private static Type mean(Call call, Type type) {
        if (type.kind() == Kind.DECIMAL) {
            return type.withSizes(
                    Math.min(MOST_DIGITS, type.precisionOr(0) + 4), Math.min(MOST_DIGITS, type.scaleOr(0) + 4));
        }
        return type.isKnown() ? call.types().get("double") : type;
    }
}
