package io.github.sqlsense.internal.mysql;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Type;
import io.github.sqlsense.analysis.internal.typing.Call;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The results of the functions that give text or bytes, whose types follow from their lengths. */
final class MySqlTexts {
    /** The default of {@code group_concat_max_len}. */
    private static final int GATHERED = 1024;

    private static final int AES_BLOCK = 16;

    static final Map<String, Function<Call, Type>> RULES = Map.ofEntries(
            Map.entry("as-long", call -> like(call, 0, length(call, 0))),
            Map.entry("trimmed", call -> like(call, call.size() - 1, length(call, call.size() - 1))),
            Map.entry("end", call -> like(call, 0, Math.min(length(call, 0), count(call, 1)))),
            Map.entry("substring", MySqlTexts::substring),
            Map.entry("padded", call -> like(call, 0, count(call, 1))),
            Map.entry("repeated", call -> like(call, 0, times(length(call, 0), count(call, 1)))),
            Map.entry("replaced", call -> like(call, 0, times(length(call, 0), Math.max(length(call, 2) - 1, 1)))),
            Map.entry("inserted", call -> like(call, 0, length(call, 0) + length(call, 3))),
            Map.entry("rewritten", call -> like(call, 0, MySqlSizes.ENDLESS)),
            Map.entry("quoted", call -> like(call, 0, length(call, 0) * 2 + 2)),
            Map.entry("sound", call -> like(call, 0, Math.max(length(call, 0), 4))),
            Map.entry("concat", call -> joined(call, 0, 0)),
            Map.entry("separated", call -> joined(call, 1, length(call, 0))),
            Map.entry("some-of", call -> joined(call, 1, 1)),
            Map.entry("one-of", MySqlTexts::oneOf),
            Map.entry("gathered", call -> MySqlSizes.of(call).text(GATHERED, hasBinary(call, 0))),
            Map.entry("bit-words", MySqlTexts::bitWords),
            Map.entry("as-text", call -> text(call, length(call, 0))),
            Map.entry("spaces", call -> text(call, count(call, 0))),
            Map.entry("formatted", call -> text(call, length(call, 0) * 4 / 3 + 32)),
            Map.entry("json-string", call -> text(call, length(call, 0) * 6 + 2)),
            Map.entry("hex", MySqlTexts::hex),
            Map.entry("base64", MySqlTexts::base64),
            Map.entry("sha2", MySqlTexts::sha2),
            Map.entry("bytes", call -> bytes(call, size(call))),
            Map.entry("characters", call -> bytes(call, call.size() * 4L)),
            Map.entry("unhex", call -> bytes(call, (size(call) + 1) / 2)),
            Map.entry("from-base64", call -> bytes(call, size(call) * 3 / 4)),
            Map.entry("weights", call -> bytes(call, size(call) * 2)),
            Map.entry("encrypted", call -> bytes(call, (size(call) / AES_BLOCK + 1) * AES_BLOCK)),
            Map.entry("compressed", call -> bytes(call, size(call) + size(call) / 4096 + 18)));

    private MySqlTexts() {}

    private static long length(Call call, int index) {
        return MySqlSizes.length(call.type(index));
    }

    /** The bytes of the first argument. */
    private static long size(Call call) {
        return MySqlSizes.bytes(call.type(0));
    }

    /** An argument's value, where it is a constant count. */
    private static long count(Call call, int index) {
        Integer count = index < call.size() ? call.operand(index).integer() : null;
        return count == null || count < 0 ? MySqlSizes.ENDLESS : count;
    }

    private static long times(long length, long count) {
        return (long) Math.min((double) length * count, MySqlSizes.ENDLESS);
    }

    private static Type text(Call call, long length) {
        return MySqlSizes.of(call).text(length, false);
    }

    private static Type bytes(Call call, long length) {
        return MySqlSizes.of(call).text(length, true);
    }

    /** Text or bytes, as an argument is. */
    private static Type like(Call call, int index, long length) {
        return MySqlSizes.of(call)
                .text(
                        length,
                        MySqlSizes.isBinary(call.type(index))
                                || call.type(index).kind() == Kind.NULL);
    }

    private static boolean hasBinary(Call call, int from) {
        IntFunction<Type> types = call::type;
        List<Type> given = IntStream.range(from, call.size()).mapToObj(types).toList();
        return given.stream().anyMatch(MySqlSizes::isBinary)
                || given.stream().allMatch(type -> type.kind() == Kind.NULL);
    }

    private static LongStream lengths(Call call, int from, boolean binary) {
        return IntStream.range(from, call.size())
                .mapToLong(index -> binary ? MySqlSizes.bytes(call.type(index)) : length(call, index));
    }

    private static Type joined(Call call, int from, long separator) {
        boolean binary = hasBinary(call, from);
        return MySqlSizes.of(call)
                .text(lengths(call, from, binary).sum() + separator * (call.size() - from - 1), binary);
    }

    private static Type oneOf(Call call) {
        boolean binary = hasBinary(call, 1);
        return MySqlSizes.of(call).text(lengths(call, 1, binary).max().orElse(0), binary);
    }

    private static Type substring(Call call) {
        Integer start = call.operand(1).integer();
        long rest = length(call, 0) - (start == null || start < 1 ? 0 : start - 1);
        return like(call, 0, Math.min(rest, count(call, 2)));
    }

    private static Type bitWords(Call call) {
        long separator = call.size() > 3 ? length(call, 3) : 1;
        return text(call, Math.max(length(call, 1), length(call, 2)) * Long.SIZE + separator * (Long.SIZE - 1));
    }

    private static Type hex(Call call) {
        return text(call, call.type(0).isNumber() || MySqlSizes.isWhole(call.type(0)) ? 16 : size(call) * 2);
    }

    /** A line has 76 characters. */
    private static Type base64(Call call) {
        long characters = (size(call) + 2) / 3 * 4;
        return text(call, characters + Math.max(characters - 1, 0) / 76);
    }

    private static Type sha2(Call call) {
        Integer bits = call.operand(1).integer();
        return text(call, bits == null ? 128 : bits == 0 ? 64 : bits / 4);
    }
}
