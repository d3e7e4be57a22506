package io.github.sqlsense.internal.flink;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.type.TypeTable;
import io.github.sqlsense.analysis.internal.typing.Call;
import io.github.sqlsense.analysis.internal.typing.Conversions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules that Flink's signatures name for their results. */
final class FlinkResults {
    static final Map<String, Function<Call, Type>> RULES = Map.of(
            "chosen", FlinkResults::chosen,
            "common", FlinkResults::common,
            "concatenated", call -> joined(call, call.type(0).is(call.type(1).name())),
            "overlaid", call -> joined(call, false),
            "instant", FlinkResults::instant,
            "moved", FlinkResults::moved,
            "remainder", FlinkResults::remainder,
            "rounded", FlinkResults::rounded,
            "trimmed", call -> varying(call, call.size() - 1),
            "varying", call -> varying(call, 0));

    private static final List<String> CLOCK_UNITS = List.of("HOUR", "MINUTE", "SECOND");

    private FlinkResults() {}

    /** The VARCHAR or the VARBINARY, as another type is a text or bytes, of a length. */
    static Type varying(TypeTable types, Type like, long length) {
        boolean bytes = like.kind() == Kind.BINARY;
        return length >= Integer.MAX_VALUE
                ? types.get(bytes ? "bytes" : "string")
                : types.get(bytes ? "varbinary" : "varchar").withSizes(length);
    }

    private static Type varying(Call call, int index) {
        Type text = call.type(index);
        return text.isKnown() ? varying(call.types(), text, FlinkRules.length(text)) : text;
    }

    /** As long as the first two arguments together. */
    private static Type joined(Call call, boolean keepsKind) {
        if (!call.type(0).isKnown() || !call.type(1).isKnown()) {
            return Type.UNKNOWN;
        }
        long length = (long) FlinkRules.length(call.type(0)) + FlinkRules.length(call.type(1));
        return keepsKind && length < Integer.MAX_VALUE
                ? call.type(0).withSizes(length)
                : varying(call.types(), call.type(0), length);
    }

    /** IF, unlike CASE, takes no number beside a time. */
    private static Type chosen(Call call) {
        Type first = call.operand(1).type();
        Type second = call.operand(2).type();
        return call.variable("T").isTemporal() && (first.isNumber() || second.isNumber())
                ? call.refuse(2, "type-mismatch.branch", first, second)
                : call.variable("T");
    }

    /** The functions that Flink defines itself mix types in another way than its planner does for CASE. */
    private static Type common(Call call) {
        Type common = call.type(0);
        for (int index = 1; index < call.size(); index++) {
            Type mixed = mixed(call.conversions(), common, call.type(index));
            if (mixed == null) {
                return call.refuse(index, "type-mismatch.branch", common, call.type(index));
            }
            common = mixed;
        }
        return common;
    }

    private static @Nullable Type mixed(Conversions conversions, Type first, Type second) {
        if (!first.isTemporal() && !second.isTemporal()) {
            boolean approximate = first.kind() == Kind.FLOAT || second.kind() == Kind.FLOAT;
            return approximate && first.isNumber() && second.isNumber()
                    ? conversions.types().get(first.is("double") || second.is("double") ? "double" : "float")
                    : conversions.common(first, second);
        }
        if (first.isNumber() || second.isNumber()) {
            return null;
        }
        if (first.kind() != second.kind() && (first.is("timestamp") || second.is("timestamp"))) {
            Type other = first.is("timestamp") ? second : first;
            return other.isTemporal() ? other : conversions.common(first, second);
        }
        return second.is("timestamp_ltz") ? conversions.common(second, first) : conversions.common(first, second);
    }

    /** It has as many digits as the number, or as the pattern shows, but three at least. */
    private static Type instant(Call call) {
        Type instant = call.types().get("timestamp_ltz");
        if (call.size() < 2) {
            return instant.withSizes(3);
        }
        Integer digits = call.operand(1).integer();
        String pattern = call.operand(1).text();
        long shown = pattern == null
                ? 0
                : pattern.chars().filter(letter -> letter == 'S').count();
        return instant.withSizes(Math.max(3, digits == null ? shown : digits));
    }

    /** A date that is moved by hours is a timestamp, and milliseconds need three digits. */
    private static Type moved(Call call) {
        String unit = Objects.requireNonNullElse(call.operand(0).text(), "").toUpperCase(Locale.ROOT);
        Type time = call.type(2);
        int digits = unit.equals("MILLISECOND") ? 3 : unit.equals("MICROSECOND") ? 6 : 0;
        if (time.is("date")) {
            return digits > 0 || CLOCK_UNITS.contains(unit) ? call.types().get("timestamp") : time;
        }
        return time.isKnown() && digits > time.precisionOr(0) ? time.withSizes(digits) : time;
    }

    private static Type remainder(Call call) {
        Type first = call.asDecimal(0);
        Type second = call.asDecimal(1);
        if (!first.isKnown() || !second.isKnown()) {
            return Type.UNKNOWN;
        }
        int scale = Math.max(first.scaleOr(0), second.scaleOr(0));
        int whole = Math.min(first.precisionOr(0) - first.scaleOr(0), second.precisionOr(0) - second.scaleOr(0));
        return scale == 0 ? call.type(1) : call.conversions().decimal((long) whole + scale, scale);
    }

    /** Rounding may carry into one more digit before the point. */
    private static Type rounded(Call call) {
        Type number = call.type(0);
        Integer places = call.size() == 1 ? Integer.valueOf(0) : call.operand(1).integer();
        if (number.kind() != Kind.DECIMAL || places == null || places >= number.scaleOr(0)) {
            return number;
        }
        int scale = Math.max(places, 0);
        return call.conversions().decimal(number.precisionOr(0) - number.scaleOr(0) + scale + 1L, scale);
    }
}
