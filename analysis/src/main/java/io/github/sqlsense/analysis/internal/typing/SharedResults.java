package io.github.sqlsense.analysis.internal.typing;

import io.github.sqlsense.analysis.SqlType.Kind;
import io.github.sqlsense.analysis.internal.type.Member;
import io.github.sqlsense.analysis.internal.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rules for results that several engines have. */
final class SharedResults {
    static final Map<String, Function<Call, Type>> RULES = Map.of(
            "named-struct",
            SharedResults::namedStruct,
            "compared",
            SharedResults::compared,
            "joined",
            SharedResults::joined,
            "fields",
            call -> call.type(0).member(0),
            "stack",
            SharedResults::stack,
            "struct",
            SharedResults::struct,
            "unnest",
            SharedResults::unnest,
            "texts",
            SharedResults::texts);

    private SharedResults() {}

    /** Names and values by turns. */
    private static Type namedStruct(Call call) {
        List<Member> fields = new ArrayList<>();
        for (int index = 0; index + 1 < call.size(); index += 2) {
            String name = call.operand(index).text();
            if (name == null) {
                return Type.UNKNOWN;
            }
            fields.add(new Member(name, call.type(index + 1)));
        }
        return call.types().struct(fields);
    }

    /** A field for each argument, named as the fields of a row are. */
    private static Type struct(Call call) {
        TypingFacts facts = call.system().facts();
        List<Member> fields = new ArrayList<>();
        for (int index = 0; index < call.size(); index++) {
            String name = facts.has(Rule.FIELDS_NAMED_AFTER_COLUMNS)
                    ? call.operand(index).name()
                    : null;
            fields.add(new Member(name == null ? facts.fieldName(index) : name, call.type(index)));
        }
        return call.types().struct(fields);
    }

    /** A column for each array, or for each field of its rows, and two for each map. */
    private static Type unnest(Call call) {
        List<Member> columns = new ArrayList<>();
        for (int index = 0; index < call.size(); index++) {
            Type type = call.type(index);
            if (!type.isKnown() || !type.member(0).isKnown()) {
                return Type.UNKNOWN;
            }
            if (type.kind() == Kind.ARRAY && type.member(0).kind() == Kind.STRUCT) {
                columns.addAll(type.member(0).members());
            } else {
                type.members().forEach(member -> columns.add(new Member("", member.type())));
            }
        }
        columns.replaceAll(column -> column.withType(column.type().withNullable(true)));
        return call.types().struct(columns);
    }

    /** The first argument's type, where the two can be compared. */
    private static Type compared(Call call) {
        return call.conversions().compares(call.type(0), call.type(1))
                ? call.type(0)
                : call.refuse(1, "type-mismatch.compared", call.type(0), call.type(1));
    }

    /** The first argument's type, as long as all the arguments together. */
    private static Type joined(Call call) {
        long length = 0;
        for (int index = 0; index < call.size(); index++) {
            length += call.type(index).precisionOr(Integer.MAX_VALUE);
        }
        return length >= Integer.MAX_VALUE
                ? call.type(0).withSizes()
                : call.type(0).withSizes(length);
    }

    /** The values after the first, dealt into so many rows. */
    private static Type stack(Call call) {
        Integer rows = call.operand(0).integer();
        if (rows == null || rows <= 0) {
            return Type.UNKNOWN;
        }
        int width = (call.size() - 2) / rows + 1;
        List<Member> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int index = column + 1;
            while (call.type(index).kind() == Kind.NULL && index + width < call.size()) {
                index += width;
            }
            columns.add(new Member("col" + column, call.type(index)));
        }
        return call.types().struct(columns);
    }

    /** A column of strings for each argument after the first. */
    private static Type texts(Call call) {
        List<Member> columns = new ArrayList<>();
        for (int index = 1; index < call.size(); index++) {
            columns.add(new Member("c" + (index - 1), call.types().get("string")));
        }
        return call.types().struct(columns);
    }
}
